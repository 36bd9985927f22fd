import { parse, tokTypes } from 'acorn';

/** With the backslash before it, if there is one: `\é` is `é`. */
const PART = /\\?[^\0-\x7f]|\\./gs;

/** @param {string} part */
function inAscii(part) {
  const code = part.charCodeAt(part.length - 1);
  return code < 128 ? part : `\\u${code.toString(16).padStart(4, '0')}`;
}

/**
 * esbuild writes strings in ASCII, but not regular expressions. One character beyond it has V8 decode the whole file, and
 * keep two bytes for each of its characters.
 * @param {string} code An ES module
 */
export function escapePatterns(code) {
  if (Buffer.byteLength(code) === code.length) return code;
  /** @type {import('acorn').Token[]} */
  const tokens = [];
  parse(code, { ecmaVersion: 'latest', sourceType: 'module', onToken: tokens });
  let [escaped, done] = ['', 0];
  for (const { start, end } of tokens.filter(({ type }) => type === tokTypes.regexp)) {
    escaped += code.slice(done, start) + code.slice(start, end).replace(PART, inAscii);
    done = end;
  }
  return escaped + code.slice(done);
}
