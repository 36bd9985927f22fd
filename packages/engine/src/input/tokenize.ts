import { decodeCharacter, decodeConsoleKey, decodeSs3Key } from './decode-key.js';
import { decodeCsi, decodeDcs, decodeMouse, decodeOsc } from './decode-sequence.js';
import { type InputEvent, kittyModifiers } from './events.js';

/** What starts at a place in the input: how many bytes it has, and what it means, if anything. */
export interface Token {
  readonly length: number;
  readonly event?: InputEvent;
  readonly startsPaste?: boolean;
}

const ESC = '\x1b';
// Sticky patterns over input held as Latin-1, one character a byte. Each matches any beginning of its sequence.
const CSI = /\x1b\[(?:(\d+)\$|([ -?]*)([@-~])?)/y;
/**
 * A mouse report, in which some terminals write `NaN` or `undefined` for a number. By the rules of CSI the first letter
 * would end it, and the rest would be typed. A letter after the digits of the last field does end it.
 */
const FIELD = '[ -:<-LN-ln-~]*';
const LAST_FIELD = `(?:[ -?]*;)?(?:-?[A-LN-Za-ln-z]${FIELD}|[ -?]*)`;
const MOUSE = new RegExp(`\\x1b\\[(<${FIELD}(?:;${FIELD}(?:;${LAST_FIELD})?)?|(?:\\d+;){1,2}N[\\d;aN]*)([@-~])?`, 'y');
const SS3 = /\x1bO([\d;]*)([@-~])?/y;
const STRING = /\x1b(?:\]\d|P[\d>!]|_G)[^\0-\x1f]*(\x07|\x1b\\|\x1b$)?/y;

function matchAt(pattern: RegExp, bytes: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(bytes);
}

function character(bytes: string, at: number, modifiers: number): Token | undefined {
  const lead = bytes.charCodeAt(at);
  if (lead < 0x80) return { length: 1, event: decodeCharacter(bytes[at], modifiers) };
  if (lead < 0xc2 || lead > 0xf4) return { length: 1 };
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let index = 1; index < length; index++) {
    if (at + index === bytes.length) return undefined;
    if ((bytes.charCodeAt(at + index) & 0xc0) !== 0x80) return { length: index };
  }
  const text = Buffer.from(bytes.slice(at, at + length), 'latin1').toString();
  return text < '\xa0' || text.includes('\ufffd') ? { length } : { length, event: decodeCharacter(text, modifiers) };
}

function altCharacter(bytes: string, at: number): Token | undefined {
  const token = character(bytes, at + 1, kittyModifiers.alt);
  return token && { ...token, length: token.length + 1 };
}

function csi(bytes: string, at: number, awaitsCursor: boolean): Token | undefined {
  const [whole, rxvtNumber, body = rxvtNumber, final = rxvtNumber && '$'] = matchAt(CSI, bytes, at) as RegExpExecArray;
  const { length } = whole;
  const end = at + length;
  // A byte that cannot be part of the sequence ends it, and is then read for itself.
  if (!final) return end === bytes.length ? undefined : length === 2 ? altCharacter(bytes, at) : { length };
  if (body === '200' && final === '~') return { length, startsPaste: true };
  if (body === '' && final === '[')
    return end === bytes.length ? undefined : { length: 4, event: decodeConsoleKey(bytes[end]) };
  if (body !== '' || final !== 'M') return { length, event: decodeCsi(body, final, awaitsCursor) };
  if (end + 3 > bytes.length) return undefined;
  const [code, column, row] = [0, 1, 2].map((index) => bytes.charCodeAt(end + index) - 32);
  return { length: 6, event: decodeMouse(code, column, row, false) };
}

function mouseReport(bytes: string, at: number, [{ length }, body, final]: RegExpExecArray): Token | undefined {
  if (final) return { length, event: decodeCsi(body, final, false) };
  return at + length === bytes.length ? undefined : { length };
}

function ss3(bytes: string, at: number): Token | undefined {
  const [{ length }, digits, final] = matchAt(SS3, bytes, at) as RegExpExecArray;
  if (final) return { length, event: decodeSs3Key(digits, final) };
  return at + length === bytes.length ? undefined : altCharacter(bytes, at);
}

function controlString(bytes: string, at: number): Token | undefined {
  if (at + 2 === bytes.length) return undefined;
  const match = matchAt(STRING, bytes, at);
  if (!match) return altCharacter(bytes, at);
  const [whole, terminator] = match;
  if (terminator === ESC || (!terminator && at + whole.length === bytes.length)) return undefined;
  const decode = whole[1] === ']' ? decodeOsc : decodeDcs;
  return { length: whole.length, event: terminator ? decode(whole.slice(2)) : undefined };
}

/** The token at a place in the input, or `undefined` if more bytes are needed to tell. */
export function tokenAt(bytes: string, at: number, awaitsCursor: boolean): Token | undefined {
  if (bytes[at] !== ESC) return character(bytes, at, 0);
  const next = bytes[at + 1];
  if (next === undefined) return undefined;
  if (next === '[') {
    const report = matchAt(MOUSE, bytes, at);
    return report ? mouseReport(bytes, at, report) : csi(bytes, at, awaitsCursor);
  }
  if (next === 'O') return ss3(bytes, at);
  if (next === ']' || next === 'P' || next === '_') return controlString(bytes, at);
  if (next !== ESC) return altCharacter(bytes, at);

  // Some terminals send Alt with an arrow as ESC and the arrow. Before anything else, ESC is the Escape key.
  const third = bytes[at + 2];
  const inner = third === '[' || third === 'O' ? tokenAt(bytes, at + 1, awaitsCursor) : { length: 0 };
  if (third === undefined || inner === undefined) return undefined;
  if (inner.event?.type !== 'key' || inner.event.eventType) return { length: 1, event: decodeCharacter(ESC) };
  return { length: inner.length + 1, event: { ...inner.event, modifiers: inner.event.modifiers | kittyModifiers.alt } };
}
