import { lazyPattern } from '@tessera/support';
import type { Collection } from '../../collections/collection.js';
import { mapInSteps, type Steps, someInSteps } from './steps.js';

/** A way to write numbers: the mark before the decimals, and those that may group the digits. */
const notation = (point: string, groups: string): RegExp =>
  new RegExp(
    String.raw`^(?<before>[-+−–]?)(?<currency>(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3}(?=\s))?)\s?(?<after>[-+−–]?)` +
      // Groups have three digits, or two before the last, as in India.
      String.raw`(?<whole>[1-9]\d{0,2}(?:[${groups}]\d{2,3})*[${groups}]\d{3}|\d*)` +
      String.raw`(?:[${point}](?<decimals>\d+))?(?<exponent>[eE][-+]?\d+)?\s?(?<unit>[%\p{Sc}\p{L}°/]*)$`,
    'u',
  );

const OTHER_GROUPS = String.raw`_'’ \u00a0\u202f\u2009`;
const decimalPoint = lazyPattern(() => notation('.', `,${OTHER_GROUPS}`));
const decimalComma = lazyPattern(() => notation(',', `.${OTHER_GROUPS}`));
const PLAIN = /^-?\d{1,15}(?:\.\d+)?$/;
const VERSION = /^\d+\.\d+\.\d/;
const SAFE_DIGITS = 15;
const INFINITE = /^([-+−]?)(?:Infinity|[Ii]nf|∞)$/;
/** Accounts write a loss as `(5.00)`, `($5.00)` or `$(5.00)`. */
const lossPattern = lazyPattern(() => /^(\p{Sc}?\s*)\(([^-+−–].*)\)$/u);

let currencyCodes: ReadonlySet<string> | undefined;

/** Three capitals before a number may as well be a name before its version, as in `JDK 1.10`. */
function isCurrency(text: string): boolean {
  if (!/^[A-Z]{3}$/.test(text)) return true;
  currencyCodes ??= new Set(Intl.supportedValuesOf('currency'));
  return currencyCodes.has(text);
}

interface Amount {
  readonly value: number | bigint;
  readonly unit: string;
}

function parse(text: string, pattern: RegExp): Amount | undefined {
  if (pattern === decimalPoint() && PLAIN.test(text)) return { value: Number(text), unit: '' };
  const sign = INFINITE.exec(text.trim())?.[1];
  if (sign !== undefined) return { value: sign === '' || sign === '+' ? Infinity : -Infinity, unit: '' };
  const parts = pattern.exec(text.trim().replace(lossPattern(), '-$1$2'))?.groups;
  if (!parts || !(parts.whole || parts.decimals) || (parts.before && parts.after)) return undefined;
  const { before, after, whole, decimals = '', exponent = '', currency, unit } = parts;
  if (!isCurrency(currency)) return undefined;
  const digits = (['', '+'].includes(before + after) ? '' : '-') + (whole.replace(/\D/g, '') || '0');
  const isLong = whole.length > SAFE_DIGITS && decimals + exponent === '';
  return { value: isLong ? BigInt(digits) : Number(`${digits}.${decimals || 0}${exponent}`), unit: currency + unit };
}

interface ColumnReading {
  readonly amounts: Collection<number | bigint | undefined>;
  readonly count: number;
  readonly hasSeveralUnits: boolean;
}

function* readColumn(values: Collection<unknown>, pattern: RegExp): Steps<ColumnReading> {
  let count = 0;
  const units = new Set<string>();
  const amounts = yield* mapInSteps(values.count, (at) => {
    const value = values.getItem(at);
    const amount = typeof value === 'string' ? parse(value, pattern) : undefined;
    if (amount) count++;
    if (amount?.unit && units.size < 2) units.add(amount.unit);
    return amount?.value;
  });
  return { amounts, count, hasSeveralUnits: units.size > 1 };
}

/**
 * The values of a column, with each text that is a number as that number, and blank ones among those as missing. One
 * text cannot tell `1,250` from `1.250`, so the column is read in the notation that fits more of it. A column with
 * versions such as `1.2.3` stays text, and so do amounts whose units differ.
 */
export function* readNumbers<Value>(values: Collection<Value>): Steps<Collection<Value | number | bigint | undefined>> {
  let column = yield* readColumn(values, decimalPoint());
  const hasUnread = (fits: (text: string) => unknown): Steps<boolean> =>
    someInSteps(values.count, (at) => {
      const value = values.getItem(at);
      return typeof value === 'string' && column.amounts.getItem(at) === undefined && Boolean(fits(value));
    });
  if (yield* hasUnread((text) => parse(text, decimalComma()))) {
    const other = yield* readColumn(values, decimalComma());
    if (other.count > column.count) column = other;
  }
  if (column.count === 0 || column.hasSeveralUnits || (yield* hasUnread((text) => VERSION.test(text)))) return values;
  return yield* mapInSteps(values.count, (at) => {
    const value = values.getItem(at);
    return column.amounts.getItem(at) ?? (typeof value === 'string' && !value.trim() ? undefined : value);
  });
}
