/** The encodings that text files are read in. */
export type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** A text, and how it was stored. */
export interface DecodedText {
  /** Without the byte-order mark, and with its line ends as they were. */
  readonly text: string;
  readonly encoding: TextEncoding;
  /** Whether the bytes began with a byte-order mark. */
  readonly hasBom: boolean;
}

/** Bytes 80 to 9F. The `TextDecoder` of some versions of Node reads them as Latin-1, where they are controls. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const fromWindows1252 = (bytes: Uint8Array): string =>
  Buffer.from(bytes)
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);

function unicodeEncodingOf([first, second]: Uint8Array): TextEncoding {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

/** Decodes a file as people save it: UTF-8, UTF-16 in either byte order or Windows-1252, marked or not. */
export function decodeBytes(bytes: Uint8Array): DecodedText {
  const encoding = unicodeEncodingOf(bytes);
  try {
    const text = new TextDecoder(encoding, { fatal: encoding === 'utf-8', ignoreBOM: true }).decode(bytes);
    const hasBom = text.startsWith('\ufeff');
    return { text: hasBom ? text.slice(1) : text, encoding, hasBom };
  } catch {
    // What is not valid UTF-8 comes from an editor that saves in the Western code page.
    return { text: fromWindows1252(bytes), encoding: 'windows-1252', hasBom: false };
  }
}
