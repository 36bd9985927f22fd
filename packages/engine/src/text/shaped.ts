import type { Pen } from './pen.js';

export const TAB_STOP = 8;

/** The unit of the column behind a wide character. */
export const VOID_UNIT = 0;
/** The unit of a character that does not fit in one UTF-16 unit. Its text is in `clusters`. */
export const CLUSTER_UNIT = 1;

/** A style that holds from `start` to the start of the next run. */
export interface Run {
  readonly start: number;
  readonly pen: Pen;
}

/**
 * Text laid out as a string with exactly one unit for each column, and `\n` between lines. Most text is its own shape,
 * a width is a subtraction, and wrapping can use the engine's native string searches.
 */
export interface Shaped {
  readonly units: string;
  readonly clusters: Map<number, string> | undefined;
  /** The columns before which the text had a soft hyphen or a zero-width space. */
  readonly breaks?: Map<number, 'hyphen' | 'space'>;
  /** Absent if the text has no styles of its own. Otherwise the first starts at 0. */
  readonly runs: Run[] | undefined;
  /** The text that it was made from, unless that is `units`. */
  readonly source?: string;
}

/** The index of the run that holds a position. */
export function runAt(runs: Run[], position: number): number {
  let low = 0;
  let high = runs.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (runs[middle].start <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The plain text of some columns. */
export function textOf({ units, clusters }: Shaped, from: number, to: number): string {
  return units.slice(from, to).replace(/[\0\x01]/g, (_, index: number) => clusters?.get(from + index) ?? '');
}
