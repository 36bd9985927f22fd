import { kittyModifiers, type MouseButton, parseKey } from '@tessera/react';

const { shift: SHIFT, alt: ALT, ctrl: CTRL } = kittyModifiers;

const LETTERS = new Map(Object.entries({ up: 'A', down: 'B', right: 'C', left: 'D', clear: 'E', end: 'F', home: 'H' }));
const CODES = new Map([
  ...Object.entries({ tab: 9, enter: 13, escape: 27, space: 32, backspace: 127 }),
  ...['capslock', 'scrolllock', 'numlock', 'printscreen', 'pause', 'menu'].map(
    (name, index) => [name, 57358 + index] as const,
  ),
  // Only kitty's protocol has the function keys past F20.
  ...Array.from({ length: 15 }, (_, index) => [`f${21 + index}`, 57384 + index] as const),
]);
const NUMBERS = new Map([
  ...Object.entries({ insert: 2, delete: 3, pageup: 5, pagedown: 6 }),
  ...[11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34].map(
    (code, index) => [`f${index + 1}`, code] as const,
  ),
]);

/** What a terminal sends for a key: the legacy bytes where they say it clearly, and kitty's otherwise. */
export function encodeKey(key: string): string {
  const { name, modifiers } = parseKey(key);
  const field = modifiers === 0 ? '' : `;${modifiers + 1}`;
  if (LETTERS.has(name)) return `\x1b[${field && 1}${field}${LETTERS.get(name)}`;
  if (NUMBERS.has(name)) return `\x1b[${NUMBERS.get(name)}${field}~`;
  const code = CODES.get(name) ?? (name.codePointAt(0) as number);
  if (modifiers === 0 && name !== 'escape' && (code < 128 || !CODES.has(name))) return String.fromCodePoint(code);
  if (modifiers === SHIFT && name.toUpperCase() !== name && !CODES.has(name)) return name.toUpperCase();
  if (modifiers === CTRL && /^[a-gk-ln-z]$/.test(name)) return String.fromCharCode(code - 96);
  return `\x1b[${code}${field}u`;
}

/** What a terminal sends for a paste, which it marks if the app has asked for that. */
export function encodePaste(text: string, isBracketed: boolean): string {
  const body = text.replace(/\r?\n/g, '\r');
  return isBracketed ? `\x1b[200~${body}\x1b[201~` : body;
}

/** The button of a mouse action, and the keys that are held. */
export interface MouseOptions {
  /** @default 'left' */
  readonly button?: MouseButton;
  readonly shift?: boolean;
  readonly ctrl?: boolean;
  readonly meta?: boolean;
}

const BUTTONS: Record<MouseButton, number> = { left: 0, middle: 1, right: 2, none: 3, back: 128, forward: 129 };
const ACTIONS = { down: 0, up: 0, move: 32, wheelUp: 64, wheelDown: 65 };

/** An SGR mouse report for a cell that is counted from 0. */
export function encodeMouse(
  action: keyof typeof ACTIONS,
  x: number,
  y: number,
  { button = 'left', shift, ctrl, meta }: MouseOptions,
): string {
  const held = (shift ? SHIFT : 0) | (meta ? ALT : 0) | (ctrl ? CTRL : 0);
  const code = ACTIONS[action] + (action.startsWith('wheel') ? 0 : BUTTONS[button]) + 4 * held;
  return `\x1b[<${code};${x + 1};${y + 1}${action === 'up' ? 'm' : 'M'}`;
}
