import { decodeBytes, type TextEncoding } from '@tessera/react';

/** Names the first character that an encoding cannot hold, and where it is. */
function refuse(text: string, index: number, encoding: string): never {
  const code = text.codePointAt(index) ?? 0;
  const lines = text.slice(0, index).split(/\r\n?|\n/);
  const name = `"${String.fromCodePoint(code)}" (U+${code.toString(16).toUpperCase().padStart(4, '0')})`;
  const place = `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
  throw Object.assign(new Error(`${encoding} cannot hold ${name} at ${place}.`), { code: 'EENCODING' });
}

function toWindows1252(text: string): Uint8Array {
  // The upper half is not valid UTF-8, so the decoder spells out its table.
  const upper = decodeBytes(Uint8Array.from({ length: 0x80 }, (_, index) => 0x80 + index)).text;
  const latin1 = text.replace(/[^\0-\x7f]/g, (character: string, index: number) => {
    const found = upper.indexOf(character);
    return found < 0 ? refuse(text, index, 'Windows-1252') : String.fromCharCode(0x80 + found);
  });
  return Buffer.from(latin1, 'latin1');
}

/** The bytes of a text. Rather than lose a character, it throws. */
export function encodeText(text: string, encoding: TextEncoding, hasBom: boolean): Uint8Array {
  if (encoding === 'windows-1252') return toWindows1252(text);
  const halfPair = text.search(/\p{Surrogate}/u);
  if (halfPair >= 0) refuse(text, halfPair, encoding.toUpperCase());
  const bytes = Buffer.from(hasBom ? `\ufeff${text}` : text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
