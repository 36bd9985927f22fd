import { type Color, DEFAULT_COLOR, indexed, withAlpha } from './color.js';
import type { ThemeToken } from './default-tokens.js';

export const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'] as const;

/** The terminal's own sixteen colours, its default colour, and no colour at all. */
export type ColorName =
  (typeof HUES)[number] | `${(typeof HUES)[number]}Bright` | 'gray' | 'grey' | 'default' | 'transparent';

/** A name, `#rgb`, `#rrggbb`, `#rrggbbaa`, `rgb(r, g, b)`, `rgba(r, g, b, a)`, `ansi256(n)`, or a theme's token. */
export type ColorValue = ColorName | ThemeToken | (string & Record<never, never>);

const NAMES = new Map<string, Color>([
  ...HUES.flatMap((hue, index): [string, Color][] => [
    [hue, indexed(index)],
    [`${hue}bright`, indexed(index + 8)],
  ]),
  ['gray', indexed(8)],
  ['grey', indexed(8)],
  ['default', DEFAULT_COLOR],
  ['transparent', withAlpha(0, 0)],
]);

const WITH_COMMAS = /^rgba?\(\s*(\d+)\s*,\s*(\d+)\s*,\s*(\d+)\s*(?:,\s*(\d*\.?\d+%?)\s*)?\)$/;
const WITH_SPACES = /^rgba?\(\s*(\d+)\s+(\d+)\s+(\d+)\s*(?:\/\s*(\d*\.?\d+%?)\s*)?\)$/;

const toNumber = (text = '1'): number => Number.parseFloat(text) / (text.endsWith('%') ? 100 : 1);

function parseHex(digits: string): Color {
  const full = digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits;
  const alpha = full.length === 8 ? Number.parseInt(full.slice(6), 16) / 255 : 1;
  return withAlpha(Number.parseInt(full.slice(0, 6), 16), alpha);
}

function parse(text: string): Color | undefined {
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) return parseHex(text.slice(1));
  const index = /^ansi256\(\s*(\d+)\s*\)$/.exec(text);
  if (index) return Number(index[1]) < 256 ? indexed(Number(index[1])) : undefined;
  const channels = WITH_COMMAS.exec(text) ?? WITH_SPACES.exec(text);
  if (!channels) return NAMES.get(text);
  const [red, green, blue, alpha] = channels.slice(1).map(toNumber);
  if (Math.max(red, green, blue) > 255 || alpha > 1) return undefined;
  return withAlpha((red << 16) | (green << 8) | blue, alpha);
}

const CACHE_ENTRIES = 4096;
const CACHE_KEY_LENGTH = 32;
const cache = new Map<string, Color>();

/** The colour that a string names, or `undefined` if it names none. */
export function parseColor(text: string): Color | undefined {
  let color = cache.get(text);
  if (color !== undefined) return color;
  color = parse(text.trim().toLowerCase());
  if (color !== undefined && text.length <= CACHE_KEY_LENGTH) {
    if (cache.size >= CACHE_ENTRIES) cache.clear();
    cache.set(text, color);
  }
  return color;
}
