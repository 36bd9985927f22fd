import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';

/** @typedef {{ name: string, path: string, text: string }} StoredFile */

/** @type {Record<string, (text: string) => Buffer>} How else an editor may have saved the same text. */
const ENCODINGS = {
  'with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'with CRLF': (text) => Buffer.from(text.replace(/\r?\n/g, '\r\n')),
  'in UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'in UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

/**
 * The corpus's files of one type.
 * @param {string} corpus
 * @param {string} extension
 * @returns {StoredFile[]}
 */
export function storedFiles(corpus, extension) {
  return readdirSync(corpus, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(extension))
    .sort()
    .map((file) => join(corpus, file))
    .map((path) => ({ name: basename(path), path, text: readFileSync(path, 'utf8') }));
}

/** @type {(file: StoredFile) => boolean} Sprites and key maps are both JSON. */
export const isSprite = ({ text }) => /"frames"\s*:\s*\[\s*[{"]/.test(text);

/**
 * Opens a file, and copies of it in other encodings, which must give the same.
 * @template Value
 * @param {StoredFile} file
 * @param {import('./run.mjs').Notebook} notebook
 * @param {(path: string) => Promise<Value>} open
 */
export async function openInAllEncodings({ name, path, text }, { attempt, fail }, open) {
  const value = await open(path);
  mkdirSync('copies', { recursive: true });
  const copy = join(process.cwd(), 'copies', name);
  for (const [encoding, encode] of Object.entries(ENCODINGS)) {
    writeFileSync(copy, encode(text));
    await attempt(`${name} ${encoding}`, async () => {
      if (!isDeepStrictEqual(await open(copy), value)) fail(`${name} gives other values ${encoding}.`);
    });
  }
  return value;
}
