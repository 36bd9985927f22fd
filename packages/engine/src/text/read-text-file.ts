import { readFileSync, statSync } from 'node:fs';
import { decodeText } from './decode-text.js';

const REASONS: Record<string, string | undefined> = {
  ENOENT: 'There is no such file.',
  EACCES: 'You may not read it.',
};

/** The limits of `readTextFileSync`. */
export interface ReadTextFileOptions {
  /** A larger file is refused before it is read. @default 1,000,000 */
  readonly maxBytes?: number;
}

/**
 * Reads a text file as people save it: UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. If it cannot,
 * the error starts with the path and gives the reason.
 */
export function readTextFileSync(path: string, { maxBytes = 1_000_000 }: ReadTextFileOptions = {}): string {
  try {
    const stats = statSync(path);
    if (!stats.isFile())
      throw new Error(stats.isDirectory() ? 'It is a folder, not a file.' : 'It is not a regular file.');
    if (stats.size > maxBytes) throw new Error(`It has ${stats.size} bytes, and the limit is ${maxBytes}.`);
    return decodeText(readFileSync(path));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw Object.assign(new Error(`${path}: ${REASONS[code] ?? message}`), { code });
  }
}
