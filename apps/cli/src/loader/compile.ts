import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { type TransformFailure, transformSync } from 'esbuild';

// esbuild prints each top-level declaration at the start of a line, so these need no parser. A false match, in a
// template literal, gives a getter that throws, which is ignored.
const DECLARATION =
  /^(?:export )?(?:default )?(?:async )?(?:function|const|let|var|class) ([A-Z][\w$]*|use[A-Z][\w$]*)/gm;
const HOOK_CALL = /(?<![\w$.])use[A-Z][\w$]*(?=\()/g;

/** A statement that lets Fast Refresh find a module's components and hooks, and the hooks that those call. */
function refreshRegistration(code: string, url: string): string {
  const getters = (names: string[]): string =>
    `{${[...new Set(names)].map((name) => `${name}: () => ${name}`).join(', ')}}`;
  const declared = [...code.matchAll(DECLARATION)].map(([, name]) => name);
  const self = JSON.stringify(url);
  return `import * as __self from ${self}; globalThis[Symbol.for('tessera.hot')](${self}, __self, ${getters(declared)}, ${getters(code.match(HOOK_CALL) ?? [])});`;
}

function describe({ errors: [{ text, location }] }: TransformFailure): Error {
  const place = location ? `${relative('.', location.file)}:${location.line}:${location.column + 1}: ` : '';
  const excerpt = location
    ? `\n\n${location.line} │ ${location.lineText}\n${' '.repeat(`${location.line} │ `.length + location.column)}^`
    : '';
  return Object.assign(new Error(place + text + excerpt), { name: 'CompileError' });
}

/** A TypeScript or JSX file as JavaScript. Given its URL, it is also made ready for Fast Refresh. */
export function compile(path: string, hotUrl: string | undefined): string {
  const source = readFileSync(path, 'utf8');
  const options = {
    loader: path.endsWith('x') ? 'tsx' : 'ts',
    jsx: 'automatic',
    sourcefile: path,
    sourcemap: 'inline',
    target: `node${process.versions.node}`,
  } as const;
  try {
    // The banner is an empty line that the source map knows of, for the announcement to stand in.
    const { code } = transformSync(source.replace(/^#!/, '//'), { ...options, banner: ' ' });
    return hotUrl ? refreshRegistration(code, hotUrl) + code : code;
  } catch (error) {
    throw (error as TransformFailure).errors ? describe(error as TransformFailure) : error;
  }
}
