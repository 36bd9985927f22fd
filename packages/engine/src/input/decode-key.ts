import { type KeyPress, kittyModifiers } from './events.js';

const { shift: SHIFT, alt: ALT, ctrl: CTRL, super: SUPER, capsLock: CAPS_LOCK } = kittyModifiers;

const key = (name: string, modifiers = 0, text = ''): KeyPress => ({ type: 'key', name, text, modifiers });
const words = (list: string): string[] => list.split(' ');
const numbered = (first: number, names: string[]): [number, string][] =>
  names.map((name, index) => [first + index, name]);
const functionKeys = (first: number, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `f${first + index}`);

const BY_LETTER: Record<string, string | undefined> = {
  A: 'up',
  B: 'down',
  C: 'right',
  D: 'left',
  E: 'clear',
  F: 'end',
  H: 'home',
  P: 'f1',
  Q: 'f2',
  R: 'f3',
  S: 'f4',
};

const BY_NUMBER = new Map([
  ...numbered(1, words('home insert delete end pageup pagedown home end')),
  ...numbered(11, functionKeys(1, 5)),
  ...numbered(17, functionKeys(6, 5)),
  ...numbered(23, functionKeys(11, 4)),
  ...numbered(28, functionKeys(15, 2)),
  ...numbered(31, functionKeys(17, 4)),
]);

const BY_CODE = new Map([
  [8, 'backspace'],
  [9, 'tab'],
  [13, 'enter'],
  [27, 'escape'],
  [32, 'space'],
  [127, 'backspace'],
  ...numbered(57358, words('capslock scrolllock numlock printscreen pause menu')),
  ...numbered(57376, functionKeys(13, 23)),
  ...numbered(
    57399,
    words('0 1 2 3 4 5 6 7 8 9 . / * - + enter = , left right up down pageup pagedown home end insert delete clear'),
  ),
]);

const PRIVATE_CODES = { first: 57344, last: 63743 };
const EVENT_TYPES = [undefined, 'press', 'repeat', 'release'] as const;

/** Every name of a key that is not a single character. */
export const KEY_NAMES: ReadonlySet<string> = new Set(
  [...Object.values(BY_LETTER), ...BY_NUMBER.values(), ...BY_CODE.values()].filter(
    (name): name is string => (name?.length ?? 0) > 1,
  ),
);

const textOf = (name: string): string =>
  name === 'space' ? ' ' : name === 'enter' ? '\r' : name.length === 1 ? name : '';

/** The key that sends one character, as all terminals do for plain and Ctrl keys. */
export function decodeCharacter(character: string, modifiers = 0): KeyPress {
  const code = character.codePointAt(0) ?? 0;
  const name = BY_CODE.get(code);
  if (name !== undefined && code < 128) return key(name, modifiers, textOf(name));
  if (code === 0) return key('space', modifiers | CTRL, ' ');
  if (code < 32) {
    const letter = String.fromCharCode(code + (code <= 26 ? 96 : 64));
    // A line feed is also what a script sends for a new line, and must not be typed as a j.
    return key(letter, modifiers | CTRL, code === 10 ? '\n' : letter);
  }
  const lower = character.toLowerCase();
  return key(lower, lower === character ? modifiers : modifiers | SHIFT, character);
}

const isCharacter = (code: number | undefined): code is number =>
  code !== undefined &&
  code >= 32 &&
  code <= 0x10ffff &&
  (code < 0x7f || code > 0x9f) &&
  (code < 0xd800 || code > PRIVATE_CODES.last);

const isOfOtherScript = (character: string): boolean => /[^\p{sc=Latin}\p{sc=Common}]/u.test(character);

/** A key given by its code point, as in kitty's protocol and modifyOtherKeys. */
function decodeCode(
  [code, shiftedCode, baseCode]: number[],
  modifiers: number,
  textCodes: number[] = [],
): KeyPress | undefined {
  const typed = String.fromCodePoint(...textCodes.filter(isCharacter));
  const name = BY_CODE.get(code);
  if (name !== undefined) return key(name, modifiers, typed || textOf(name));
  if (!isCharacter(code)) return typed === '' ? undefined : key(typed, modifiers, typed);
  const character = String.fromCodePoint(code);
  const unshifted = character.toLowerCase();
  // Only modifyOtherKeys sends a capital. With Ctrl it always mentions Shift, so without that, Caps Lock has made it.
  const held =
    unshifted === character ? modifiers : modifiers | (modifiers & CTRL && !(modifiers & SHIFT) ? CAPS_LOCK : SHIFT);
  const shifted = modifiers & SHIFT && isCharacter(shiftedCode) ? String.fromCodePoint(shiftedCode) : undefined;
  const base = isCharacter(baseCode) ? String.fromCodePoint(baseCode).toLowerCase() : undefined;
  // Between ASCII layouts the place of a key means nothing: on Dvorak, Ctrl+J must not pass for Ctrl+C.
  const standsIn = base !== undefined && code > 0x7f && (modifiers & (CTRL | ALT | SUPER)) !== 0;
  // Apps compare names with Latin letters, which some layouts do not have at all.
  const isRenamed = standsIn && isOfOtherScript(character);
  const letter = isRenamed ? base : unshifted;
  const isCapital = Boolean(held & SHIFT) !== Boolean(held & CAPS_LOCK);
  const withShift = (isRenamed ? undefined : shifted) ?? (isCapital ? letter.toUpperCase() : letter);
  return {
    ...key(letter, held, typed || (modifiers & CTRL ? letter : withShift)),
    ...((shifted ?? base) !== undefined && { alternates: { unshifted, shifted, base } }),
    ...(standsIn && { alias: isRenamed ? unshifted : base }),
  };
}

/** The key of a CSI sequence, given its parameters and their subparameters. */
export function decodeCsiKey(parameters: number[][], final: string): KeyPress | undefined {
  const [first, [field = 1, event = 0] = [], third] = parameters;
  const modifiers = Math.max(0, field - 1) & 255;
  let press: KeyPress | undefined;
  if (final === 'u') press = decodeCode(first, modifiers, third);
  else if (final === '~' && first[0] === 27) press = third && decodeCode([third[0]], modifiers);
  else if (final === 'Z') press = key('tab', modifiers | SHIFT);
  else if ('~$^@'.includes(final)) {
    // rxvt puts the modifiers in the final character.
    const name = BY_NUMBER.get(first[0]) ?? (first[0] === 57427 ? 'clear' : undefined);
    press =
      name === undefined ? undefined : key(name, modifiers | [0, SHIFT, CTRL, CTRL | SHIFT]['~$^@'.indexOf(final)]);
  } else if (first[0] <= 1) {
    const name = BY_LETTER[final] ?? (final >= 'a' && final <= 'd' ? BY_LETTER[final.toUpperCase()] : undefined);
    press = name === undefined ? undefined : key(name, final >= 'a' ? SHIFT : modifiers);
  }
  const eventType = EVENT_TYPES[event] ?? (final === 'u' ? 'press' : undefined);
  return press && eventType ? { ...press, eventType } : press;
}

/** The key of `ESC O`, with the digits and the letter that follow. */
export function decodeSs3Key(digits: string, final: string): KeyPress | undefined {
  if (final === 'M') return decodeCharacter('\r');
  if (final >= 'j' && final <= 'y') return decodeCharacter(String.fromCharCode(final.charCodeAt(0) - 64));
  if (final >= 'a' && final <= 'd') return key(BY_LETTER[final.toUpperCase()] as string, CTRL);
  const name = BY_LETTER[final];
  return name === undefined ? undefined : key(name, Math.max(0, Number(digits.split(';').at(-1)) - 1));
}

/** F1 to F5 on the Linux console, which sends `ESC [ [` and a letter. */
export const decodeConsoleKey = (letter: string): KeyPress | undefined =>
  letter >= 'A' && letter <= 'E' ? key(`f${letter.charCodeAt(0) - 64}`) : undefined;
