import { alphaOf, DEFAULT_COLOR, isIndexed } from './color.js';
import { indexToHex } from './palette.js';
import { parseColor } from './parse-color.js';

/** A colour's channels, each from 0 to 255, and its opacity from 0 to 1. */
export interface Rgb {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
  /** False for one of the terminal's own colours, whose channels are only a guess. */
  readonly isExact: boolean;
}

/** The channels of a colour, or `undefined` if the text is none. A token is none: ask its theme first. */
export function toRgb(text: string): Rgb | undefined {
  const color = parseColor(text);
  if (color === undefined) return undefined;
  const index = color === DEFAULT_COLOR ? 7 : isIndexed(color) ? color & 255 : undefined;
  const hex = index === undefined ? color : indexToHex(index);
  return {
    red: (hex >> 16) & 255,
    green: (hex >> 8) & 255,
    blue: hex & 255,
    alpha: alphaOf(color),
    isExact: (index ?? 16) >= 16,
  };
}
