// The engine's parser tells more keys apart than Ink does, and reads some otherwise. This gives Ink's answers.
import { kittyModifiers } from '@tessera/react';
import type { Key } from './key.js';

export interface Press {
  /** Empty for what is not a known key. Keys that `Key` has no field for are all `other`. */
  readonly name: string;
  /** What `useInput` gets as its first argument. */
  readonly text: string;
  readonly modifiers: number;
  readonly eventType?: Key['eventType'];
}

const { shift, alt, ctrl, meta, hyper, capsLock, numLock } = kittyModifiers;
const OTHER = 'other';

const table = (entries: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(entries).flatMap(([name, codes]) => codes.split(' ').map((code) => [code, name])));

/** Sequences by what is left of them without ESC and the modifiers. */
const LEGACY_NAMES = table({
  up: '[A OA [a Oa',
  down: '[B OB [b Ob',
  right: '[C OC [c Oc',
  left: '[D OD [d Od',
  home: '[H OH [1~ [7~ [7$ [7^',
  end: '[F OF [4~ [8~ [8$ [8^',
  pageup: '[5~ [[5~ [5$ [5^',
  pagedown: '[6~ [[6~ [6$ [6^',
  delete: '[3~ [3$ [3^',
  tab: '[Z',
  [OTHER]: [
    '[E OE [e Oe [2~ [2$ [2^ OP OQ OR OS [P [Q [R [S [[A [[B [[C [[D [[E',
    ...[11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24].map((number) => `[${number}~`),
  ].join(' '),
});

/** The code points of kitty's protocol. Others in the private use area are keys without a field. */
const KITTY_NAMES = table({
  escape: '27',
  tab: '9',
  backspace: '127',
  return: '13 57414',
  left: '57417',
  right: '57418',
  up: '57419',
  down: '57420',
  pageup: '57421',
  pagedown: '57422',
  home: '57423',
  end: '57424',
  delete: '57426',
});

const SINGLE_NAMES = table({ return: '\r \x1bOM', tab: '\t', backspace: '\b \x7f', escape: '\x1b' });

const KITTY_KEY = /^\x1b\[(\d+)(?::\d*(?::\d+)?)?(?:;(\d*)(?::(\d+))?(?:;([\d:]+))?)?u$/;
const KITTY_FUNCTION_KEY = /^\x1b\[(?=1[;A-Z]|\d+[\d;:]*~)(\d+)(?:;(\d+)(?::(\d+))?)?([A-FHPQS~])$/;
const LEGACY_SEQUENCE = /^(\x1b+)(O|N|\[\[?)(?:(\d+)(?:;(\d+))?([~^$])|(?:1;)?(\d+)?([a-zA-Z]))/;

const isCodePoint = (code: number): boolean => code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);

function kittyState(modifiers: string | undefined, event: string | undefined): Pick<Press, 'modifiers' | 'eventType'> {
  const eventType = Number(event) === 3 ? 'release' : Number(event) === 2 ? 'repeat' : 'press';
  return { modifiers: Math.max(0, Number(modifiers || 1) - 1), eventType };
}

function kittyKey(input: string): Press | undefined {
  const match = KITTY_KEY.exec(input);
  if (!match) return undefined;
  const code = Number(match[1]);
  if (!isCodePoint(code)) return { name: OTHER, text: '', modifiers: 0 };
  const named = KITTY_NAMES.get(String(code));
  const isPrintable = code >= 32 && (code < 127 || code > 159) && (code < 57344 || code > 63743);
  const character = named === 'return' ? '\r' : isPrintable ? String.fromCodePoint(code) : '';
  const given = match[4]?.split(':').map((each) => (each && isCodePoint(+each) ? String.fromCodePoint(+each) : '?'));
  return {
    name: named ?? (character.toLowerCase() || OTHER),
    text: (given?.join('') ?? character).replace(/^\x1b/, ''),
    ...kittyState(match[2], match[3]),
  };
}

function kittyFunctionKey(input: string): Press | undefined {
  const match = KITTY_FUNCTION_KEY.exec(input);
  if (!match) return undefined;
  const code = match[4] === '~' ? `[${Number(match[1])}~` : `[${match[4]}`;
  const name = code === '[57427~' ? OTHER : code === '[1~' || code === '[4~' ? undefined : LEGACY_NAMES.get(code);
  return name === undefined ? undefined : { name, text: '', ...kittyState(match[2], match[3]) };
}

/** One byte or character, alone or after the ESC that stands for Alt. */
function singleKey(input: string): Press | undefined {
  const hasAlt = input.length > 1 && input[0] === '\x1b' && !SINGLE_NAMES.has(input);
  const key = hasAlt ? input.slice(1) : input;
  const modifiers = hasAlt ? alt : 0;
  const name = SINGLE_NAMES.get(key);
  if (name === 'escape') return { name, text: hasAlt ? key : '', modifiers };
  if (name) return { name, text: name === 'return' ? '\r' : '', modifiers };
  if (input === '\n') return { name: OTHER, text: input, modifiers };
  if (key.length === 1 && key < ' ') {
    const code = key.charCodeAt(0);
    const text = code === 0 ? ' ' : String.fromCharCode(code + (code <= 26 ? 96 : 64));
    return { name: text, text, modifiers: modifiers | ctrl };
  }
  return hasAlt && /^[^\p{C}[]$/u.test(key) ? { name: key.toLowerCase(), text: key, modifiers } : undefined;
}

function legacyKey(input: string): Press {
  const text = input.replace(/^\x1b/, '');
  const match = LEGACY_SEQUENCE.exec(input);
  if (!match) return { name: '', text, modifiers: 0 };
  const [, escapes, start, number = '', first, symbol = '', second, letter = ''] = match;
  const code = start + number + symbol + letter;
  const name = LEGACY_NAMES.get(code) ?? '';
  const bits = Number(first ?? second ?? 1) - 1;
  let modifiers = (bits & (shift | ctrl)) | (escapes.length > 1 || bits & 10 ? alt : 0);
  if (name && /^\[[a-eZ]|\$$/.test(code)) modifiers |= shift;
  if (name && /^O[a-e]|\^$/.test(code)) modifiers |= ctrl;
  return { name, text: name || modifiers & ctrl ? '' : text, modifiers };
}

export function readKey(input: string): Press {
  const modern = input.length > 3 ? (kittyKey(input) ?? kittyFunctionKey(input)) : undefined;
  if (modern) return modern;
  const press = singleKey(input) ?? legacyKey(input);
  return /^[A-Z]$/.test(press.text) ? { ...press, modifiers: press.modifiers | shift } : press;
}

export const isCtrlC = ({ name, modifiers, eventType }: Press): boolean =>
  name === 'c' && (modifiers & ctrl) !== 0 && eventType !== 'release';

/** Whether a key has gone down with no modifiers but the `allowed` ones, and the locks. */
export const isPlain = ({ modifiers, eventType }: Press, allowed = 0): boolean =>
  eventType !== 'release' && (modifiers & 0xff & ~(capsLock | numLock | allowed)) === 0;

export const keyOf = ({ name, modifiers, eventType }: Press): Key => ({
  upArrow: name === 'up',
  downArrow: name === 'down',
  leftArrow: name === 'left',
  rightArrow: name === 'right',
  pageDown: name === 'pagedown',
  pageUp: name === 'pageup',
  home: name === 'home',
  end: name === 'end',
  return: name === 'return',
  escape: name === 'escape',
  ctrl: (modifiers & ctrl) !== 0,
  shift: (modifiers & shift) !== 0,
  tab: name === 'tab',
  backspace: name === 'backspace',
  delete: name === 'delete',
  meta: (modifiers & (alt | meta)) !== 0,
  super: (modifiers & kittyModifiers.super) !== 0,
  hyper: (modifiers & hyper) !== 0,
  capsLock: (modifiers & capsLock) !== 0,
  numLock: (modifiers & numLock) !== 0,
  eventType,
});
