/** The digits after the point of a number. It is negative for one that ends in zeros before the point. */
export function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return (digits.split('.')[1]?.length ?? 0) - Number(exponent);
}

/** Rounds the number as it is written, half away from zero. `toFixed` makes 1.00 of 1.005, which is stored as a little less. */
export function roundTo(value: number, digits: number): number {
  if (!Number.isFinite(value) || decimalsOf(value) <= digits) return value;
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  return Math.sign(value) * Number(`${Math.round(Number(`${mantissa}e${Number(exponent) + digits}`))}e-${digits}`);
}
