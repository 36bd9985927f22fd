// What is not bundled, but loaded when the app runs: Node's own modules, native packages and those that the user names.
import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { findPackage, type Package, packageNameOf } from './packages.js';

/** Tessera's optional packages, which may not be installed to look at. figlet is not native, but reads its own files. */
const OPTIONAL = ['@lydell/node-pty', 'figlet', 'sharp', 'webgpu'];

const ADDON_TOOLS = /^(bindings|nan|node-addon-api|node-gyp-build.*|prebuild-install|(@mapbox\/)?node-pre-gyp)$/;
const FOR_ONE_PLATFORM = /\b(darwin|linux|win32|windows)-(x64|arm64|64)\b/;

function isNative({ folder, manifest }: Package): boolean {
  return (
    Boolean(manifest.gypfile || manifest.napi) ||
    ['binding.gyp', 'prebuilds', 'fsevents.node'].some((name) => existsSync(join(folder, name))) ||
    Object.keys(manifest.dependencies ?? {}).some((name) => ADDON_TOOLS.test(name)) ||
    Object.keys(manifest.optionalDependencies ?? {}).some((name) => FOR_ONE_PLATFORM.test(name))
  );
}

export const isPackageRequest = (request: string): boolean => /^[@\w]/.test(request) && !/^\w+:/.test(request);

/** Whether an import is of a package that cannot be bundled, or that the user wants left out. */
export function staysExternal(request: string, from: string, named: readonly string[]): boolean {
  if (!isPackageRequest(request)) return false;
  const name = packageNameOf(request);
  if (OPTIONAL.includes(name) || named.includes(name) || named.includes(request)) return true;
  const found = findPackage(name, from);
  return found !== undefined && isNative(found);
}

/** A required ES module gives its namespace, and a CommonJS one its default export. */
const reexport = (name: string): string => `
  export * from ${name};
  const loaded = require(${name});
  export default loaded[Symbol.toStringTag] === 'Module' ? loaded.default : loaded;`;

/** A script can have no `import` statement, so those of external modules go through a module that requires them. */
export const requireExternals = (named: readonly string[]): Plugin => ({
  name: 'require-externals',
  setup(build) {
    build.onResolve({ filter: /^[@\w]/ }, ({ path, kind, namespace, resolveDir }) => {
      if (namespace === 'required') return { path, external: true };
      if (namespace === 'imported') return { path, namespace: 'required' };
      // Even for `import()`, which would otherwise start Node's loader of ES modules.
      if (isBuiltin(path) || /^(node|bun):/.test(path))
        return kind === 'require-call' ? { path, external: true } : { path, namespace: 'required', sideEffects: false };
      if (!staysExternal(path, resolveDir, named)) return undefined;
      return kind === 'import-statement' ? { path, namespace: 'imported' } : { path, external: true };
    });
    build.onLoad({ filter: /./, namespace: 'required' }, ({ path }) => ({
      contents: `module.exports = require(${JSON.stringify(path)});`,
    }));
    build.onLoad({ filter: /./, namespace: 'imported' }, ({ path }) => ({ contents: reexport(JSON.stringify(path)) }));
  },
});
