import { type Color, INHERIT, indexed, rgb } from '../color/color.js';
import {
  BLINK,
  BOLD,
  DIM,
  HIDDEN,
  INVERSE,
  ITALIC,
  OVERLINE,
  STRIKETHROUGH,
  UNDERLINE,
  UNDERLINE_SHIFT,
} from '../grid/cell.js';
import type { Pen } from './pen.js';

/** Each attribute but the underline, with the SGR codes that turn it on and off. */
export const ATTRIBUTE_CODES: readonly (readonly [bit: number, on: number, off: number])[] = [
  [BOLD, 1, 22],
  [DIM, 2, 22],
  [ITALIC, 3, 23],
  [BLINK, 5, 25],
  [INVERSE, 7, 27],
  [HIDDEN, 8, 28],
  [STRIKETHROUGH, 9, 29],
  [OVERLINE, 53, 55],
];

function extendedColor(values: number[]): Color | undefined {
  if (values.some((value) => value > 255)) return undefined;
  if (values[0] === 5 && values.length === 2) return indexed(values[1]);
  if (values[0] !== 2 || values.length < 4) return undefined;
  // The colon form may name a colour space before the channels.
  const [red, green, blue] = values.slice(values.length > 4 ? 2 : 1);
  return rgb(red, green, blue);
}

/** The pen after the parameters of one SGR sequence. Resets go back to the surrounding style, not the terminal's. */
export function applySgr(pen: Pen, parameters: string): Pen {
  let { fg, bg, attrs } = pen;
  const parts = parameters.split(';');
  for (let index = 0; index < parts.length; index++) {
    const [code, ...details] = parts[index].split(':').map(Number);
    if (code === 38 || code === 48 || code === 58) {
      if (details.length === 0) {
        const count = Number(parts[index + 1]) === 2 ? 4 : 2;
        details.push(...parts.slice(index + 1, index + 1 + count).map((part) => Number.parseInt(part, 10) || 0));
        index += count;
      }
      if (code === 38) fg = extendedColor(details) ?? fg;
      if (code === 48) bg = extendedColor(details) ?? bg;
    } else if (code === 0) [fg, bg, attrs] = [INHERIT, INHERIT, 0];
    else if (code === 39) fg = INHERIT;
    else if (code === 49) bg = INHERIT;
    else if (code >= 30 && code <= 37) fg = indexed(code - 30);
    else if (code >= 40 && code <= 47) bg = indexed(code - 40);
    else if (code >= 90 && code <= 97) fg = indexed(code - 82);
    else if (code >= 100 && code <= 107) bg = indexed(code - 92);
    else if (code === 4 || code === 21 || code === 24) {
      const style = code === 24 ? 0 : code === 21 ? 2 : (details[0] ?? 1);
      attrs = (attrs & ~UNDERLINE) | ((style > 5 ? 1 : style) << UNDERLINE_SHIFT);
    } else {
      for (const [bit, on, off] of ATTRIBUTE_CODES)
        attrs = code === on ? attrs | bit : code === off ? attrs & ~bit : attrs;
    }
  }
  return { fg, bg, attrs, link: pen.link };
}
