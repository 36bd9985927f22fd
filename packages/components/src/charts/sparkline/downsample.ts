import { toNumber } from '../scale.js';

/** How several values become one. `'peak'` takes the one that is farthest from zero. */
export type Aggregation = 'peak' | 'max' | 'min' | 'average' | 'first' | 'last';

const COMBINE: Record<Aggregation, (kept: number, value: number, count: number) => number> = {
  peak: (kept, value) => (Math.abs(value) > Math.abs(kept) ? value : kept),
  max: (kept, value) => Math.max(kept, value),
  min: (kept, value) => Math.min(kept, value),
  average: (kept, value, count) => kept * (1 - 1 / count) + value / count,
  first: (kept) => kept,
  last: (_kept, value) => value,
};

/** At most `most` values that stand for those from `start` to before `end`, each read once. NaN counts as missing. */
export function downsample(
  data: ArrayLike<number>,
  start: number,
  end: number,
  most: number,
  aggregation: Aggregation,
): number[] {
  const length = Math.min(end - start, most);
  const combine = COMBINE[aggregation];
  let index = start;
  return Array.from({ length }, (_, bucket) => {
    const stop = start + Math.round(((bucket + 1) * (end - start)) / length);
    let kept = Number.NaN;
    for (let count = 0; index < stop; index++) {
      const value = toNumber(data[index]);
      if (!Number.isNaN(value)) kept = ++count === 1 ? value : combine(kept, value, count);
    }
    return kept;
  });
}
