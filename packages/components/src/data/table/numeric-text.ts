/** A way to write numbers: the mark before the decimals, and those that may group the digits. */
const notation = (point: string, groups: string): RegExp =>
  new RegExp(
    String.raw`^(?<before>[-+−]?)(?<currency>(?:[A-Z]{0,2}\p{Sc})?)\s?(?<after>[-+−]?)` +
      // Groups have three digits, or two before the last, as in India.
      String.raw`(?<whole>[1-9]\d{0,2}(?:[${groups}]\d{2,3})*[${groups}]\d{3}|\d*)` +
      String.raw`(?:[${point}](?<decimals>\d+))?(?<exponent>[eE][-+]?\d+)?\s?(?<unit>[%\p{Sc}\p{L}°/]*)$`,
    'u',
  );

const OTHER_GROUPS = String.raw`_'’ \u00a0\u202f\u2009`;
const DECIMAL_POINT = notation('.', `,${OTHER_GROUPS}`);
const DECIMAL_COMMA = notation(',', `.${OTHER_GROUPS}`);
const PLAIN = /^-?\d{1,15}(?:\.\d+)?$/;
const VERSION = /^\d+\.\d+\.\d/;
const SAFE_DIGITS = 15;

interface Amount {
  readonly value: number | bigint;
  readonly unit: string;
}

function parse(text: string, pattern: RegExp): Amount | undefined {
  if (pattern === DECIMAL_POINT && PLAIN.test(text)) return { value: Number(text), unit: '' };
  const parts = pattern.exec(text.trim())?.groups;
  if (!parts || !(parts.whole || parts.decimals) || (parts.before && parts.after)) return undefined;
  const { before, after, whole, decimals = '', exponent = '', currency, unit } = parts;
  const digits = (['', '+'].includes(before + after) ? '' : '-') + (whole.replace(/\D/g, '') || '0');
  const isLong = whole.length > SAFE_DIGITS && decimals + exponent === '';
  return { value: isLong ? BigInt(digits) : Number(`${digits}.${decimals || 0}${exponent}`), unit: currency + unit };
}

/**
 * The values of a column, with each text that is a number as that number, and blank ones among those as missing. One
 * text cannot tell `1,250` from `1.250`, so the column is read in the notation that fits more of it. A column with
 * versions such as `1.2.3` stays text, and so do amounts whose units differ.
 */
export function readNumbers<Value>(values: readonly Value[]): readonly (Value | number | bigint | undefined)[] {
  const readAll = (pattern: RegExp): (Amount | undefined)[] =>
    values.map((value) => (typeof value === 'string' ? parse(value, pattern) : undefined));
  const countOf = (all: (Amount | undefined)[]): number => all.reduce((count, each) => count + (each ? 1 : 0), 0);
  let amounts = readAll(DECIMAL_POINT);
  const hasUnread = (pattern: RegExp): boolean =>
    values.some((value, at) => typeof value === 'string' && !amounts[at] && pattern.test(value));
  if (hasUnread(DECIMAL_COMMA)) {
    const others = readAll(DECIMAL_COMMA);
    if (countOf(others) > countOf(amounts)) amounts = others;
  }
  if (countOf(amounts) === 0 || hasUnread(VERSION)) return values;
  const unit = amounts.find((amount) => amount?.unit)?.unit;
  if (amounts.some((amount) => amount?.unit && amount.unit !== unit)) return values;
  return values.map(
    (value, at) => amounts[at]?.value ?? (typeof value === 'string' && !value.trim() ? undefined : value),
  );
}
