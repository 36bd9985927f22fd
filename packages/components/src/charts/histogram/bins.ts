import { clamp } from '@tessera/support';
import type { AxisScale } from '../chart/axis-scale.js';
import type { Binned } from '../chart/chart.js';
import { domainOf, type Extent, type Limits, toNumber } from '../scale.js';
import { multiples, roundSteps } from '../ticks.js';

/** Values, counted. */
export interface Bins extends Binned {
  readonly counts: Float64Array;
  /** Where each bin's middle is on the axis. */
  readonly middles: readonly number[];
}

/** More bars than this are too thin to tell apart in most windows. */
const MAX_DEFAULT_BINS = 40;
const MAX_BINS = 10_000;

export function checkBins(bins: number | readonly number[] | undefined, { placeOf }: AxisScale): void {
  if (bins === undefined) return;
  const count = typeof bins === 'number' ? bins : bins.length - 1;
  const rises =
    typeof bins === 'number' || bins.every((edge, at) => Number.isFinite(placeOf(edge)) && !(edge <= bins[at - 1]));
  if (Number.isInteger(count) && count >= 1 && count <= MAX_BINS && rises) return;
  throw new RangeError(
    `Histogram's bins must be a count from 1 to ${MAX_BINS}, or as many bins' edges in ascending order (above 0 on a log axis), but it is ${String(bins).slice(0, 80)}`,
  );
}

function evenEdges({ min, max }: Extent, count: number): number[] {
  // The rounding makes an edge 0.3 and not 0.30000000000000004, so that a value of 0.3 is in the bin that it starts.
  const between = (share: number): number => Number((min * (1 - share) + max * share).toPrecision(15));
  return [min, ...Array.from({ length: count - 1 }, (_, index) => between((index + 1) / count)), max];
}

/** Round edges, about as many as Rice's rule gives. The last is above the greatest value, which so has a bin like any other. */
function roundEdges(places: Extent, size: number, leastStep: number): number[] {
  const wanted = clamp(Math.ceil(2 * Math.cbrt(size)) * 1.5, 2, MAX_DEFAULT_BINS);
  const step = Math.max(roundSteps(domainOf(places), wanted)[0], leastStep);
  const edges = multiples({ min: places.min - step, max: places.max + step }, step);
  const [first, last] = [
    edges.findLastIndex((edge) => edge <= places.min),
    edges.findIndex((edge) => edge > places.max),
  ];
  // Near the limits of floating point there are no round numbers.
  return first >= 0 && last > first && Number.isFinite(edges[last])
    ? edges.slice(first, last + 1)
    : evenEdges(domainOf(places), 1);
}

/** Counts values into bins. A bin has its lower edge, and the last has its upper one too. NaN counts as missing. */
export function countBins(
  data: ArrayLike<number>,
  bins: number | readonly number[] | undefined,
  limits: Limits,
  scale: AxisScale,
): Bins {
  const { min: low = -Infinity, max: high = Infinity } = limits;
  const counted = (value: number): boolean =>
    value >= low && value <= high && Number.isFinite(value) && (value > 0 || scale.kind !== 'log');
  let [min, max, size, isWhole] = [Infinity, -Infinity, 0, true];
  for (let index = 0; index < data.length; index++) {
    const value = toNumber(data[index]);
    if (!counted(value)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
    isWhole &&= Number.isInteger(value);
    size++;
  }

  const edgesFor = (count: number | undefined): number[] => {
    const [from, to] = [counted(low) ? low : min, counted(high) ? high : max];
    const places = { min: scale.placeOf(from), max: scale.placeOf(to) };
    const all = count
      ? evenEdges(domainOf(places), count)
      : roundEdges(places, size, isWhole && scale.kind !== 'log' ? 1 : 0);
    const values = all.map(scale.valueAt);
    // A logarithm and its inverse do not quite cancel.
    values[0] = Math.min(values[0], from);
    values[values.length - 1] = Math.max(values[values.length - 1], to);
    // A value on a fixed end would otherwise get a bin beyond the axis.
    if (values.length > 2 && values[values.length - 2] >= high) values.pop();
    return [...new Set(values)];
  };
  const edges = typeof bins === 'object' ? bins : size > 0 ? edgesFor(bins) : [];
  const counts = new Float64Array(Math.max(0, edges.length - 1));
  let outside = 0;
  for (let index = 0; index < data.length; index++) {
    const value = toNumber(data[index]);
    if (!(counted(value) && value >= edges[0] && value <= edges[counts.length])) {
      if (!Number.isNaN(value)) outside++;
      continue;
    }
    let first = 0;
    let last = counts.length - 1;
    while (first < last) {
      const middle = (first + last + 1) >> 1;
      if (edges[middle] <= value) first = middle;
      else last = middle - 1;
    }
    counts[first]++;
  }
  const middles = Array.from(counts, (_, at) =>
    scale.valueAt(scale.placeOf(edges[at]) / 2 + scale.placeOf(edges[at + 1]) / 2),
  );
  return { edges, counts, middles, outside, isWhole: isWhole && edges.every(Number.isInteger) };
}
