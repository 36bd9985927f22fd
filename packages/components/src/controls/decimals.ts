/** The digits after the point of a number. It is negative for one that ends in zeros before the point. */
export function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return (digits.split('.')[1]?.length ?? 0) - Number(exponent);
}
