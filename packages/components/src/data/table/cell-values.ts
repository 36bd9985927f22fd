// The text in which a cell's value is edited, and the value that a text stands for.
import { readNumber } from '../../inputs/read-number.js';

export const textOfValue = (value: unknown): string =>
  value instanceof Date && !Number.isNaN(value.getTime()) ? value.toISOString() : String(value ?? '');

/** A time must say its zone, or it would shift with that of the machine. */
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?$/;

function readDate(text: string): Date {
  const day = ISO_DATE.exec(text)?.[1];
  const date = new Date(text);
  // `Date` reads the 30th of February as a day in March.
  if (day && !Number.isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day)) return date;
  throw new Error('Not a date such as 2030-01-31 or 2030-01-31T09:00Z');
}

/** Reads a text as a value of the same type as `like`. It throws what is wrong with the text. */
export function valueOfText(text: string, like: unknown): unknown {
  const trimmed = text.trim();
  if (typeof like === 'number') {
    const { value, complaint = 'Not a number' } = readNumber(trimmed);
    if (value === undefined) throw new Error(complaint);
    return value;
  }
  if (typeof like === 'bigint') {
    if (!/^[+-]?\d+$/.test(trimmed)) throw new Error('Not a whole number');
    return BigInt(trimmed);
  }
  if (typeof like === 'boolean') {
    if (!/^(?:true|false)$/i.test(trimmed)) throw new Error('Neither true nor false');
    return trimmed.toLowerCase() === 'true';
  }
  return like instanceof Date ? readDate(trimmed) : text;
}
