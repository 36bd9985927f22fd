import { type ColorDepth, styleText, type TextStyle, toRgb } from '@tessera/react';
import { formatHex } from '../color/color-math.js';
import { own } from './resolve-theme.js';
import type { Theme } from './theme.js';

/** The name of a token as a custom property: `--accent-primary`, `--code-line-number`. */
export const variableOf = (token: string): string => `--${token.replace(/[^a-zA-Z\d]/g, '-')}`;

/** A token's colour where the terminal's own mean nothing. Those get xterm's values. */
function hexOf(theme: Theme, token: string, color = theme.color(token)): string {
  if (color === 'default') return token.startsWith('bg.') === (theme.variant === 'light') ? '#ffffff' : '#000000';
  const rgb = toRgb(color);
  return rgb ? formatHex(rgb) : color;
}

/** The options of `toCss`. */
export interface ToCssOptions {
  /** Also writes a class for each of the theme's styles. @default false */
  readonly classes?: boolean;
  /** What the name of each class starts with. @default 'theme-' */
  readonly classPrefix?: string;
}

const ruleOf = (selector: string, lines: readonly string[]): string =>
  `${selector} {\n${lines.map((line) => `  ${line};\n`).join('')}}\n`;

/** A theme's file may name a style anything, and CSS would read most signs as syntax. */
const classOf = (name: string): string =>
  `.${name.replace(/^-?\d|^-$|[^\w\u00a0-\uffff-]/g, (found) => [...found].map((sign) => `\\${sign.charCodeAt(0).toString(16).padStart(6, '0')}`).join(''))}`;

function declarationsOf(theme: Theme, style: TextStyle): string[] {
  const text = style.color && hexOf(theme, 'text.primary', style.color);
  const back = style.backgroundColor && hexOf(theme, 'bg.base', style.backgroundColor);
  const [color, background] = style.inverse
    ? [back ?? hexOf(theme, 'bg.base'), text ?? hexOf(theme, 'text.primary')]
    : [text, back];
  const shape =
    { curly: 'wavy', single: '' }[String(style.underline)] ?? (typeof style.underline === 'string' && style.underline);
  const decoration = [
    style.underline && 'underline',
    style.strikethrough && 'line-through',
    style.blink && 'blink',
    shape,
  ];
  return Object.entries({
    color,
    'background-color': background,
    'font-weight': style.bold && 'bold',
    'font-style': style.italic && 'italic',
    'text-decoration': decoration.filter(Boolean).join(' '),
    opacity: style.dimColor && '0.6',
    visibility: style.hidden && 'hidden',
  }).flatMap(([name, value]) => (value ? `${name}: ${value}` : []));
}

/** A theme's tokens and gradients as CSS custom properties, and its styles as classes, for a web page that goes with the app. */
export function toCss(theme: Theme, selector = ':root', options: ToCssOptions = {}): string {
  const { classes = false, classPrefix = 'theme-' } = options;
  const lines = [
    ...Object.keys(theme.tokens).map((token) => `${variableOf(token)}: ${hexOf(theme, token)}`),
    ...Object.entries(theme.gradients).map(
      ([name, { stops }]) =>
        `${variableOf(`gradient.${name}`)}: linear-gradient(to right, ${stops.map((stop) => hexOf(theme, '', stop)).join(', ')})`,
    ),
  ];
  // Several themes may be on one page, each under its selector.
  const scope = selector === ':root' ? '' : selector.includes(',') ? `:is(${selector}) ` : `${selector} `;
  const rules = Object.entries(classes ? theme.styles : {}).map(([name, style]) =>
    ruleOf(scope + classOf(classPrefix + name.replace(/[\s._]/g, '-')), declarationsOf(theme, style)),
  );
  return [ruleOf(selector, lines), ...rules].join('\n');
}

/** A TextMate theme, in the form that Shiki takes. */
export interface ShikiTheme {
  name: string;
  type: 'light' | 'dark';
  fg: string;
  bg: string;
  settings: { scope?: string[]; settings: { foreground?: string; background?: string; fontStyle?: string } }[];
}

const SCOPES = {
  'code.comment': 'comment punctuation.definition.comment',
  'code.string': 'string markup.inline.raw',
  'code.number': 'constant.numeric constant.language constant.character entity.other.attribute-name',
  'code.keyword': 'keyword storage variable.language entity.name.tag markup.heading',
  'code.function': 'entity.name.function support.function support.type.property-name markup.underline.link',
  'code.type': 'entity.name.type entity.name.class entity.other.inherited-class support.type support.class',
  'text.primary': 'keyword.operator meta.template.expression',
  success: 'markup.inserted',
  error: 'markup.deleted invalid',
};

/** A theme as a syntax theme. `colorOf` says what stands for each token. @default its `#rrggbb` */
export function toShikiTheme(theme: Theme, colorOf = (token: string): string => hexOf(theme, token)): ShikiTheme {
  const [fg, bg] = [colorOf('text.primary'), colorOf('bg.code')];
  return {
    name: theme.id,
    type: theme.variant ?? 'dark',
    fg,
    bg,
    settings: [
      { settings: { foreground: fg, background: bg } },
      ...Object.entries(SCOPES).map(([token, scopes]) => ({
        scope: scopes.split(' '),
        settings: { foreground: colorOf(token) },
      })),
      ...['bold', 'italic'].map((fontStyle) => ({ scope: [`markup.${fontStyle}`], settings: { fontStyle } })),
    ],
  };
}

/**
 * Colours a string for ordinary output, with a theme's style, one of its tokens, or props of your own. The depth
 * defaults to what suits `process.stdout`, so a pipe gets the plain string.
 */
export function paint(theme: Theme, style: string | TextStyle, text: string, depth?: ColorDepth): string {
  const props =
    typeof style !== 'string'
      ? style
      : own(theme.tokens, style) && !own(theme.styles, style)
        ? { color: style }
        : theme.style(style);
  const [color, backgroundColor] = [props.color, props.backgroundColor].map(
    (value) => value && (own(theme.tokens, value) ?? value),
  );
  return styleText(text, { ...props, color, backgroundColor }, depth);
}
