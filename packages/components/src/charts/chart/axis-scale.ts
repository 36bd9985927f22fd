import type { Extent } from '../scale.js';
import { formatterFor, multiples, roundSteps } from '../ticks.js';

/** How values lie along an axis, and how they are written. A domain is in places, and a tick is a value. */
export interface AxisScale {
  readonly kind: 'linear' | 'log' | 'time';
  /** Equal distances between places are equal on the screen. NaN for a value that has no place. */
  readonly placeOf: (value: number) => number;
  readonly valueAt: (place: number) => number;
  /** Sets of round ticks, from about `count` of them to ever fewer. With `isWhole`, none is a fraction. */
  readonly ticks: (domain: Extent, count: number, isWhole?: boolean) => Iterable<number[]>;
  /** Writes these ticks, in short. */
  readonly formatter: (ticks: readonly number[]) => (value: number) => string;
  /** Writes one value in full. */
  readonly describe: (value: number) => string;
}

export interface Scales {
  readonly x: AxisScale;
  readonly y: AxisScale;
}

/** Without the digits that nobody reads: six significant ones are kept, and two after the point in any case. */
export function tidy(value: number): number {
  if (!Number.isFinite(value) || Number.isInteger(value)) return value;
  return Number(Math.abs(value) >= 10_000 ? value.toFixed(2) : value.toPrecision(6));
}

const same = (value: number): number => value;

export const LINEAR: AxisScale = {
  kind: 'linear',
  placeOf: same,
  valueAt: same,
  ticks: (domain, count, isWhole) =>
    roundSteps(domain, count).map((step) => multiples(domain, Math.max(step, isWhole ? 1 : 0))),
  formatter: formatterFor,
  describe: (value) => String(tidy(value)).replace('Infinity', '∞'),
};

/** `10 ** -5` is not quite 0.00001. */
const powerOfTen = (place: number): number => (Number.isInteger(place) ? Number(`1e${place}`) : 10 ** place);

function* logTicks(domain: Extent, count: number, isWhole?: boolean): Iterable<number[]> {
  const decades = domain.max - domain.min;
  const values = { min: powerOfTen(domain.min), max: powerOfTen(domain.max) };
  if (decades < 1) {
    yield* LINEAR.ticks(values, count, isWhole);
    return;
  }
  if (decades * 3 <= count) {
    yield multiples({ min: Math.floor(domain.min), max: domain.max }, 1)
      .flatMap((power) => [1, 2, 5].map((factor) => Number(`${factor}e${power}`)))
      .filter((value) => !isWhole || value >= 1);
  }
  for (const powers of LINEAR.ticks(domain, count, true)) yield powers.map(powerOfTen);
}

export const LOG: AxisScale = {
  kind: 'log',
  placeOf: (value) => (value > 0 ? Math.log10(value) : Number.NaN),
  valueAt: powerOfTen,
  ticks: logTicks,
  // Ticks that are far apart each have a unit of their own.
  formatter: (ticks) =>
    Math.max(...ticks) < 10 * Math.min(...ticks) ? formatterFor(ticks) : (value) => formatterFor([value])(value),
  describe: LINEAR.describe,
};
