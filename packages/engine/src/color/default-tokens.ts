// Each of these is about as far from black as from white, and is one of the 256 colours. None of the terminal's own
// sixteen is safe: bright black is the background of Solarized Dark, and yellow, green and cyan fade on white.
const GREY = '#808080';
const CYAN = '#0087af';
const BLUE = '#0087d7';
const MAGENTA = '#af5fd7';
const GREEN = '#00875f';
const YELLOW = '#d75f00';

/**
 * The colours of the tokens where there is no theme and the terminal has not said what its own colours are. They can be
 * read on light and on dark backgrounds.
 */
export const defaultTokens = {
  'text.primary': 'default',
  'text.secondary': 'default',
  'text.muted': GREY,
  'text.dim': GREY,
  'bg.base': 'default',
  'bg.panel': 'default',
  'bg.code': 'default',
  'bg.highlight': 'default',
  'bg.selection': GREY,
  'accent.primary': CYAN,
  'accent.secondary': BLUE,
  'accent.tertiary': MAGENTA,
  'accent.deep': BLUE,
  success: GREEN,
  error: '#d75f5f',
  warning: YELLOW,
  info: BLUE,
  'border.focused': CYAN,
  'border.unfocused': GREY,
  'code.keyword': MAGENTA,
  'code.function': BLUE,
  'code.string': GREEN,
  'code.number': YELLOW,
  'code.comment': GREY,
  'code.type': CYAN,
  'code.line_number': GREY,
} as const;

/** The tokens that every theme has. */
export type ThemeToken = keyof typeof defaultTokens;

/** A colour for each token, and perhaps for some more. */
export type TokenColors = Readonly<Record<ThemeToken, string> & Partial<Record<string, string>>>;

/** Gives each token that has a hue the colour of that hue: red is 1 and cyan 6, as in the terminal's palette. */
export function hueTokens(colorOf: (hue: number) => string): Record<string, string> {
  const hues = [defaultTokens.error, GREEN, YELLOW, BLUE, MAGENTA, CYAN];
  const colors = hues.map((_, at) => colorOf(at + 1));
  return Object.fromEntries(
    Object.entries(defaultTokens).map(([token, color]) => [token, colors[hues.indexOf(color as never)] ?? 'default']),
  );
}
