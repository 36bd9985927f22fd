import { toNumber } from '../scale.js';
import type { ChartSeries } from './chart-types.js';

/** The values of a series from `start` to before `end`. */
export interface Samples extends Pick<ChartSeries, 'data' | 'x'> {
  readonly start: number;
  readonly end: number;
}

export function xAt({ x }: Samples, index: number): number {
  if (!x) return index;
  const given: unknown = x[index];
  return given instanceof Date ? given.getTime() : toNumber(given);
}

/** The indexes of the samples nearest to an x: the first at it, the last below it and the first above it, or -1. */
export function samplesAround(
  samples: Samples,
  x: number,
): { at: number; below: number; above: number; count: number } {
  const { start, end } = samples;
  const found = { at: -1, below: -1, above: -1, count: 0 };
  let [low, high] = [-Infinity, Infinity];
  // A scatter plot is in no order, so only indexes can be looked up.
  const from = samples.x ? start : Math.max(start, Math.min(Math.floor(x), end) - 1);
  const to = samples.x ? end : Math.min(end, from + 3);
  for (let index = from; index < to; index++) {
    const each = xAt(samples, index);
    if (each === x && found.count++ === 0) found.at = index;
    if (each < x && each > low) {
      low = each;
      found.below = index;
    } else if (each > x && each < high) {
      high = each;
      found.above = index;
    }
  }
  return found;
}

/** The places of the first series if they ascend and all the others have the same, which spares a sort. */
function sharedPlaces([first, ...others]: readonly Samples[]): Float64Array | undefined {
  if (!first || others.some(({ start, end }) => start !== first.start || end !== first.end)) return undefined;
  const places = new Float64Array(first.end - first.start);
  const distinct = others.filter(({ x }) => x !== first.x);
  let last = -Infinity;
  for (let index = first.start; index < first.end; index++) {
    const x = xAt(first, index);
    if (!(x > last && x < Infinity)) return undefined;
    for (const other of distinct) if (xAt(other, index) !== x) return undefined;
    places[index - first.start] = x;
    last = x;
  }
  return places;
}

/** Each x that some series has, once and in ascending order. */
export function allPlaces(series: readonly Samples[]): Float64Array {
  const shared = sharedPlaces(series);
  if (shared) return shared;
  const all = new Float64Array(series.reduce((count, { start, end }) => count + end - start, 0));
  let length = 0;
  for (const samples of series) {
    for (let index = samples.start; index < samples.end; index++) {
      const x = xAt(samples, index);
      if (Number.isFinite(x)) all[length++] = x;
    }
  }
  const sorted = all.subarray(0, length).sort();
  let kept = 0;
  for (let index = 0; index < length; index++)
    if (kept === 0 || sorted[index] !== sorted[kept - 1]) sorted[kept++] = sorted[index];
  return sorted.subarray(0, kept);
}
