packages:
  - packages/*
  - apps/*
  - test

# npm installs all of the root's devDependencies to build a package from git. So the root has only what the build needs,
# and the rest is in test/package.json. Tests lie in every package, so these are linked at the root all the same.
publicHoistPattern:
  - "@biomejs/biome"
  - "@jest/test-sequencer"
  - "@swc/core"
  - "@swc/jest"
  - "@types/react-reconciler"
  - "@types/three"
  - "@types/ws"
  - "commonmark-spec"
  - "esbuild-register"
  - "fast-check"
  - "figlet"
  - "ink"
  - "ink-testing-library"
  - "jest"
  - "jest-environment-node"
  - "react-devtools-core"
  - "sharp"
  - "three"
  - "webgpu"
  - "zod"

# Each of these ships its binary in a platform package, so none needs its install script.
allowBuilds:
  "@parcel/watcher": false
  "@swc/core": false
  esbuild: false
  unrs-resolver: false
