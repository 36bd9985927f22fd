import { promises, readFileSync, type Stats, statSync } from 'node:fs';
import { type DecodedText, type DecodeOptions, decodeBytes, type TextEncoding } from './decode-text.js';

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
export function readTextFileSync(path: string, options?: ReadFileOptions & DecodeOptions): string {
  return readDecodedFileSync(path, options).text;
}

type DecodedFile<Encoding extends string> = DecodedText<Encoding> & { readonly bytes: Uint8Array };

/** Like `readTextFileSync`, but also gives the encoding, whether that is a guess, and the bytes. */
export function readDecodedFileSync(
  path: string,
  options: ReadFileOptions & { readonly encoding: string | undefined },
): DecodedFile<string>;
/** Like `readTextFileSync`, but also gives the detected encoding, whether that is a guess, and the bytes. */
export function readDecodedFileSync(path: string, options?: ReadFileOptions): DecodedFile<TextEncoding>;
export function readDecodedFileSync(
  path: string,
  { maxBytes = MAX_BYTES, encoding }: ReadFileOptions & DecodeOptions = {},
): DecodedFile<string> {
  try {
    check(statSync(path), maxBytes);
    const bytes = readFileSync(path);
    return { ...decodeBytes(bytes, { encoding }), bytes };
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
