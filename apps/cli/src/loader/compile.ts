import { relative } from 'node:path';
import { type TransformFailure, transformSync } from 'esbuild';

// esbuild prints each top-level declaration at the start of a line, so these need no parser. A false match, in a
// template literal, gives a getter that throws, which is ignored.
const DECLARATION =
  /^(?:export )?(?:default )?(?:async )?(?:function|const|let|var|class) ([A-Z][\w$]*|use[A-Z][\w$]*)/gm;
const HOOK_CALL = /(?<![\w$.])use[A-Z][\w$]*(?=\()/g;

/** A compiled module that tells Fast Refresh when it starts and ends, of its components and hooks, and of the hooks that those call. */
export function withRefresh(code: string, url: string): string {
  const getters = (names: string[]): string =>
    `{${[...new Set(names)].map((name) => `${name}: () => ${name}`).join(', ')}}`;
  const declared = [...code.matchAll(DECLARATION)].map(([, name]) => name);
  const self = JSON.stringify(url);
  const start = `import * as __self from ${self}; const __finish = globalThis[Symbol.for('tessera.hot')](${self}, __self, ${getters(declared)}, ${getters(code.match(HOOK_CALL) ?? [])});`;
  return start + code.replace(/(?=\/\/# sourceMappingURL=\S*\s*$)|$/, '__finish();\n');
}

function describe({ errors: [{ text, location }] }: TransformFailure): Error {
  const place = location ? `${relative('.', location.file)}:${location.line}:${location.column + 1}: ` : '';
  const excerpt = location
    ? `\n\n${location.line} │ ${location.lineText}\n${' '.repeat(`${location.line} │ `.length + location.column)}^`
    : '';
  return Object.assign(new Error(place + text + excerpt), { name: 'CompileError' });
}

/** The files that are imported as their text. */
export const TEXT_FILE = /\.(css|toml|md|txt)$/;

/** A TypeScript, JSX, JSON or text file as an ES module. */
export function compile(path: string, source: string): string {
  const options = { sourcefile: path, target: `node${process.versions.node}` };
  try {
    const loader = path.endsWith('.json') ? 'json' : TEXT_FILE.test(path) && 'text';
    if (loader) return transformSync(source, { ...options, loader, format: 'esm' }).code;
    return transformSync(source.replace(/^#!/, '//'), {
      ...options,
      loader: path.endsWith('x') ? 'tsx' : 'ts',
      jsx: 'automatic',
      sourcemap: 'inline',
      // An empty line that the source map knows of, for `withRefresh` to write in.
      banner: ' ',
    }).code;
  } catch (error) {
    throw (error as TransformFailure).errors ? describe(error as TransformFailure) : error;
  }
}
