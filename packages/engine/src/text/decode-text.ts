import { isUtf8 } from 'node:buffer';

/** The encodings that are detected. Any other must be named in an `encoding` option. */
export type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** A text, and how it was stored. */
export interface DecodedText<Encoding extends string = TextEncoding> {
  /** Without the byte-order mark, and with its line ends as they were. */
  readonly text: string;
  readonly encoding: Encoding;
  /** Whether the bytes began with a byte-order mark. */
  readonly hasBom: boolean;
  /** True if the encoding may be wrong: none was named, and the bytes have no mark and are not valid UTF-8 text. */
  readonly isEncodingGuessed?: boolean;
}

/** The option of the functions that decode text. */
export interface DecodeOptions {
  /** A name that `TextDecoder` knows, such as `shift_jis` or `windows-1251`. @default detected */
  readonly encoding?: string;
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

function decoderFor(name: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(name, { ignoreBOM: true });
  } catch (cause) {
    const message = `"${name}" is not a known encoding. Some are utf-8, utf-16le, windows-1251 and shift_jis.`;
    throw Object.assign(new Error(message, { cause }), { code: 'EENCODING' });
  }
}

function decodeAs(bytes: Uint8Array, name: string): DecodedText<string> {
  const decoder = decoderFor(name);
  const text = decoder.encoding === 'windows-1252' ? fromWindows1252(bytes) : decoder.decode(bytes);
  const hasBom = text.startsWith('\ufeff');
  return { text: hasBom ? text.slice(1) : text, encoding: decoder.encoding, hasBom };
}

/** Text in a code page is seldom valid UTF-8 by chance, so a stray byte must not garble all the other accents. */
function isMostlyUtf8(text: string): boolean {
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  return balance >= 0;
}

function detect(bytes: Uint8Array): DecodedText<string> {
  const decoded = decodeAs(bytes, unicodeEncodingOf(bytes));
  const isUtf16 = decoded.encoding !== 'utf-8';
  if (decoded.hasBom || (!isUtf16 && isUtf8(bytes))) return decoded;
  const guess = isUtf16 || isMostlyUtf8(decoded.text) ? decoded : decodeAs(bytes, 'windows-1252');
  return { ...guess, isEncodingGuessed: true };
}

/**
 * Decodes a file as people save it: UTF-8, UTF-16 in either byte order or Windows-1252, marked or not, or else in the
 * encoding that is named. What does not decode becomes U+FFFD.
 */
export function decodeBytes(bytes: Uint8Array, options: DecodeOptions | undefined): DecodedText<string>;
/** Decodes UTF-8, UTF-16 or Windows-1252, whichever the bytes seem to be. What does not decode becomes U+FFFD. */
export function decodeBytes(bytes: Uint8Array): DecodedText;
export function decodeBytes(bytes: Uint8Array, options?: DecodeOptions): DecodedText<string> {
  return options?.encoding === undefined ? detect(bytes) : decodeAs(bytes, options.encoding);
}
