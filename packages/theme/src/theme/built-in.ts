import type { ColorScheme } from '@tessera/react';
import { contrast, darken, lighten, mix } from '../color/color-math.js';
import { resolveTheme, toId } from './resolve-theme.js';
import { SCHEMES } from './schemes.js';
import type { Theme, ThemeLayers } from './theme.js';
import { ThemeError } from './theme-error.js';

/** Moves a colour away from the backgrounds until it can be read on all of them. */
function ensureContrast(color: string, backgrounds: string[], ratio: number, variant: ColorScheme): string {
  let result = color;
  for (let amount = 0.04; amount <= 1 && backgrounds.some((each) => contrast(result, each) < ratio); amount += 0.04) {
    result = (variant === 'dark' ? lighten : darken)(color, amount);
  }
  return result;
}

/** Every built-in theme follows from its scheme's colours by these rules. */
function layersOf(variant: ColorScheme, surfaces: string, accents: string, syntax: string): ThemeLayers {
  const hexes = (list: string): string[] => list.split(' ').map((hex) => `#${hex}`);
  const [base, panel, highlight, selection, plain, quiet, faint] = hexes(surfaces);
  const [primary, secondary, tertiary, success, error, warning, info] = hexes(accents);
  const [keyword, call, string, number, type] = hexes(syntax);
  const text = ensureContrast(plain, [base, panel], 4.5, variant);
  const muted = ensureContrast(quiet, [base, panel], 3.5, variant);
  const dim = ensureContrast(faint, [base, panel], 2.5, variant);
  return {
    tokens: {
      'text.primary': text,
      'text.secondary': ensureContrast(mix(text, muted, 0.4), [base, panel], 4.5, variant),
      'text.muted': muted,
      'text.dim': dim,
      'bg.base': base,
      'bg.panel': panel,
      'bg.code': 'bg.panel',
      'bg.highlight': highlight,
      'bg.selection': selection,
      'accent.primary': primary,
      'accent.secondary': secondary,
      'accent.tertiary': tertiary,
      'accent.deep': darken(primary, 0.2),
      success,
      error,
      warning,
      info,
      'border.focused': 'accent.primary',
      'border.unfocused': mix(dim, base, 0.25),
      'code.keyword': keyword,
      'code.function': call,
      'code.string': string,
      'code.number': number,
      'code.comment': 'text.dim',
      'code.type': type,
      'code.line_number': 'text.dim',
    },
    styles: {
      selected: { color: ensureContrast(text, [highlight], 4.5, variant), backgroundColor: 'bg.highlight' },
      active_selected: {
        color: ensureContrast(primary, [highlight], 4.5, variant),
        backgroundColor: 'bg.highlight',
        bold: true,
      },
    },
  };
}

const built = new Map<string, Theme>();

/** The ids of the built-in themes, `'default'` first. */
export const builtInIds = (): string[] => ['default', ...SCHEMES.map(([name]) => toId(name))];

export function findBuiltIn(name: string): Theme | undefined {
  const id = toId(name);
  const scheme = built.has(id) ? undefined : SCHEMES.find(([title]) => toId(title) === id);
  if (scheme) {
    const [title, author, ...colors] = scheme;
    built.set(id, resolveTheme(id, { name: title, author, variant: colors[0] }, layersOf(...colors)));
  } else if (id === 'default' && !built.has(id))
    built.set(id, resolveTheme(id, { name: 'Default', description: "The terminal's own colours" }, {}));
  return built.get(id);
}

/** A built-in theme, by an id such as `'default'` or `'catppuccin-mocha'`. An unknown id throws. */
export function getTheme(id: string): Theme {
  const theme = findBuiltIn(id);
  if (theme === undefined)
    throw new ThemeError('not-found', `There is no built-in theme "${id}". The ids are: ${builtInIds().join(', ')}.`);
  return theme;
}
