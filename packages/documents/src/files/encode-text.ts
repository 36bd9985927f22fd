import { decodeBytes } from '@tessera/react';
import { FIRST_LOW_HALF, HALF_PAIR, type StrayBytes } from './stray-bytes.js';

export const encodingError = (message: string): Error => Object.assign(new Error(message), { code: 'EENCODING' });

export const nameOfEncoding = (encoding: string): string => encoding.toUpperCase().replace('WINDOWS', 'Windows');

function placeOf(text: string, index: number): string {
  const lines = text.slice(0, index).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
}

/** The encodings that hold more than their codes of one or two bytes, and what of them is read but never written. */
const UNWRITTEN: Record<string, string | undefined> = {
  'iso-2022-jp': 'characters beyond ASCII',
  'euc-jp': 'codes of three bytes',
  gb18030: 'codes of four bytes',
};

/** Names the first character that cannot be saved in an encoding, and where it is. */
function refuse(text: string, index: number, encoding: string): never {
  const code = text.codePointAt(index) ?? 0;
  const character = String.fromCodePoint(code);
  const name = /\p{Surrogate}/u.test(character)
    ? 'the stray byte or half character'
    : `"${character}" (U+${code.toString(16).toUpperCase().padStart(4, '0')})`;
  const [label, what] = [nameOfEncoding(encoding), `${name} at ${placeOf(text, index)}`];
  const unwritten = UNWRITTEN[encoding];
  throw encodingError(
    unwritten
      ? `${what} cannot be saved in ${label}, whose ${unwritten} can be read but not written. Save it as UTF-8.`
      : `${label} cannot hold ${what}.`,
  );
}

/** Node has no encoders for code pages, so the decoder spells out the characters of one or two bytes. */
function tableOf(encoding: string): Map<string, string> {
  const table = new Map<string, string>();
  const add = (bytes: string): boolean => {
    const { text } = decodeBytes(Buffer.from(bytes, 'latin1'), { encoding });
    const isCharacter = [...text].length === 1 && text !== '\ufffd';
    if (isCharacter && !table.has(text)) table.set(text, bytes);
    return isCharacter;
  };
  const all = Array.from({ length: 0x100 }, (_, byte) => String.fromCharCode(byte));
  for (const first of all.filter((byte) => !add(byte))) for (const second of all.slice(0x40)) add(first + second);
  return table;
}

const tables = new Map<string, Map<string, string>>();

function toCodePage(text: string, encoding: string): Uint8Array {
  const table = tables.get(encoding) ?? tableOf(encoding);
  tables.set(encoding, table);
  const latin1 = text.replace(
    /[^ -~\r\n]/gu,
    (character: string, index: number) => table.get(character) ?? refuse(text, index, encoding),
  );
  return Buffer.from(latin1, 'latin1');
}

/** The bytes of a text, with the stray ones that its file had. Rather than lose a character, it throws. */
export function encodeText(whole: string, encoding: string, hasBom: boolean, { halves, last }: StrayBytes): Uint8Array {
  if (!encoding.startsWith('utf-')) return toCodePage(whole, encoding);
  const oddByte = last && whole.endsWith(last.half) ? [last.byte] : [];
  const text = whole.slice(0, whole.length - oddByte.length);
  for (const { 0: half, index } of text.matchAll(HALF_PAIR)) {
    if (half === last?.half)
      throw encodingError(`Nothing can follow the odd byte at ${placeOf(text, index)}, which is half a character.`);
    if (!halves.has(half)) refuse(text, index, encoding);
  }
  const marked = hasBom ? `\ufeff${text}` : text;
  if (encoding === 'utf-8')
    return Buffer.concat(
      marked
        .split(/(\p{Surrogate})/u)
        .map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - FIRST_LOW_HALF) : Buffer.from(part))),
    );
  const bytes = Buffer.from(marked, 'utf16le');
  return Buffer.concat([encoding === 'utf-16be' ? bytes.swap16() : bytes, Buffer.from(oddByte)]);
}
