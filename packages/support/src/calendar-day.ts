// A day is a string such as `2026-03-29`: it is no moment, so no time zone can move it, and `<` compares two of them.
// The arithmetic is done in UTC, where all days are equally long.

import { clamp } from './clamp.js';

export const FIRST_DAY = '0001-01-01';
export const LAST_DAY = '9999-12-31';
const DAY_LENGTH = 86_400_000;

const pad = (number: number, length: number): string => String(number).padStart(length, '0');

/** It need not exist: ask `isDay`. */
export const dayFrom = (year: number, month: number, date: number): string =>
  `${pad(year, 4)}-${pad(month, 2)}-${pad(date, 2)}`;

/** The day's midnight in UTC, for a formatter whose time zone is UTC. */
export const timeOfDay = (day: string): number => Date.parse(`${day}T00:00:00Z`);

const dayAt = (time: number): string =>
  new Date(clamp(time, timeOfDay(FIRST_DAY), timeOfDay(LAST_DAY))).toISOString().slice(0, 10);

export function isDay(value: unknown): value is string {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(value)) return false;
  // `Date.parse` takes the 31st of February for a day in March.
  const time = timeOfDay(value);
  return !Number.isNaN(time) && dayAt(time) === value;
}

/** Throws unless an option is left out or a day. */
export function checkDay(name: string, value: unknown): void {
  if (value === undefined || isDay(value)) return;
  const given = value instanceof Date ? 'a Date, whose day depends on the time zone' : `'${String(value)}'`;
  throw new RangeError(`${name} must be a day such as '2026-03-29', but it is ${given}`);
}

/** The day that the machine's own calendar shows at a moment. */
export const localDay = (now: Date = new Date()): string =>
  dayFrom(now.getFullYear(), now.getMonth() + 1, now.getDate());

/** It stops at the first and the last day. */
export const addDays = (day: string, count: number): string => dayAt(timeOfDay(day) + count * DAY_LENGTH);

export const startOfMonth = (day: string): string => `${day.slice(0, 8)}01`;

export function daysInMonth(day: string): number {
  const date = new Date(timeOfDay(startOfMonth(day)));
  date.setUTCMonth(date.getUTCMonth() + 1, 0);
  return date.getUTCDate();
}

/** The same date in another month, or that month's last if it is shorter. */
export function addMonths(day: string, count: number): string {
  const [year, month, date] = day.split('-').map(Number);
  const months = clamp(year * 12 + month - 1 + count, 12, 9999 * 12 + 11);
  const inMonth = (wanted: number): string => dayFrom(Math.floor(months / 12), (months % 12) + 1, wanted);
  return inMonth(Math.min(date, daysInMonth(inMonth(1))));
}

/** From 0 to 6, in a week that starts on `firstWeekday`: 1 is Monday, and 7 or 0 is Sunday. */
export const placeInWeek = (day: string, firstWeekday: number): number =>
  (new Date(timeOfDay(day)).getUTCDay() - firstWeekday + 7) % 7;
