// The one step from props to the numbers that painting uses.
import { type Color, INHERIT } from '../color/color.js';
import type { Palette } from '../color/palette.js';
import { parseColor } from '../color/parse-color.js';
import { asciiFallback } from '../grid/ascii-fallback.js';
import { BLINK, BOLD, DIM, HIDDEN, INVERSE, ITALIC, STRIKETHROUGH, UNDERLINE, UNDERLINE_SHIFT } from '../grid/cell.js';
import type { AmbiguousWidth } from '../text/clusters.js';
import { type Pen, safeLink } from '../text/pen.js';
import { shapeString } from '../text/shape.js';
import { BORDER_PARTS, BORDERS } from './borders.js';
import type { StyleResolver } from './resolver.js';
import type { Style, TextStyle } from './style.js';

export interface Border {
  /** Clockwise from the top left. */
  readonly chars: readonly number[];
  // The pen of each side that is drawn.
  readonly top: Pen | undefined;
  readonly right: Pen | undefined;
  readonly bottom: Pen | undefined;
  readonly left: Pen | undefined;
}

/** A node's style, ready to paint with. */
export interface ResolvedStyle extends Pen {
  /** Inherited attributes that the node turns off. */
  readonly unset: number;
  readonly opacity: number;
  readonly selectable: boolean | undefined;
  readonly border: Border | undefined;
}

/** What resolving needs to know of a node. */
export interface Styled {
  readonly isBox: boolean;
  readonly scope: StyleResolver | undefined;
  /** What its scope has given it. */
  readonly cascaded?: Style & { readonly accentColor?: string };
  readonly tree: {
    readonly ambiguousWidth: AmbiguousWidth;
    readonly palette: Pick<Palette, 'tokens' | 'tokensConsulted'>;
    warn(message: string): void;
  };
}

/** The bits of a cell that each of `Text`'s attributes stands for. */
export const ATTRIBUTE_BITS = {
  bold: BOLD,
  dimColor: DIM,
  italic: ITALIC,
  blink: BLINK,
  inverse: INVERSE,
  hidden: HIDDEN,
  strikethrough: STRIKETHROUGH,
  underline: UNDERLINE,
};
const ATTRIBUTES = new Map(Object.entries(ATTRIBUTE_BITS));
const UNDERLINES: unknown[] = [false, 'single', 'double', 'curly', 'dotted', 'dashed'];

/** The tokens that a stylesheet's `accent-color` replaces. */
const ACCENTS = new Set(['accent.primary', 'border.focused', 'active_selected.color']);

function tokenColor(given: string, { scope, cascaded, tree: { palette } }: Styled): Color | undefined {
  const accent = cascaded?.accentColor;
  const token = accent !== undefined && ACCENTS.has(given) ? accent : given;
  let value = scope?.color?.(token);
  if (value === undefined && Object.hasOwn(palette.tokens, token)) {
    palette.tokensConsulted = true;
    value = palette.tokens[token];
  }
  return parseColor(value ?? token);
}

export function resolveColor(value: string | undefined, node: Styled): Color {
  if (!value) return INHERIT;
  const color = typeof value === 'string' ? (parseColor(value) ?? tokenColor(value, node)) : undefined;
  if (color !== undefined) return color;
  node.tree.warn(
    `The colour "${value}" is unknown, and is ignored. Use a name such as "green", #rrggbb, rgb(r, g, b) or a theme's token.`,
  );
  return INHERIT;
}

function borderChars(style: NonNullable<Style['borderStyle']>, node: Styled): number[] {
  const { ambiguousWidth } = node.tree;
  const isNamed = typeof style !== 'object';
  if (isNamed && !Object.hasOwn(BORDERS, style)) {
    node.tree.warn(
      `The border "${style}" is unknown, and is drawn as "single". Use one of: ${Object.keys(BORDERS).join(', ')}.`,
    );
    return borderChars('single', node);
  }
  return BORDER_PARTS.map((part, index) => {
    const { units } = shapeString(isNamed ? BORDERS[style][index] : String(style[part] ?? ''), 1);
    const char = units.length === 1 && units >= ' ' ? units.charCodeAt(0) : 32;
    if (char === 32 && units.trim() !== '')
      node.tree.warn(`The border's ${part} must be one narrow character, and is left blank.`);
    // Line-drawing characters are of ambiguous width, so where those are wide they cannot frame anything.
    return ambiguousWidth === 2 ? asciiFallback(char) : char;
  });
}

/** The characters of the built-in borders, where line-drawing characters are narrow. */
const namedChars = new Map<unknown, readonly number[]>();

function charsOf(style: NonNullable<Style['borderStyle']>, node: Styled): readonly number[] {
  if (node.tree.ambiguousWidth === 2 || typeof style !== 'string' || !Object.hasOwn(BORDERS, style))
    return borderChars(style, node);
  if (!namedChars.has(style)) namedChars.set(style, borderChars(style, node));
  return namedChars.get(style) as readonly number[];
}

function resolveBorder(style: Style, node: Styled): Border | undefined {
  if (!style.borderStyle) return undefined;
  const { borderColor, borderBackgroundColor, borderDimColor } = style;
  const side = (isDrawn?: boolean, color?: string, background?: string, isDim?: boolean): Pen | undefined =>
    isDrawn === false
      ? undefined
      : {
          fg: resolveColor(color ?? borderColor, node),
          bg: resolveColor(background ?? borderBackgroundColor, node),
          attrs: (isDim ?? borderDimColor) ? DIM : 0,
          link: '',
        };
  return {
    chars: charsOf(style.borderStyle, node),
    top: side(style.borderTop, style.borderTopColor, style.borderTopBackgroundColor, style.borderTopDimColor),
    right: side(style.borderRight, style.borderRightColor, style.borderRightBackgroundColor, style.borderRightDimColor),
    bottom: side(
      style.borderBottom,
      style.borderBottomColor,
      style.borderBottomBackgroundColor,
      style.borderBottomDimColor,
    ),
    left: side(style.borderLeft, style.borderLeftColor, style.borderLeftBackgroundColor, style.borderLeftDimColor),
  };
}

/** Resolves a style for a node. It visits the props that are there, which are few, not all that could be. */
export function resolveStyle(style: Style | TextStyle, node: Styled): ResolvedStyle {
  const resolved = {
    fg: INHERIT,
    bg: INHERIT,
    attrs: 0,
    link: '',
    unset: 0,
    opacity: 1,
    selectable: undefined as boolean | undefined,
    border: undefined as Border | undefined,
  };
  for (const name in style) {
    const value = (style as Record<string, unknown>)[name];
    if (value === undefined || name === 'children') continue;
    if (name === 'color') resolved.fg = resolveColor(value as string, node);
    else if (name === 'backgroundColor') resolved.bg = resolveColor(value as string, node);
    else if (name === 'borderStyle') resolved.border = node.isBox ? resolveBorder(style, node) : undefined;
    else if (name === 'href') resolved.link = value ? safeLink(String(value)) : '';
    else if (name === 'opacity') resolved.opacity = Number(value) < 1 ? Math.max(0, Number(value)) : 1;
    else if (name === 'selectable') resolved.selectable = Boolean(value);
    else {
      const bit = ATTRIBUTES.get(name) ?? 0;
      if (!value) resolved.unset |= bit;
      else resolved.attrs |= bit === UNDERLINE ? Math.max(1, UNDERLINES.indexOf(value)) << UNDERLINE_SHIFT : bit;
    }
  }
  return resolved;
}

/** A node's style, resolved once after each change. */
export function resolvedStyleOf(
  node: Styled & { readonly style: Style; resolved: ResolvedStyle | undefined },
): ResolvedStyle {
  node.resolved ??= resolveStyle(node.style, node);
  return node.resolved;
}
