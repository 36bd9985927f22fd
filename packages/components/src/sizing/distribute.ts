const nonNegative = (value: number | undefined): number => (Number.isFinite(value) ? Math.max(0, value as number) : 0);
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/**
 * Splits whole cells in proportion to weights, so that the parts add up exactly. No part falls below its minimum,
 * unless the minimums do not fit, which then shrink alike.
 */
export function distribute(total: number, weights: readonly number[], minimums: readonly number[] = []): number[] {
  const least = weights.map((_, index) => Math.ceil(nonNegative(minimums[index])));
  if (sum(least) > nonNegative(total)) return distribute(total, least);
  const given = weights.map(nonNegative);
  const shares = sum(given) > 0 ? given : given.map(() => 1);

  // Raising one part to its minimum takes from the others, which may push the next one below its own.
  const pinned = new Set<number>();
  let exact: number[] = [];
  for (let count = -1; count < pinned.size; ) {
    count = pinned.size;
    const room = nonNegative(total) - sum([...pinned].map((index) => least[index]));
    const weight = sum(shares.filter((_, index) => !pinned.has(index))) || 1;
    exact = shares.map((share, index) => (pinned.has(index) ? least[index] : (room * share) / weight));
    for (const [index, size] of exact.entries()) if (size < least[index]) pinned.add(index);
  }

  // Starting just above zero keeps an edge that lies on a half from being rounded both ways.
  let edge = 1e-6;
  return exact.map((size) => {
    const start = Math.round(edge);
    edge += size;
    return Math.round(edge) - start;
  });
}
