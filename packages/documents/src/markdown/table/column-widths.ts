import { clamp } from '@tessera/support';

/** The room that the cells of a column could use. */
export interface Extent {
  /** The width of its longest line. */
  readonly line: number;
  /** The width of its longest word. */
  readonly word: number;
}

/** A column that would have to cut its words shorter than this is not worth reading. */
const MIN_CUT_WIDTH = 6;
/** A longer word, such as an address, is the first to be cut. */
const LONG_WORD = 30;

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

/** Widths between two bounds that take up some room. The narrowest column that wants more is always served first. */
function fill(least: readonly number[], most: readonly number[], room: number): number[] {
  const widths = [...least];
  for (let left = room - sum(least); left > 0; left--) {
    let next = -1;
    for (const [x, width] of widths.entries()) if (width < most[x] && (next < 0 || width < widths[next])) next = x;
    if (next < 0) break;
    widths[next]++;
  }
  return widths;
}

/** The width of each column's text: whole if it can be, else wrapped at words, else inside them. Nothing if even that fails. */
export function columnWidths(extents: readonly Extent[], room: number): number[] | undefined {
  const lines = extents.map(({ line }) => line);
  if (sum(lines) <= room) return lines;
  const words = extents.map(({ word }) => word);
  const shortened = words.map((word) => Math.min(word, LONG_WORD));
  if (sum(words) <= room) return fill(words, lines, room);
  if (sum(shortened) <= room) return fill(shortened, lines, room);
  const narrowest = words.map((word) => Math.min(word, MIN_CUT_WIDTH));
  return sum(narrowest) <= room || extents.length === 1
    ? fill(
        narrowest.map((each) => clamp(each, 1, room)),
        words,
        room,
      )
    : undefined;
}
