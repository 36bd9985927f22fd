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
  - "@types/ssh2"
  - "@types/three"
  - "@types/ws"
  - "@xterm/xterm"
  - "commonmark-spec"
  - "esbuild-register"
  - "fast-check"
  - "figlet"
  - "ink"
  - "ink-testing-library"
  - "jest"
  - "jest-environment-node"
  - "playwright-core"
  - "react-devtools-core"
  - "sharp"
  - "ssh2"
  - "three"
  - "webgpu"
  - "zod"

# Each of these ships its binary in a platform package, or works without one, so none needs its install script.
allowBuilds:
  "@parcel/watcher": false
  "@swc/core": false
  cpu-features: false
  esbuild: false
  ssh2: false
  unrs-resolver: false
