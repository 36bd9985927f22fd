/**
 * Keeps the result for the last size. A canvas only knows its size when it paints, and paints often, so work that
 * depends on the size goes behind this.
 */
export function memoizeBySize<Result>(
  compute: (width: number, height: number) => Result,
): (width: number, height: number) => Result {
  let last: { width: number; height: number; result: Result } | undefined;
  return (width, height) => {
    if (last?.width !== width || last.height !== height) last = { width, height, result: compute(width, height) };
    return last.result;
  };
}
