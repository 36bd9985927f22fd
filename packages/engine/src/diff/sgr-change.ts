import { type Color, DEFAULT_COLOR, isIndexed } from '../color/color.js';
import { BOLD, DIM, UNDERLINE, UNDERLINE_SHIFT } from '../grid/cell.js';
import { ATTRIBUTE_CODES } from '../text/sgr.js';

/** Hands over the SGR parameters for a colour. `base` is 30 for the foreground and 40 for the background. */
export function colorParameters(color: Color, base: number, to: { parameter(value: number): void }): void {
  const low = color & 255;
  if (color === DEFAULT_COLOR) to.parameter(base + 9);
  else if (isIndexed(color) && low < 16) to.parameter(low < 8 ? base + low : base + 52 + low);
  else {
    to.parameter(base + 8);
    if (isIndexed(color)) to.parameter(5);
    else {
      to.parameter(2);
      to.parameter((color >> 16) & 255);
      to.parameter((color >> 8) & 255);
    }
    to.parameter(low);
  }
}

function colorCode(color: Color, base: number): string {
  const parameters: number[] = [];
  colorParameters(color, base, { parameter: (value) => parameters.push(value) });
  return parameters.join(';');
}

function codes(fg: Color, bg: Color, attrs: number, toFg: Color, toBg: Color, toAttrs: number): string {
  let result = '';
  if (attrs !== toAttrs) {
    let current = attrs;
    for (const [bit, , off] of ATTRIBUTE_CODES) {
      if ((current & bit & ~toAttrs) === 0) continue;
      result += `;${off}`;
      // One code turns off both bold and dim.
      current &= off === 22 ? ~(BOLD | DIM) : ~bit;
    }
    for (const [bit, on] of ATTRIBUTE_CODES) if (toAttrs & bit & ~current) result += `;${on}`;
    if ((attrs ^ toAttrs) & UNDERLINE) {
      const style = (toAttrs & UNDERLINE) >> UNDERLINE_SHIFT;
      result += style === 0 ? ';24' : style === 1 ? ';4' : `;4:${style}`;
    }
  }
  if (fg !== toFg) result += `;${colorCode(toFg, 30)}`;
  if (bg !== toBg) result += `;${colorCode(toBg, 40)}`;
  return result;
}

/**
 * The shortest SGR sequence from one style to another. Without `mayReset` it only undoes what it has to, so that
 * the result can be nested in other coloured text.
 */
export function sgrChange(
  fg: Color,
  bg: Color,
  attrs: number,
  toFg: Color,
  toBg: Color,
  toAttrs: number,
  mayReset: boolean,
): string {
  const direct = codes(fg, bg, attrs, toFg, toBg, toAttrs).slice(1);
  if (direct === '') return '';
  if (!mayReset) return `\x1b[${direct}m`;
  const fresh = codes(0, 0, 0, toFg, toBg, toAttrs);
  if (fresh === '') return '\x1b[m';
  return fresh.length + 1 < direct.length ? `\x1b[0${fresh}m` : `\x1b[${direct}m`;
}

/** Starts a link, or ends one if the target is empty. */
export const linkSequence = (url: string, keys = ''): string => `\x1b]8;${keys};${url}\x1b\\`;
