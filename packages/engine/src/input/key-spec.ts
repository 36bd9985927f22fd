import { KEY_NAMES } from './decode-key.js';
import { type KeyPress, kittyModifiers } from './events.js';

const { shift: SHIFT, alt: ALT, ctrl: CTRL, super: SUPER, hyper: HYPER, meta: META } = kittyModifiers;

const MODIFIERS = new Map<string, number>(
  Object.entries({
    ctrl: CTRL,
    control: CTRL,
    shift: SHIFT,
    alt: ALT,
    meta: ALT,
    option: ALT,
    super: SUPER,
    cmd: SUPER,
    hyper: HYPER,
  }),
);
const ALIASES = new Map(
  Object.entries({
    return: 'enter',
    esc: 'escape',
    del: 'delete',
    pgup: 'pageup',
    pgdn: 'pagedown',
    plus: '+',
    ' ': 'space',
  }),
);

/** One key with its modifiers, as an app names it. */
export interface KeySpec {
  /** As in `Key`. */
  readonly name: string;
  /** The bits of `kittyModifiers`. */
  readonly modifiers: number;
}

/** Some systems save `é` as a letter and an accent, but a key sends it as one character. */
const composed = (name: string): string =>
  /[^ -~]/.test(name) ? name.replace(/^.\p{M}+$/u, (letter) => letter.normalize()) : name;

function parse(text: string): KeySpec {
  const parts = text.split(/\+(?!$)/);
  const last = composed(parts.pop() ?? '');
  const name = ALIASES.get(last.toLowerCase()) ?? last.toLowerCase();
  if ([...name].length !== 1 && !KEY_NAMES.has(name)) {
    throw new Error(
      `"${text}" is not a key: "${last}" is neither one character nor a name such as enter, escape, tab, space, up, pagedown or f5.`,
    );
  }
  // A capital alone means Shift. After a modifier it is just how people write shortcuts: Ctrl+S.
  let modifiers = parts.length === 0 && [...last].length === 1 && last !== last.toLowerCase() ? SHIFT : 0;
  for (const part of parts) {
    const modifier = MODIFIERS.get(part.toLowerCase());
    if (modifier === undefined)
      throw new Error(`"${text}" is not a key: "${part}" is not one of ctrl, shift, alt, super and hyper.`);
    modifiers |= modifier;
  }
  return { name, modifiers };
}

const CACHE_ENTRIES = 1024;
const cache = new Map<string, KeySpec>();

/** Reads a key such as `ctrl+shift+p`, and throws an error that names it if it is none. */
export function parseKey(text: string): KeySpec {
  let spec = cache.get(text);
  if (spec === undefined) {
    spec = parse(text);
    if (cache.size >= CACHE_ENTRIES) cache.clear();
    cache.set(text, spec);
  }
  return spec;
}

export function matchesKey(press: KeyPress, { name, modifiers }: KeySpec): boolean {
  const held = (press.modifiers & (SHIFT | ALT | CTRL | SUPER | HYPER)) | (press.modifiers & META ? ALT : 0);
  // Legacy terminals send the same byte for Ctrl+/ as for Ctrl+_.
  const isSame = name === press.name || name === press.alias || (name === '/' && press.name === '_' && held === CTRL);
  if (isSame && modifiers === held) return true;
  // `?` is the same key whether or not the terminal mentions the Shift that it takes.
  const shifted = press.alternates?.shifted;
  const symbol = shifted ?? press.name;
  return (
    name === symbol &&
    symbol.toUpperCase() === symbol.toLowerCase() &&
    (modifiers | SHIFT) === held &&
    (shifted !== undefined || /[!-&(-+:<>-@^_{-~]/.test(symbol))
  );
}
