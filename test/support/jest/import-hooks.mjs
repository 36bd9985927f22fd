// Lets Node import our TypeScript, for runner.cjs.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { transformSync } from '@swc/core';

const TYPESCRIPT = /\.tsx?(\?|$)/;
const HELPERS = new URL('../..', import.meta.url).href;
let aliases = [];

export function initialize(moduleNameMapper) {
  aliases = moduleNameMapper.map(([pattern, path]) => [new RegExp(pattern), path]);
}

/** The source file that one of ours means by a package's name, or by `./a.js`. */
function sourceOf(specifier, parentURL) {
  if (!specifier.startsWith('.')) {
    const alias = aliases.find(([pattern]) => pattern.test(specifier));
    return alias && pathToFileURL(specifier.replace(...alias));
  }
  if (!TYPESCRIPT.test(parentURL)) return undefined;
  return ['.ts', '.tsx'].map((ending) => new URL(specifier.replace(/\.js$|$/, ending), parentURL)).find(existsSync);
}

export function resolve(specifier, context, next) {
  if (specifier === '@jest/globals') return { url: new URL('globals.mjs', import.meta.url).href, shortCircuit: true };
  const source = sourceOf(specifier, context.parentURL);
  if (!source) return next(specifier, context);
  // Helpers add hooks such as `afterEach` as they load, so each test file gets its own, by the query that it has itself.
  if (source.href.startsWith(HELPERS)) source.search = new URL(context.parentURL).search;
  return { url: source.href, shortCircuit: true };
}

export function load(url, context, next) {
  if (!url.startsWith('file:') || !TYPESCRIPT.test(url)) return next(url, context);
  const filename = fileURLToPath(url);
  const { code } = transformSync(readFileSync(filename, 'utf8'), {
    filename,
    swcrc: false,
    sourceMaps: 'inline',
    inlineSourcesContent: false,
    jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } },
  });
  return { format: 'module', source: code, shortCircuit: true };
}
