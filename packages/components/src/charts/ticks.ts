import { type Extent, fractionOf, type Limits } from './scale.js';

/** An axis: the values at its ends, and those that get a label. */
export interface Ticks {
  readonly domain: Extent;
  readonly values: readonly number[];
}

/** Round steps, growing, from the first that cuts a domain into at most `count` parts. */
export function roundSteps({ min, max }: Extent, count: number): number[] {
  const least = (max / 2 - min / 2) / (Math.max(1, count) / 2);
  const power = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5, 10, 20, 50, 100, 200, 500]
    .map((factor) => factor * power)
    .filter((step) => step >= least * (1 - 1e-9) && Number.isFinite(step) && step > 0);
}

const MAX_TICKS = 1000;

/** The multiples of a step in a domain, without the noise of floating point. */
export function multiples({ min, max }: Extent, step: number): number[] {
  const first = Math.ceil(min / step - 1e-9);
  const length = Math.min(Math.floor(max / step + 1e-9) - first + 1, MAX_TICKS);
  return [...new Set(Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(15))))];
}

/** Steps that read less easily, such as 25 and 40, for where the round ones would leave much of the height empty. */
function lessRoundSteps(roundOnes: readonly number[], leastStep: number): number[] {
  const power = 10 ** Math.floor(Math.log10(roundOnes[0]) + 1e-9);
  return [1.5, 2.5, 3, 4, 6, 8]
    .flatMap((factor) => [factor / 10, factor, factor * 10])
    .map((factor) => Number((factor * power).toPrecision(2)))
    .filter((step) => step > 0 && Number.isFinite(step) && (leastStep === 0 || step % leastStep === 0));
}

/** The share of the height that such a step has to save. */
const LESS_ROUND_COST = 0.11;

/**
 * Ticks for an axis whose ends are `span` rows apart. Ends that the user has left open move outwards until the ticks
 * fall on evenly spaced rows, and of the steps that allow this, the one that wastes least height wins.
 */
export function rowTicks(data: Extent, limits: Limits, span: number, leastStep = 0): Ticks {
  const steps = roundSteps(data, span / 2).map((step) => Math.max(step, leastStep));
  let best: (Ticks & { score: number }) | undefined;
  const isFixed = limits.min !== undefined && limits.max !== undefined;
  for (const step of isFixed ? [] : [...steps, ...lessRoundSteps(steps, leastStep)]) {
    const min =
      limits.min === undefined && limits.max === undefined ? Math.floor(data.min / step + 1e-9) * step : data.min;
    const rowsPerStep = Math.floor((span * step) / (data.max - min) + 1e-9);
    const length = (span * step) / rowsPerStep;
    const domain = limits.max === undefined ? { min, max: min + length } : { min: data.max - length, max: data.max };
    if (rowsPerStep < Math.min(2, span) || !Number.isFinite(length) || !(domain.min < domain.max)) continue;
    const values = multiples(domain, step);
    const used = fractionOf(data.max, domain) - fractionOf(data.min, domain);
    // Labels more than a few rows apart are worth giving up some height for.
    const score = used - 0.12 * Math.max(0, rowsPerStep - 3) - (steps.includes(step) ? 0 : LESS_ROUND_COST);
    if (values.length > 1 && (!best || score > best.score)) best = { domain, values, score };
  }
  if (best) return best;
  const values = steps.length > 0 ? multiples(data, steps[0]) : [];
  return { domain: data, values: values.length > 1 ? values : [data.min, data.max] };
}

const UNITS = ['', 'k', 'M', 'G', 'T'];

/** A short way to write numbers, with one unit for all of `values` and as many digits as tell them apart. */
export function formatterFor(values: readonly number[]): (value: number) => string {
  const largest = Math.max(0, ...values.filter(Number.isFinite).map(Math.abs));
  const thousands = largest < 10_000 ? 0 : Math.floor(Math.log10(largest) / 3);
  const isExtreme = thousands >= UNITS.length || (largest > 0 && largest < 1e-4);
  const write = (value: number, digits: number): string => {
    if (!Number.isFinite(value)) return value > 0 ? '∞' : value < 0 ? '-∞' : '';
    if (value === 0) return '0';
    if (isExtreme) return Number(value.toPrecision(digits)).toExponential().replace('e+', 'e');
    return Number((value / 1000 ** thousands).toPrecision(digits)) + UNITS[thousands];
  };
  const count = new Set(values).size;
  let digits = thousands === 0 && largest >= 1000 ? 4 : 3;
  while (digits < 17 && new Set(values.map((value) => write(value, digits))).size < count) digits++;
  return (value) => write(value, digits);
}

/** One number on its own, in short. */
export const formatNumber = (value: number): string => formatterFor([value])(value);

/** What a screen reader says of some data. */
export const describeExtent = (count: number, { min, max }: Extent): string =>
  `${count} ${count === 1 ? 'value' : 'values'}${min <= max ? ` from ${formatNumber(min)} to ${formatNumber(max)}` : ''}`;
