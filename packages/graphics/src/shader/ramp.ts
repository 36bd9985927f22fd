import { splitGraphemes } from '@tessera/react';

/** The brightness of a colour whose channels go from 0 to 255, from 0 to 1. */
export const luminanceOf = (red: number, green: number, blue: number): number =>
  (0.2126 * red + 0.7152 * green + 0.0722 * blue) / 255;

/** Picks from characters that go from dark to bright, by a brightness from 0 to 1. It gives code points. */
export function createRamp(characters: string): (luminance: number) => number {
  const points = splitGraphemes(characters || ' ').map((grapheme) => grapheme.codePointAt(0) ?? 32);
  return (luminance) => points[Math.min(points.length - 1, Math.floor(luminance * points.length))];
}
