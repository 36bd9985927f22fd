import { promises, readFileSync, type Stats, statSync } from 'node:fs';
import { type DecodedText, decodeBytes } from './decode-text.js';

const MAX_BYTES = 1_000_000;
const REASONS: Record<string, string | undefined> = {
  ENOENT: 'There is no such file.',
  EACCES: 'You may not read it.',
};

function check(stats: Stats, maxBytes: number): void {
  if (!stats.isFile())
    throw new Error(stats.isDirectory() ? 'It is a folder, not a file.' : 'It is not a regular file.');
  if (stats.size > maxBytes) throw new Error(`It has ${stats.size} bytes, and the limit is ${maxBytes}.`);
}

function explain(path: string, error: unknown): Error {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return Object.assign(new Error(`${path}: ${REASONS[code] ?? message}`), { code, path });
}

/** The limit of `readTextFileSync`, `readDecodedFileSync` and `readBytes`. */
export interface ReadFileOptions {
  /** A larger file is refused before it is read. @default 1,000,000 */
  readonly maxBytes?: number;
}

/**
 * Reads a text file as people save it: UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. If it cannot,
 * the error starts with the path and gives the reason.
 */
export function readTextFileSync(path: string, options?: ReadFileOptions): string {
  const { text, encoding, bytes } = readDecodedFileSync(path, options);
  if (encoding !== 'windows-1252') return text;
  // One stray byte in UTF-8 must not garble all the other accents. Nothing is written back, so it may be lost.
  const lossy = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => lossy.match(pattern)?.length ?? 0;
  const hasBom = text.startsWith('ï»¿');
  return hasBom || count(/[^\p{ASCII}\ufffd]/gu) > count(/\ufffd/g) ? lossy : text;
}

/** Like `readTextFileSync`, but also gives the encoding and the bytes, for a program that writes the file back. */
export function readDecodedFileSync(
  path: string,
  { maxBytes = MAX_BYTES }: ReadFileOptions = {},
): DecodedText & { readonly bytes: Uint8Array } {
  try {
    check(statSync(path), maxBytes);
    const bytes = readFileSync(path);
    return { ...decodeBytes(bytes), bytes };
  } catch (error) {
    throw explain(path, error);
  }
}

/** Reads a file's bytes, with the limit and the errors of `readTextFileSync`. */
export async function readBytes(path: string, { maxBytes = MAX_BYTES }: ReadFileOptions = {}): Promise<Uint8Array> {
  try {
    check(await promises.stat(path), maxBytes);
    return await promises.readFile(path);
  } catch (error) {
    throw explain(path, error);
  }
}
