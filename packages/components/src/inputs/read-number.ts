/** What a text says: a number, why it is none, or neither if no digit has been typed yet. */
export interface Reading {
  readonly value?: number;
  readonly complaint?: string;
  /** Whether more keys can make a number of it, so that a complaint would come too soon. */
  readonly isUnfinished?: boolean;
}

const PARTS = /^([+-]?)([\d.,'’_\u00a0\u202f\u2009]*)(e[+-]?\d*)?$/i;
/** Groups of three digits, or as in India, of two before the last. */
const GROUPED = /^[1-9]\d{0,2}(\D)(?:(?:\d{3}\1)*|(?:\d{2}\1)+)\d{3}$/;
const NOT_A_NUMBER: Reading = { complaint: 'Not a number' };

/** An input method for Chinese or Japanese types wide digits and signs. */
const toAscii = (text: string): string =>
  text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC')).replaceAll('−', '-');

/** Splits at the last point or comma, unless there are several of it, which then divide groups. */
function splitAtPoint(digits: string): [whole: string, fraction: string] {
  const at = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
  return at >= 0 && digits.indexOf(digits[at]) === at ? [digits.slice(0, at), digits.slice(at + 1)] : [digits, ''];
}

/**
 * Reads a number as people write one, whatever the locale. What could mean two numbers is refused: `1,250`, and where a
 * whole number is asked for, also `1.250`.
 */
export function readNumber(text: string, isWhole = false): Reading {
  const [all, sign, digits, exponent = ''] = PARTS.exec(toAscii(text.trim())) ?? [];
  if (all === undefined) return NOT_A_NUMBER;
  if (/^[.,]?$/.test(digits)) return exponent ? NOT_A_NUMBER : {};
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits) && (isWhole || digits.includes(',')))
    return { complaint: `${digits.replace(/[.,]/, '')} or ${digits.replace(',', '.')}?`, isUnfinished: true };
  const [whole, fraction] = splitAtPoint(digits);
  if (/\D/.test(fraction) || (/\D/.test(whole) && !GROUPED.test(whole)))
    return { ...NOT_A_NUMBER, isUnfinished: /^\d[^.]*\D\d{0,2}$/.test(digits) };
  if (/\D$/.test(exponent)) return { ...NOT_A_NUMBER, isUnfinished: true };

  const integer = whole.replace(/\D/g, '') || '0';
  const value = Number(`${sign}${integer}.${fraction}${exponent}`);
  if (!Number.isFinite(value)) return { complaint: 'Too large' };
  if (value === 0 && /[1-9]/.test(digits)) return { complaint: 'Too small' };
  const isInexact =
    !exponent && Math.abs(value) > Number.MAX_SAFE_INTEGER && BigInt(Math.abs(value)) !== BigInt(integer);
  return isInexact ? { complaint: 'Too many digits' } : { value };
}
