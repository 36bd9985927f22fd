import { clamp } from '@tessera/support';

/** A stretch of values. While it holds none, `min` is above `max`. */
export interface Extent {
  readonly min: number;
  readonly max: number;
}

/** Ends that the user has fixed. */
export interface Limits {
  readonly min?: number;
  readonly max?: number;
}

/** The extent of the finite ones among some numbers. */
export function extentOf(values: Iterable<number>): Extent {
  let [min, max] = [Infinity, -Infinity];
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return { min, max };
}

/** A stretch that can be drawn: finite and not empty, with the user's ends where those are usable. */
export function domainOf(data: Extent, limits: Limits = {}): Extent {
  const [low, high] = [limits.min, limits.max].map((end) => (Number.isFinite(end) ? end : undefined));
  const hasData = data.min <= data.max;
  const min = low ?? (hasData ? data.min : 0);
  const max = high ?? (hasData ? data.max : 1);
  // Values that differ only by rounding, such as 0.3 and 0.1 + 0.2, are one constant.
  if (max / 2 - min / 2 > Math.abs(max) * (2 * Number.EPSILON)) return { min, max };
  const room = (end: number): number => Math.max(Math.abs(end) / 2, end === 0 ? 1 : Number.MIN_VALUE);
  const finite = (end: number): number => clamp(end, -Number.MAX_VALUE, Number.MAX_VALUE);
  // Nothing but zeros lies at the start, where any other constant is in the middle.
  if (low !== undefined || (high === undefined && min === 0)) return { min, max: finite(min + room(min)) };
  return { min: finite(max - room(max)), max: high ?? finite(max + room(max)) };
}

/** Where a value lies, from 0 at the minimum to 1 at the maximum. Halving first keeps huge differences finite. */
export const fractionOf = (value: number, { min, max }: Extent): number => (value / 2 - min / 2) / (max / 2 - min / 2);

/** A missing value, such as `null` or a hole, is not a zero. */
export const toNumber = (value: unknown): number => (typeof value === 'number' ? value : Number.NaN);
