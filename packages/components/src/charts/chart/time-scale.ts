import type { Extent } from '../scale.js';
import { multiples, roundSteps } from '../ticks.js';
import { type AxisScale, LINEAR } from './axis-scale.js';

// A "wall" time is what a clock in the zone shows, as the moment at which a clock in UTC shows the same.

const SECOND = 1000;
const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const MONTH = 30.4375 * DAY;
const A_MONDAY = 4 * DAY;

const times = (unit: number, counts: number[]): number[] => counts.map((count) => count * unit);
const CLOCK_STEPS = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500],
  ...times(SECOND, [1, 2, 5, 10, 15, 30]),
  ...times(MINUTE, [1, 2, 5, 10, 15, 30]),
  ...times(HOUR, [1, 2, 3, 6, 12]),
];
const DAY_STEPS = times(DAY, [1, 2, 7, 14]);

/** Beyond the reach of `Date`, as nanoseconds since 1970 are, the axis shows plain numbers. */
const isTime = (value: number): boolean => Math.abs(value) < 8e15;

const CLOCK = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' } as const;
const DATE = { month: 'short', day: 'numeric' } as const;

function clockFor(walls: readonly number[]): Intl.DateTimeFormatOptions {
  const has = (unit: number): boolean => walls.some((wall) => wall % unit !== 0);
  return { ...CLOCK, ...(has(MINUTE) && { second: '2-digit' }), ...(has(SECOND) && { fractionalSecondDigits: 3 }) };
}

/** Milliseconds since 1970, with ticks where the clock and the calendar of a time zone are round. */
export function timeScale(timeZone: string | undefined, locale: string | undefined): AxisScale {
  const formatters = new Map<string, Intl.DateTimeFormat>();
  const write = (time: number, options: Intl.DateTimeFormatOptions): string => {
    const key = JSON.stringify(options);
    const formatter =
      formatters.get(key) ?? new Intl.DateTimeFormat(locale, { ...options, timeZone, calendar: 'gregory' });
    formatters.set(key, formatter);
    return formatter.format(time);
  };
  // Both throw for an unknown zone or locale, which is better heard of in a render than in a paint.
  const offsets = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  write(0, DATE);

  const offsetAt = (time: number): number => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(?:(.)(\d+):(\d+)(?::(\d+))?)?/.exec(offsets.format(time)) ?? [];
    return (sign === '+' ? 1 : -1) * (Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND);
  };
  const wallAt = (time: number): number => Math.floor(time) + offsetAt(time);
  /** Where the clocks skip midnight, the day starts as they do. */
  const startOfDay = (wall: number): number => {
    const [before, after] = [wall - offsetAt(wall - DAY), wall - offsetAt(wall + DAY)];
    return before !== after && wallAt(before) !== wall && wallAt(after) === wall ? after : before;
  };

  /** An hour that the clocks skip has no ticks, and one that they repeat has them twice if they are an hour or less apart. */
  const clockTicks = ({ min, max }: Extent, step: number): number[] =>
    [...new Set([offsetAt(min), offsetAt(max)])]
      .flatMap((offset) =>
        multiples({ min: min + offset, max: max + offset }, step)
          .map((wall) => wall - offset)
          .filter((time) => offsetAt(time) === offset),
      )
      .filter((time, index, all) => step <= HOUR || index === 0 || wallAt(time) !== wallAt(all[index - 1]));

  function* ticks(domain: Extent, count: number): Iterable<number[]> {
    if (!isTime(domain.min) || !isTime(domain.max)) {
      yield* LINEAR.ticks(domain, count);
      return;
    }
    const least = (domain.max - domain.min) / Math.max(1, count);
    for (const step of CLOCK_STEPS) if (step >= least) yield clockTicks(domain, step);
    const [first, last] = [wallAt(domain.min), wallAt(domain.max)];
    for (const step of DAY_STEPS.filter((each) => each >= least)) {
      const walls = multiples({ min: first - A_MONDAY, max: last - A_MONDAY }, step);
      // A day that a zone has skipped starts with the next.
      yield [...new Set(walls.map((wall) => startOfDay(wall + A_MONDAY)))];
    }
    const [min, max] = [first, last].map((wall) => new Date(wall).getUTCFullYear() * 12 + new Date(wall).getUTCMonth());
    const years = roundSteps({ min: 0, max: Math.max(1, least / MONTH / 12) }, 1);
    for (const step of [1, 2, 3, 6, ...times(12, years)].filter((each) => each * MONTH >= least * 0.999)) {
      yield multiples({ min, max }, step).map((months) => startOfDay(new Date(0).setUTCFullYear(0, months)));
    }
  }

  const startsDay = (time: number): boolean => Math.floor(wallAt(time) / DAY) !== Math.floor(wallAt(time - 1) / DAY);
  return {
    ...LINEAR,
    kind: 'time',
    ticks,
    formatter(values) {
      if (!values.every(isTime)) return LINEAR.formatter(values);
      const clock = clockFor(values.map(wallAt));
      const isMonthly = values.every((time) => startsDay(time) && new Date(wallAt(time)).getUTCDate() === 1);
      return (time) => {
        if (!startsDay(time)) return write(time, clock);
        if (!isMonthly) return write(time, DATE);
        return write(time, new Date(wallAt(time)).getUTCMonth() === 0 ? { year: 'numeric' } : { month: 'short' });
      };
    },
    describe(time) {
      if (!isTime(time)) return LINEAR.describe(time);
      // The zone's name tells the two halves of a repeated hour apart.
      const clock = !startsDay(time) && ({ ...clockFor([wallAt(time)]), timeZoneName: 'short' } as const);
      return write(time, { year: 'numeric', ...DATE, ...clock });
    },
  };
}
