import { clamp } from '@tessera/support';
import { type Color, DEFAULT_COLOR, indexed, isIndexed, isPinned } from './color.js';
import { brightness, indexToHex } from './palette.js';

/** How much colour a terminal shows. `'none'` keeps bold, underline and the other attributes. */
export type ColorDepth = 'truecolor' | '256' | '16' | 'grey' | 'none';

function distance(a: number, b: number): number {
  const red = (a >> 16) - (b >> 16);
  const green = ((a >> 8) & 255) - ((b >> 8) & 255);
  const blue = (a & 255) - (b & 255);
  return 3 * red * red + 4 * green * green + 2 * blue * blue;
}

const cubeStep = (level: number): number => (level < 48 ? 0 : level < 115 ? 1 : Math.floor((level - 35) / 40));
const greyIndex = (hex: number): number => 232 + clamp(Math.round((brightness(hex) - 8) / 10), 0, 23);

/** The index that a `0xrrggbb` shows as on a terminal of 256 colours. */
export function toAnsi256(hex: number): number {
  const cube = 16 + 36 * cubeStep(hex >> 16) + 6 * cubeStep((hex >> 8) & 255) + cubeStep(hex & 255);
  const grey = greyIndex(hex);
  return distance(hex, indexToHex(grey)) < distance(hex, indexToHex(cube)) ? grey : cube;
}

// By hue, not by distance: the nearest of the sixteen to any pastel is a grey, which would lose what the colour means.
function nearestOf16(hex: number): number {
  const [red, green, blue] = [hex >> 16, (hex >> 8) & 255, hex & 255];
  const high = Math.max(red, green, blue);
  const low = Math.min(red, green, blue);
  if (high - low < 48) return high < 72 ? 0 : high < 168 ? 8 : high < 240 ? 7 : 15;
  const middle = (high + low) / 2;
  return (red > middle ? 1 : 0) | (green > middle ? 2 : 0) | (blue > middle ? 4 : 0) | (high > 220 ? 8 : 0);
}

/** The closest colour that a terminal of this depth can show. */
export function degrade(color: Color, depth: ColorDepth): Color {
  if (depth === 'truecolor' || color === DEFAULT_COLOR || isPinned(color)) return color;
  if (depth === 'none') return DEFAULT_COLOR;
  const index = isIndexed(color) ? color & 255 : -1;
  const hex = index < 0 ? color & 0xffffff : indexToHex(index);
  if (depth === 'grey') return indexed(greyIndex(hex));
  if (depth === '256') return index < 0 ? indexed(toAnsi256(hex)) : color;
  return index >= 0 && index < 16 ? color : indexed(nearestOf16(hex));
}
