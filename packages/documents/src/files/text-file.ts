import { readFile } from 'node:fs/promises';
import type { TextPosition } from '@tessera/components';
import { type DecodedText, decodeBytes, readDecodedFileSync, type TextEncoding } from '@tessera/react';
import { encodeText, encodingError, nameOfEncoding } from './encode-text.js';
import { type LineEnds, lineEndsOf, restoreLineEnds, toLineFeeds } from './line-ends.js';
import { keepStrayBytes, NO_STRAYS, type StrayBytes } from './stray-bytes.js';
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
  /** An `EditorBuffer`'s `firstEdit`. Among mixed line ends it tells which of several empty lines has gone. @default none */
  readonly firstEdit?: TextPosition;
  /** Where an edit has put a CR before an LF, turns the LF into CR LF, so that they stay two line ends. @default false */
  readonly fixLineEnds?: boolean;
}

/** A text file as it was last read or saved. */
export interface TextFile<Encoding extends string = TextEncoding> extends DecodedText<Encoding> {
  readonly path: string;
  /** Its text, with `\n` for every line end. A byte that did not decode is in it as half a surrogate pair. */
  readonly text: string;
  readonly lineEnds: LineEnds;
  /**
   * Saves a text atomically, in the file's encoding and line ends. If it rejects, the file is as it was. The error's
   * `code` is `EENCODING` for a character that the encoding cannot hold, `ELINEENDS` if two line ends would become
   * one, `ECHANGED` if another program has changed the file, or else that of the system.
   */
  save(text: string, options?: SaveOptions): Promise<void>;
}

type Stored = DecodedText<string> & { readonly bytes?: Uint8Array; readonly strays: StrayBytes };
type OpenOptions = OpenTextFileOptions & { readonly encoding?: string };

const REASONS: Record<string, string | undefined> = {
  EACCES: 'You may not write to it, or to its folder.',
  EISDIR: 'It is a folder, not a file.',
  ENOENT: 'Its folder does not exist.',
  ENOSPC: 'The disk is full.',
  EROFS: 'The disk is read-only.',
};

function read(path: string, { allowMissing = false, maxBytes = 200_000_000, encoding }: OpenOptions): Stored {
  try {
    const file = readDecodedFileSync(path, { maxBytes, encoding });
    return { ...file, ...keepStrayBytes(file, file.bytes) };
  } catch (error) {
    if (!allowMissing) throw error;
    ifMissing(error as NodeJS.ErrnoException);
    const empty = decodeBytes(new Uint8Array(), { encoding });
    return { ...empty, hasBom: empty.encoding.startsWith('utf-16'), strays: NO_STRAYS };
  }
}

/** A code page may have two codes for one character, or none for some bytes. Saving would then change them. */
function checkReversible({ text, encoding, hasBom, strays, bytes }: Stored): void {
  if (!bytes || encoding.startsWith('utf-')) return;
  const isSame = !text.includes('\ufffd') && Buffer.compare(encodeText(text, encoding, hasBom, strays), bytes) === 0;
  if (!isSame) throw encodingError(`It has bytes that ${nameOfEncoding(encoding)} would not write back as they were.`);
}

function refuseClash(line: number): never {
  const message = `Line ${line + 1} ends in CR and the empty line after it in LF, which would be read as one line end.`;
  throw Object.assign(new Error(message), { code: 'ELINEENDS' });
}

async function write(path: string, old: Stored, edited: string, options: SaveOptions): Promise<Stored> {
  const { overwrite = false, firstEdit, fixLineEnds = false } = options;
  const { encoding } = decodeBytes(new Uint8Array(), { encoding: options.encoding ?? old.encoding });
  const isSameEncoding = encoding === old.encoding;
  const isSameText = edited === toLineFeeds(old.text);
  const onClash = fixLineEnds ? undefined : refuseClash;
  const text = isSameText ? old.text : await restoreLineEnds(edited, old.text, { firstEdit, onClash });
  const hasBom = isSameEncoding ? old.hasBom : encoding.startsWith('utf-16');
  const strays = isSameEncoding ? old.strays : NO_STRAYS;
  if (isSameEncoding && !isSameText) checkReversible(old);
  const bytes = (isSameText && isSameEncoding && old.bytes) || encodeText(text, encoding, hasBom, strays);
  const present = await readFile(path).catch(ifMissing);
  if (!present?.equals(bytes)) {
    if (present && !overwrite && !(old.bytes && present.equals(old.bytes)))
      throw Object.assign(new Error('Another program has changed it.'), { code: 'ECHANGED' });
    await writeAtomically(path, bytes);
  }
  return { text, encoding, hasBom, bytes, strays, isEncodingGuessed: old.isEncodingGuessed && !options.encoding };
}

/**
 * Reads a file as people save it, so that it can be saved the same way: UTF-8, UTF-16 or Windows-1252, with or without
 * a byte-order mark, and with any line ends. `encoding` names another, or settles a guess: it takes what `TextDecoder`
 * knows. If it cannot, the error starts with the path and gives the reason.
 */
export function openTextFile(
  path: string,
  options: OpenTextFileOptions & { readonly encoding: string | undefined },
): TextFile<string>;
/** Reads a file in the encoding that it seems to have, so that it can be saved the same way. Errors name the cause. */
export function openTextFile(path: string, options?: OpenTextFileOptions): TextFile;
export function openTextFile(path: string, options: OpenOptions = {}): TextFile<string> {
  let stored = read(path, options);
  const tried = options.encoding ? nameOfEncoding(stored.encoding) : 'UTF-8, UTF-16 or Windows-1252';
  if (stored.text.includes('\0')) throw new Error(`${path}: It is not text in ${tried}: it holds a null character.`);
  const describe = (): DecodedText<string> & Pick<TextFile, 'lineEnds'> => {
    const { text, encoding, hasBom, isEncodingGuessed = false } = stored;
    return {
      text: toLineFeeds(text),
      encoding,
      hasBom,
      isEncodingGuessed,
      lineEnds: text.includes('\r') ? lineEndsOf(text) : 'lf',
    };
  };
  let lastSave: Promise<unknown> = Promise.resolve();
  const file: TextFile<string> = {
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
