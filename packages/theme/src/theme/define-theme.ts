import { getTheme } from './built-in.js';
import { mergeLayers, resolveTheme, toId } from './resolve-theme.js';
import type { Theme, ThemeLayers, ThemeMeta } from './theme.js';

/** A theme as it is written. What it leaves out comes from the theme that it extends. */
export interface ThemeDefinition extends Partial<ThemeMeta>, ThemeLayers {
  /** A theme, or the id of a built-in one. @default the default theme */
  readonly extends?: Theme | string;
}

export const toTheme = (theme: Theme | string): Theme => (typeof theme === 'string' ? getTheme(theme) : theme);

/** Resolves a theme. A cycle, an unknown reference or a bad colour throws an error that names the entry. */
export function defineTheme({ extends: parent = 'default', name = 'Custom', ...definition }: ThemeDefinition): Theme {
  const base = toTheme(parent);
  return resolveTheme(toId(name), { variant: base.variant, ...definition, name }, mergeLayers(base.layers, definition));
}

/** Adds an app's own tokens, styles and gradients to a theme. Where the theme has one of the same name, that holds. */
export function withDefaults(theme: Theme, defaults: ThemeLayers): Theme {
  return resolveTheme(theme.id, theme, mergeLayers(defaults, theme.layers));
}
