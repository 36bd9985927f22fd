import { Box, StyleScope, useColorScheme, useStderr, useTerminalColors } from '@tessera/react';
import { createContext, type ReactNode, use, useEffect, useMemo } from 'react';
import { useSourceFile, type WatchProps } from '../use-source-file.js';
import { adaptTheme, followsTerminal } from './adapt-theme.js';
import { getTheme } from './built-in.js';
import { toTheme, withDefaults } from './define-theme.js';
import { parseTheme } from './parse-theme.js';
import { mergeLayers, own } from './resolve-theme.js';
import type { Theme, ThemeLayers } from './theme.js';
import { refuseFile } from './theme-error.js';

const ThemeContext = createContext<{ theme: Theme; chosen: Theme; defaults: ThemeLayers | undefined } | undefined>(
  undefined,
);

/** One theme for a light terminal and one for a dark one. */
export interface ThemePair {
  readonly light: Theme | string;
  readonly dark: Theme | string;
}

/** The props of `ThemeProvider`. */
export interface ThemeProviderProps extends WatchProps {
  /** A theme, a built-in one's id, or a pair that follows the terminal. @default that of the provider around it */
  readonly theme?: Theme | string | ThemePair;
  /** A theme file, in place of `theme`. @default none */
  readonly src?: string | URL;
  /** The app's own tokens, styles and gradients, which a theme may override. Keep the object stable. @default none */
  readonly defaults?: ThemeLayers;
  /** Puts the children in a column that grows, with the theme's background and text colour. @default false */
  readonly fill?: boolean;
  readonly children?: ReactNode;
}

const isPair = (theme: ThemeProviderProps['theme']): theme is ThemePair =>
  typeof theme === 'object' && 'light' in theme;

/** Gives the tokens inside it their colours. Changing the theme repaints; only users of `useTheme` render again. */
export function ThemeProvider({
  theme: given,
  src,
  defaults,
  fill,
  children,
  ...watching
}: ThemeProviderProps): ReactNode {
  const outer = use(ThemeContext);
  const scheme = useColorScheme({ isActive: isPair(given) });
  const loaded = useSourceFile(src, parseTheme, watching, refuseFile);
  const { write } = useStderr();
  const warnings = loaded?.warnings?.join('\n');
  useEffect(() => {
    if (warnings) write(`${warnings}\n`);
  }, [warnings, write]);
  const chosen = toTheme(loaded ?? (isPair(given) ? given[scheme] : given) ?? outer?.chosen ?? 'default');
  const outerDefaults = outer?.defaults;

  const [complete, all] = useMemo(() => {
    const layers = defaults && outerDefaults ? mergeLayers(outerDefaults, defaults) : (defaults ?? outerDefaults);
    return [layers ? withDefaults(chosen, layers) : chosen, layers] as const;
  }, [chosen, defaults, outerDefaults]);
  const theme = adaptTheme(complete, useTerminalColors({ isActive: followsTerminal(complete) }));

  const context = useMemo(() => {
    // Widgets name the colour of their selected row so, to let a stylesheet's `accent-color` replace it.
    const color = (token: string): string | undefined =>
      own(theme.tokens, token) ?? (token === 'active_selected.color' ? theme.styles.active_selected?.color : undefined);
    return { theme, chosen, defaults: all, resolver: { color } };
  }, [theme, chosen, all]);

  return (
    <ThemeContext value={context}>
      <StyleScope resolver={context.resolver}>{fill ? <Box defaultStyle={FILL}>{children}</Box> : children}</StyleScope>
    </ThemeContext>
  );
}

const FILL = { flexGrow: 1, flexDirection: 'column', color: 'text.primary', backgroundColor: 'bg.base' } as const;

/** The theme that holds here: that of the nearest `ThemeProvider`, or the default one in the terminal's colours. */
export function useTheme(): Theme {
  const provided = use(ThemeContext)?.theme;
  const colors = useTerminalColors({ isActive: provided === undefined });
  return provided ?? adaptTheme(getTheme('default'), colors);
}
