import type { ColorScheme, TextStyle, ThemeToken } from '@tessera/react';
import type { ColorGradient } from '../color/gradient.js';

type Open<Name extends string> = Name | (string & Record<never, never>);

/** The styles that every theme has. */
export type StyleName =
  | 'keyword'
  | 'line_number'
  | 'selected'
  | 'active_selected'
  | 'focused_border'
  | 'unfocused_border'
  | 'success_style'
  | 'error_style'
  | 'warning_style'
  | 'info_style'
  | 'dimmed'
  | 'muted'
  | 'inline_code';

/** The gradients that every theme has. */
export type GradientName = 'primary' | 'warm' | 'success_gradient' | 'error_gradient' | 'aurora';

/** The layers of a theme. Each may refer by name to those before it. */
export interface ThemeLayers {
  /** Raw colours. */
  readonly palette?: Readonly<Record<string, string>>;
  /** Colours by purpose. A value is looked up as hex, then in the palette, then as a token. */
  readonly tokens?: Readonly<Partial<Record<Open<ThemeToken>, string>>>;
  /** Props for `Text`. A colour is looked up as hex, then as a token, then in the palette. */
  readonly styles?: Readonly<Partial<Record<Open<StyleName>, TextStyle>>>;
  /** Lists of stops, which are looked up as the colours of styles are. */
  readonly gradients?: Readonly<Partial<Record<Open<GradientName>, readonly string[]>>>;
}

/** What a theme says about itself. */
export interface ThemeMeta {
  readonly name: string;
  readonly author?: string;
  readonly description?: string;
  /** The background that it is made for. A theme in the terminal's own colours has none. */
  readonly variant?: ColorScheme;
}

/** A theme with every reference resolved. */
export interface Theme extends ThemeMeta {
  /** Its name in lower case with hyphens, or that of its file. */
  readonly id: string;
  readonly tokens: Readonly<Record<string, string>>;
  readonly styles: Readonly<Record<string, TextStyle>>;
  readonly gradients: Readonly<Record<string, ColorGradient>>;
  /** The layers as they were written, for themes that extend it. */
  readonly layers: ThemeLayers;
  /** What looks wrong in its file, if anything does, such as a misspelt key with its line and the likely one. */
  readonly warnings?: readonly string[];
  /** A token's colour: `#rrggbb`, or the name of one of the terminal's own. An unknown token throws. */
  color(token: Open<ThemeToken>): string;
  /** A style, to spread on a `Text`. An unknown name throws. */
  style(name: Open<StyleName>): TextStyle;
  /** A gradient. An unknown name throws. */
  gradient(name: Open<GradientName>): ColorGradient;
}
