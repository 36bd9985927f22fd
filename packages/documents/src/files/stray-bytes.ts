import type { DecodedText } from '@tessera/react';

/**
 * Bytes that are no character are held in the text as halves of surrogate pairs, which no valid text has. So they move
 * with every edit, undo and cut, show as U+FFFD, and are written back as they were.
 */
export interface StrayBytes {
  /** The halves that the file was read with. In UTF-8, U+DC80 to U+DCFF stand for the bytes 80 to FF. */
  readonly halves: ReadonlySet<string>;
  /** The odd byte that ends a UTF-16 file, and the half that stands for it. */
  readonly last?: { readonly half: string; readonly byte: number };
}

export const NO_STRAYS: StrayBytes = { halves: new Set() };
export const HALF_PAIR = /[\ud800-\udfff]/gu;
export const FIRST_LOW_HALF = 0xdc00;
/** The well-formed sequences of the Unicode standard's table 3-7, or else one byte. */
const SEQUENCES =
  /((?:[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}){1,1000})|[\x80-\xff]/g;

const fromUtf8 = (bytes: Buffer): string =>
  bytes
    .toString('latin1')
    .replace(SEQUENCES, (match, valid) =>
      valid ? Buffer.from(valid, 'latin1').toString() : String.fromCharCode(FIRST_LOW_HALF + match.charCodeAt(0)),
    );

function fromUtf16(bytes: Buffer, encoding: string): string {
  const units = bytes.subarray(0, bytes.length & ~1);
  return (encoding === 'utf-16be' ? units.swap16() : units).toString('utf16le');
}

/** Decodes again, without loss, a Unicode file in which something did not decode. */
export function keepStrayBytes(file: DecodedText<string>, bytes: Uint8Array): { text: string; strays: StrayBytes } {
  const { encoding, hasBom } = file;
  if (!encoding.startsWith('utf-') || !file.text.includes('\ufffd')) return { text: file.text, strays: NO_STRAYS };
  const copy = Buffer.from(bytes);
  const text = (encoding === 'utf-8' ? fromUtf8(copy) : fromUtf16(copy, encoding)).slice(hasBom ? 1 : 0);
  const halves = new Set(text.match(HALF_PAIR));
  if (encoding === 'utf-8' || bytes.length % 2 === 0) return { text, strays: { halves } };
  // A high half cannot pair with what comes before it.
  let code = FIRST_LOW_HALF - 1;
  while (code > 0xd800 && halves.has(String.fromCharCode(code))) code--;
  const half = String.fromCharCode(code);
  return { text: text + half, strays: { halves, last: { half, byte: bytes[bytes.length - 1] } } };
}
