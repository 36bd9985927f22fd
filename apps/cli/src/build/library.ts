// How Tessera and React themselves go into a built app.
import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { join } from 'node:path';
import { type Plugin, transform } from 'esbuild';
import { isInLibrary, LIBRARY } from './packages.js';

export const PRODUCTION = { 'process.env.NODE_ENV': '"production"' };

const YOGA_FILE = 'yoga.wasm';

const CORE = join(LIBRARY, 'index.js');
const REACT = /[\\/](react|react-reconciler|scheduler)[\\/]cjs[\\/][\w.-]+\.production\.js$/;
const YOGA = /new WebAssembly\.Instance\(\s*new WebAssembly\.Module\(Buffer\.from\("(AGFzbQ[\w+/=]+)", "base64"\)\),/;

/** Keeps a file out of the source map, which would be larger than the app: its own map points past its end. */
function unmapped(code: string): string {
  const map = { version: 3, sources: [''], mappings: `${';'.repeat(code.split('\n').length + 1)}AAAA` };
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(map))}`;
}

/** An error's report names the components around it, so these get their names back after they are shortened. */
function keepComponentNames(source: string): string {
  const exported = source.slice(source.lastIndexOf('export{')).match(/\b[A-Z][a-z]\w*/g) ?? [];
  const names = exported.filter((name) => new RegExp(`function\\s${name}\\(`).test(source));
  return `${source};for (const [value, component] of Object.entries({ ${names} }))
    Object.defineProperty(component, 'name', { value });`;
}

/** No first frame needs these, so they are loaded by the first call of one of their functions. */
const LATE = ['node:fs/promises', 'node:os', 'node:zlib'];

/** One of Node's modules, of which only the exports that Tessera uses are read. */
function builtinModule(name: string): string {
  // Loading this one brings Node's loader of ES modules.
  if (name === 'node:module') return 'export const createRequire = () => require;';
  const exports = Object.entries(Object.getOwnPropertyDescriptors(createRequire(CORE)(name)));
  return exports
    .filter(([, { enumerable }]) => enumerable)
    .map(([key, { value }]) =>
      LATE.includes(name) && typeof value === 'function' && /^[a-z]/.test(key)
        ? `const _${key} = (...args) => require("${name}").${key}(...args); export { _${key} as ${key} };`
        : `const _${key} = /* @__PURE__ */ (() => require("${name}").${key})(); export { _${key} as ${key} };`,
    )
    .join('\n');
}

/**
 * Takes both from beside the command, as `tessera run` does, so that there is one of each. Only their names are
 * shortened: the app's own code may depend on those of its classes and functions.
 * @param files Gets Yoga's WebAssembly, which as a file is smaller and needs no decoding.
 */
export const bundleLibrary = (files: Map<string, Uint8Array | string>): Plugin => ({
  name: 'bundle-library',
  setup(build) {
    const { resolve } = createRequire(CORE);
    // `tessera run` compiles JSX in one way. Here a tsconfig.json may ask for the classic one, in a file that does not
    // import React, or for the runtime of development, which is empty in production.
    build.initialOptions.inject = ['tessera:react'];
    build.onResolve({ filter: /^tessera:react$/ }, ({ path }) => ({ path, namespace: 'classic', sideEffects: false }));
    build.onLoad({ filter: /./, namespace: 'classic' }, () => ({
      contents: `export { default as React } from 'react';`,
    }));
    build.onResolve({ filter: /^react\/jsx-dev-runtime$/ }, ({ path }) => ({ path, namespace: 'jsx-dev' }));
    build.onLoad({ filter: /./, namespace: 'jsx-dev' }, () => ({
      contents: `export { Fragment, jsx as jsxDEV } from 'react/jsx-runtime';`,
    }));
    build.onResolve({ filter: /^(react|tessera-tui)(\/|$)/ }, ({ path }) => {
      try {
        return { path: resolve(path), sideEffects: false };
      } catch {
        return { errors: [{ text: `Could not resolve "${path}"` }] };
      }
    });
    build.onResolve({ filter: /^node:/ }, ({ path, importer, kind }) =>
      isInLibrary(importer) && isBuiltin(path) && kind === 'import-statement'
        ? { path, namespace: 'builtin', sideEffects: false }
        : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({ contents: unmapped(builtinModule(path)) }));
    const define = { ...PRODUCTION, performance: '__tessera.performance' };
    const shorten = async (source: string, format: 'cjs' | 'esm'): Promise<string> =>
      (await transform(source, { format, minifyIdentifiers: true, legalComments: 'none', define })).code;
    build.onLoad({ filter: REACT }, async ({ path }) => ({
      contents: unmapped(await shorten(readFileSync(path, 'utf8'), 'cjs')),
    }));
    build.onLoad({ filter: /index\.js$/ }, async ({ path }) => {
      if (path !== CORE) return undefined;
      const code = await shorten(keepComponentNames(readFileSync(path, 'utf8')), 'esm');
      const contents = code.replace(YOGA, (_, binary) => {
        files.set(YOGA_FILE, Buffer.from(binary, 'base64'));
        return `__tessera.instantiateYoga("${YOGA_FILE}",`;
      });
      return { contents: unmapped(contents) };
    });
  },
});
