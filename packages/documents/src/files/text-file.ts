import { readFile } from 'node:fs/promises';
import { type DecodedText, readDecodedFileSync, type TextEncoding } from '@tessera/react';
import { encodeText } from './encode-text.js';
import { type LineEnds, lineEndsOf, restoreLineEnds, toLineFeeds } from './line-ends.js';
import { ifMissing, writeAtomically } from './write-atomically.js';

/** The options of `openTextFile`. */
export interface OpenTextFileOptions {
  /** A file that does not exist is empty, and is made when it is saved. @default false */
  readonly allowMissing?: boolean;
  /** A larger file is refused before it is read. @default 200,000,000 */
  readonly maxBytes?: number;
}

/** The options of `TextFile.save`. */
export interface SaveOptions {
  /** Saves in another encoding, from now on. @default the file's own */
  readonly encoding?: TextEncoding;
  /** Saves even if another program has changed the file. @default false */
  readonly overwrite?: boolean;
}

/** A text file as it was last read or saved. */
export interface TextFile extends DecodedText {
  readonly path: string;
  /** Its text, with `\n` for every line end. */
  readonly text: string;
  readonly lineEnds: LineEnds;
  /**
   * Saves a text atomically, in the file's encoding and line ends. If it rejects, the file is as it was. The error's
   * `code` is `EENCODING` for a character that the encoding cannot hold, `ECHANGED` if another program has changed the
   * file, or else that of the system.
   */
  save(text: string, options?: SaveOptions): Promise<void>;
}

type Stored = DecodedText & { readonly bytes?: Uint8Array };

const REASONS: Record<string, string | undefined> = {
  EACCES: 'You may not write to it, or to its folder.',
  EISDIR: 'It is a folder, not a file.',
  ENOENT: 'Its folder does not exist.',
  ENOSPC: 'The disk is full.',
  EROFS: 'The disk is read-only.',
};

function read(path: string, { allowMissing = false, maxBytes = 200_000_000 }: OpenTextFileOptions): Stored {
  try {
    return readDecodedFileSync(path, { maxBytes });
  } catch (error) {
    if (!allowMissing) throw error;
    return ifMissing(error as NodeJS.ErrnoException) ?? { text: '', encoding: 'utf-8', hasBom: false };
  }
}

async function write(path: string, old: Stored, edited: string, options: SaveOptions): Promise<Stored> {
  const { encoding = old.encoding, overwrite = false } = options;
  const isSameText = edited === toLineFeeds(old.text);
  const text = isSameText ? old.text : await restoreLineEnds(edited, old.text);
  const hasBom = encoding === old.encoding ? old.hasBom : encoding.startsWith('utf-16');
  // Not every file survives decoding and encoding: one may end in half a character.
  const bytes = (isSameText && encoding === old.encoding && old.bytes) || encodeText(text, encoding, hasBom);
  const present = await readFile(path).catch(ifMissing);
  if (!present?.equals(bytes)) {
    if (present && !overwrite && !(old.bytes && present.equals(old.bytes)))
      throw Object.assign(new Error('Another program has changed it.'), { code: 'ECHANGED' });
    await writeAtomically(path, bytes);
  }
  return { text, encoding, hasBom, bytes };
}

/**
 * Reads a file as people save it, so that it can be saved the same way: UTF-8, UTF-16 or Windows-1252, with or without
 * a byte-order mark, and with any line ends. If it cannot, the error starts with the path and gives the reason.
 */
export function openTextFile(path: string, options: OpenTextFileOptions = {}): TextFile {
  let stored = read(path, options);
  if (stored.text.includes('\0'))
    throw new Error(`${path}: It is not text in UTF-8, UTF-16 or Windows-1252: it holds a null character.`);
  const describe = (): DecodedText & Pick<TextFile, 'lineEnds'> => {
    const { text, encoding, hasBom } = stored;
    return { text: toLineFeeds(text), encoding, hasBom, lineEnds: text.includes('\r') ? lineEndsOf(text) : 'lf' };
  };
  let lastSave: Promise<unknown> = Promise.resolve();
  const file: TextFile = {
    path,
    ...describe(),
    save(text, saveOptions = {}): Promise<void> {
      const saving = lastSave.then(async () => {
        try {
          stored = await write(path, stored, toLineFeeds(text), saveOptions);
        } catch (cause) {
          const { code = '', message } = cause as NodeJS.ErrnoException;
          throw Object.assign(new Error(`${path}: ${REASONS[code] ?? message}`, { cause }), { code });
        }
        Object.assign(file, describe());
      });
      lastSave = saving.catch(() => {});
      return saving;
    },
  };
  return file;
}
