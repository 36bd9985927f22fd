import { defaultTokens, type TextStyle, toRgb } from '@tessera/react';
import { formatHex } from '../color/color-math.js';
import { createGradient } from '../color/gradient.js';
import type { GradientName, StyleName, Theme, ThemeLayers, ThemeMeta } from './theme.js';
import { entryError, ThemeError } from './theme-error.js';

/** They use no background, as none suits both light and dark. `adaptTheme` adds some once the terminal's is known. */
const DEFAULT_STYLES: Record<StyleName, TextStyle> = {
  keyword: { color: 'accent.primary', bold: true },
  line_number: { color: 'code.line_number' },
  selected: { bold: true },
  active_selected: { color: 'accent.primary', bold: true },
  focused_border: { color: 'border.focused' },
  unfocused_border: { color: 'border.unfocused' },
  success_style: { color: 'success' },
  error_style: { color: 'error' },
  warning_style: { color: 'warning' },
  info_style: { color: 'info' },
  dimmed: { color: 'text.dim' },
  muted: { color: 'text.muted' },
  inline_code: { color: 'code.string', backgroundColor: 'bg.code' },
};

const DEFAULT_GRADIENTS: Record<GradientName, string[]> = {
  primary: ['accent.primary', 'accent.secondary'],
  warm: ['error', 'warning'],
  success_gradient: ['success', 'info'],
  error_gradient: ['error', 'accent.tertiary'],
  aurora: ['accent.primary', 'accent.tertiary', 'error', 'warning', 'success'],
};

export const own = <Value>(
  record: Readonly<Partial<Record<string, Value>>> | undefined,
  key: string,
): Value | undefined => (record && Object.hasOwn(record, key) ? record[key] : undefined);

const mapValues = <From, To>(
  record: Readonly<Partial<Record<string, From>>>,
  convert: (value: From, key: string) => To,
): Record<string, To> =>
  Object.fromEntries(
    Object.entries(record).flatMap(([key, value]) => (value === undefined ? [] : [[key, convert(value, key)]])),
  );

/** RGB in any notation becomes `#rrggbb`. The terminal's own colours keep their names. */
function literal(value: string): string | undefined {
  const rgb = toRgb(value);
  return rgb && (/^\s*(#|rgb)/i.test(value) ? formatHex(rgb) : value);
}

/** Resolves the layers of a theme, over the default theme for all that they leave out. */
export function resolveTheme(
  id: string,
  meta: ThemeMeta,
  layers: ThemeLayers,
  inherited: Readonly<Partial<Record<string, string>>> = defaultTokens,
): Theme {
  const fail = (section: string, key: string, value: string): never => {
    const isColor = section === 'palette' || /^\s*(#|rgba?\()/i.test(value);
    const cause = value.startsWith('#')
      ? 'is not a colour: write #rgb or #rrggbb'
      : section === 'palette'
        ? 'is not a colour'
        : 'is neither a colour, nor in the palette, nor a token';
    throw entryError(section, key, `"${value}" ${cause}.`, isColor ? 'bad-color' : 'unknown-reference');
  };
  const palette = mapValues(layers.palette ?? {}, (value, key) => literal(value) ?? fail('palette', key, value));

  const resolved = new Map<string, string>();
  // A loop, not recursion, since a file can make a chain of any length.
  const resolveToken = (token: string): string => {
    const chain = new Set<string>();
    let color = resolved.get(token);
    for (let key = token; color === undefined; ) {
      chain.add(key);
      const value = own(layers.tokens, key);
      if (value === undefined) color = own(inherited, key);
      else if (own(palette, value)) color = palette[value];
      else if (!isToken(value) || (value === key && literal(value)))
        color = literal(value) ?? fail('tokens', key, value);
      else if (chain.has(value))
        throw entryError(
          'tokens',
          key,
          `The tokens form a cycle: ${[...chain, value].slice(-12).join(' → ')}.`,
          'cycle',
        );
      else [key, color] = [value, resolved.get(value)];
    }
    for (const key of chain) resolved.set(key, color);
    return color;
  };
  const isToken = (name: string): boolean => (own(layers.tokens, name) ?? own(inherited, name)) !== undefined;
  const tokens = mapValues({ ...inherited, ...mapValues(layers.tokens ?? {}, String) }, (_, token) =>
    resolveToken(token),
  );

  const lookUp = (section: string, key: string, value: string): string =>
    own(tokens, value) ?? own(palette, value) ?? literal(value) ?? fail(section, key, value);
  const styles = mapValues(
    { ...DEFAULT_STYLES, ...layers.styles },
    (style: TextStyle, key): TextStyle => ({
      ...style,
      ...(style.color && { color: lookUp('styles', key, style.color) }),
      ...(style.backgroundColor && { backgroundColor: lookUp('styles', key, style.backgroundColor) }),
    }),
  );
  const gradients = mapValues({ ...DEFAULT_GRADIENTS, ...layers.gradients }, (stops: readonly string[], key) => {
    if (stops.length === 0) throw entryError('gradients', key, 'A gradient needs at least one stop.');
    return createGradient(stops.map((stop) => lookUp('gradients', key, stop)));
  });

  const getter =
    <Value>(kind: string, record: Record<string, Value>) =>
    (name: string): Value => {
      const value = own(record, name);
      if (value === undefined) throw new ThemeError('not-found', `The theme "${meta.name}" has no ${kind} "${name}".`);
      return value;
    };
  const { name, author, description, variant } = meta;
  return {
    id,
    name,
    author,
    description,
    variant,
    tokens,
    styles,
    gradients,
    layers,
    color: getter('token', tokens),
    style: getter('style', styles),
    gradient: getter('gradient', gradients),
  };
}

/** Lays one set of layers over another, entry by entry. */
export const mergeLayers = (under: ThemeLayers, over: ThemeLayers): ThemeLayers => ({
  palette: { ...under.palette, ...over.palette },
  tokens: { ...under.tokens, ...over.tokens },
  styles: { ...under.styles, ...over.styles },
  gradients: { ...under.gradients, ...over.gradients },
});

/** The id for a name: `Catppuccin Frappé` and `catppuccin_frappe` both give `catppuccin-frappe`. */
export const toId = (name: string): string =>
  name
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, '-');
