import { defaultTokens, type TerminalColors } from '@tessera/react';
import { createGradient } from '../color/gradient.js';
import { own, resolveTheme } from './resolve-theme.js';
import type { Theme } from './theme.js';

const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const NAMES = [...HUES, 'gray', ...HUES.slice(1).map((hue) => `${hue}Bright`)];

/** Whether a theme is drawn on the terminal's background. Tints of that would not suit a background of its own. */
export const followsTerminal = (theme: Theme): boolean =>
  own(theme.layers.tokens, 'bg.base') === undefined || theme.tokens['bg.base'] === 'default';

/** The RGB of one of the sixteen colours, where the terminal has said it and can show mixtures. Others stay as they are. */
export const mixable = (color: string, { palette, tokens }: TerminalColors): string =>
  (tokens['bg.highlight'] !== 'default' && palette[NAMES.indexOf(color)]) || color;

function adapt(theme: Theme, colors: TerminalColors): Theme {
  const { tokens } = colors;
  const { layers } = theme;
  const bars = tokens['bg.highlight'] !== 'default' && {
    selected: { backgroundColor: tokens['bg.highlight'], bold: true },
    active_selected: { color: 'accent.primary', backgroundColor: tokens['bg.selection'], bold: true },
  };
  const resolved = resolveTheme(theme.id, theme, { ...layers, styles: { ...bars, ...layers.styles } }, tokens);
  const gradients = Object.fromEntries(
    Object.entries(resolved.gradients).map(([name, { stops }]) => [
      name,
      createGradient(stops.map((stop) => mixable(stop, colors))),
    ]),
  );
  const gradient: Theme['gradient'] = (name) => own(gradients, name) ?? resolved.gradient(name);
  return { ...theme, ...resolved, layers, gradients, gradient };
}

const adapted = new WeakMap<TerminalColors, WeakMap<Theme, Theme>>();

/** A theme in which all that it inherits from the default theme follows from the terminal's colours. */
export function adaptTheme(theme: Theme, colors: TerminalColors): Theme {
  if (colors.tokens === defaultTokens || !followsTerminal(theme)) return theme;
  const themes = adapted.get(colors) ?? new WeakMap<Theme, Theme>();
  const result = themes.get(theme) ?? adapt(theme, colors);
  adapted.set(colors, themes.set(theme, result));
  return result;
}
