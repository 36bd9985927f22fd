import { type Key, kittyFlags, kittyModifiers } from '@tessera/react';

/** How the program has asked for its keys. */
export interface KeyModes {
  readonly applicationCursorKeys: boolean;
  readonly kittyFlags: number;
  readonly modifyOtherKeys: number;
}

const { shift: SHIFT, alt: ALT, ctrl: CTRL, super: SUPER, hyper: HYPER } = kittyModifiers;

const CURSOR_KEYS = 'up down right left clear end _ home'.split(' ');
const FUNCTION_NUMBERS = [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34];
const KITTY_F13 = 57376;
const EDITING_NUMBERS: Record<string, number | undefined> = { insert: 2, delete: 3, pageup: 5, pagedown: 6 };
const CODES: Record<string, number | undefined> = { tab: 9, enter: 13, escape: 27, space: 32, backspace: 127 };
/** The keys besides `@` to `_` and the letters that Ctrl turns into a control character, as on a VT220. */
const CONTROLS: Record<string, number | undefined> = {
  ...{ space: 0, 2: 0, 3: 27, 4: 28, 5: 29, 6: 30, 7: 31, 8: 127 },
  ...{ '/': 31, '-': 31, '?': 127, backspace: 8 },
};

const modifiersOf = (key: Key): number =>
  (key.shift ? SHIFT : 0) |
  (key.meta ? ALT : 0) |
  (key.ctrl ? CTRL : 0) |
  (key.super ? SUPER : 0) |
  (key.hyper ? HYPER : 0);

/** Cursor, editing and function keys, whose sequences have always had room for modifiers. */
function encodeFunctional(name: string, modifiers: number, modes: KeyModes): string | undefined {
  const isKitty = modes.kittyFlags !== 0;
  const field = modifiers === 0 ? '' : `;${modifiers + 1}`;
  const withLetter = (letter: string, isSs3: boolean): string =>
    field ? `\x1b[1${field}${letter}` : `\x1b${isSs3 && !isKitty ? 'O' : '['}${letter}`;

  if (name.length === 1) return undefined;
  if (CURSOR_KEYS.includes(name)) return withLetter('ABCDEFGH'[CURSOR_KEYS.indexOf(name)], modes.applicationCursorKeys);
  const index = /^f\d+$/.test(name) ? Number(name.slice(1)) - 1 : -1;
  // F3 with a letter reads as a cursor report, so kitty's protocol gives it a number.
  if (index >= 0 && index < 4 && !(isKitty && name === 'f3')) return withLetter('PQRS'[index], true);
  if (isKitty && index >= 12) return `\x1b[${KITTY_F13 + index - 12}${field}u`;
  const number = EDITING_NUMBERS[name] ?? FUNCTION_NUMBERS[index];
  return number === undefined ? undefined : `\x1b[${number}${field}~`;
}

const codeOf = (character: string | undefined): number | undefined => character?.codePointAt(0);

function encodeKitty(key: Key, code: number, modifiers: number, flags: number): string | undefined {
  const reportsAll = flags & kittyFlags.reportAllKeysAsEscapeCodes;
  const isPlain = key.text !== '' || (modifiers === 0 && !key.escape);
  if (!reportsAll && (isPlain || !(flags & kittyFlags.disambiguateEscapeCodes))) return undefined;
  const { unshifted, shifted, base } = key.alternates ?? {};
  // Without alternates, a program is better served by the Latin name that a shortcut of another script has.
  const all =
    flags & kittyFlags.reportAlternateKeys ? [codeOf(unshifted) ?? code, codeOf(shifted), codeOf(base)] : [code];
  const codes = all.join(':').replace(/:+$/, '');
  const text = flags & kittyFlags.reportAssociatedText ? [...key.text].map(codeOf) : [];
  if (text.length > 0) return `\x1b[${codes};${modifiers + 1};${text.join(':')}u`;
  return modifiers === 0 ? `\x1b[${codes}u` : `\x1b[${codes};${modifiers + 1}u`;
}

const controlOf = (name: string): number | undefined =>
  CONTROLS[name] ?? (/^[@-_a-z]$/.test(name) ? name.charCodeAt(0) & 31 : undefined);

/** Level 2 of modifyOtherKeys takes every shortcut, and level 1 those whose modifiers would be lost. */
function isOtherKey(key: Key, modifiers: number, level: number): boolean {
  if (level === 0 || modifiers === 0 || key.text !== '' || (key.tab && modifiers === SHIFT)) return false;
  if (level > 1) return true;
  return key.ctrl ? key.shift || controlOf(key.name) === undefined : key.shift && CODES[key.name] !== undefined;
}

/** What a terminal sends for a key, or `undefined` if the program's modes have no way to say it. */
export function encodeKey(key: Key, modes: KeyModes): string | undefined {
  const { name } = key;
  const modifiers = modifiersOf(key);
  const functional = key.text === '' ? encodeFunctional(name, modifiers, modes) : undefined;
  if (functional !== undefined) return functional;
  const code = CODES[name] ?? ([...name].length === 1 ? name.codePointAt(0) : undefined);
  if (code === undefined) return key.text || undefined;

  const kitty = encodeKitty(key, code, modifiers, modes.kittyFlags);
  if (kitty !== undefined) return kitty;
  const { unshifted = String.fromCodePoint(code), shifted, base = '' } = key.alternates ?? {};
  const character = shifted ?? (key.shift ? unshifted.toUpperCase() : unshifted);
  if (isOtherKey(key, modifiers, modes.modifyOtherKeys)) {
    // This protocol has no alternates, so Ctrl with a letter of another script goes by its Latin name.
    const latin = key.ctrl && base === name && (key.shift ? name.toUpperCase() : name);
    return `\x1b[27;${modifiers + 1};${codeOf(latin || character)}~`;
  }

  if (key.text !== '') return key.text;
  if (modifiers & (SUPER | HYPER)) return undefined;
  const control = key.ctrl
    ? (controlOf(shifted ?? '') ?? controlOf(name) ?? (code > 0x7f ? controlOf(base) : undefined))
    : undefined;
  const plain = key.tab && key.shift ? '\x1b[Z' : control === undefined ? character : String.fromCharCode(control);
  return key.meta ? `\x1b${plain}` : plain;
}
