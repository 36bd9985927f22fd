import { INHERIT } from '../color/color.js';
import { defaultTokens } from '../color/default-tokens.js';
import { type ColorDepth, degrade } from '../color/degrade.js';
import { resolveStyle, type Styled } from '../style/resolve.js';
import type { TextStyle } from '../style/style.js';
import { detectColorDepth } from '../terminal/capabilities.js';
import { NO_PEN } from './pen.js';
import { penChange } from './to-ansi.js';

const OUTSIDE_AN_APP: Styled = {
  isBox: false,
  scope: undefined,
  tree: {
    ambiguousWidth: 1,
    palette: { tokens: defaultTokens, tokensConsulted: false },
    warn(message): void {
      throw new Error(message.replace(', and is ignored', ''));
    },
  },
};

/**
 * Puts a string in colour codes, for plain output or for a `Transform`. The depth defaults to what suits
 * `process.stdout`; with `'none'` the string is returned as it is. An unknown colour throws.
 */
export function styleText(
  text: string,
  style: TextStyle,
  depth: ColorDepth = detectColorDepth(process.env, Boolean(process.stdout.isTTY)),
): string {
  const resolved = resolveStyle(style, OUTSIDE_AN_APP);
  if (depth === 'none' || text === '') return text;
  const [fg, bg] = [resolved.fg, resolved.bg].map((color) => (color === INHERIT ? color : degrade(color, depth)));
  const pen = { ...resolved, fg, bg };
  return penChange(NO_PEN, pen) + text + penChange(pen, NO_PEN);
}
