import { clamp } from '@tessera/support';
import { type Extent, toNumber } from '../scale.js';
import type { ChartSeries, ChartViewport } from './chart-types.js';

/** What is kept of a series: enough to draw it at any size without reading it again. */
export interface Points {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** How many values they stand for. */
  readonly count: number;
  readonly xExtent: Extent;
  readonly yExtent: Extent;
}

/** Several times the dots across the widest terminal, so that a block's points share a dot or lie in neighbouring ones. */
const MAX_BLOCKS = 4096;
/** The first, the last, the least and the greatest of a block, and one of each infinity. */
const POINTS_PER_BLOCK = 6;

/** The indexes, from the first to before the second, that a viewport shows of some values. */
export function visibleRange(total: number, { start = 0, length = Infinity }: ChartViewport = {}): [number, number] {
  const first = clamp(Math.trunc(start < 0 ? total + start : start) || 0, 0, total);
  return [first, clamp(first + (Math.trunc(length) || 0), first, total)];
}

class PointList {
  readonly #xs: Float64Array;
  readonly #ys: Float64Array;
  readonly #xExtent = { min: Infinity, max: -Infinity };
  readonly #yExtent = { min: Infinity, max: -Infinity };
  #length = 0;

  constructor(capacity: number) {
    this.#xs = new Float64Array(capacity);
    this.#ys = new Float64Array(capacity);
  }

  add(x: number, y: number): void {
    const isPlaced = Number.isFinite(x);
    this.#xs[this.#length] = x;
    this.#ys[this.#length++] = isPlaced ? y : Number.NaN;
    if (!isPlaced) return;
    if (x < this.#xExtent.min) this.#xExtent.min = x;
    if (x > this.#xExtent.max) this.#xExtent.max = x;
    if (!Number.isFinite(y)) return;
    if (y < this.#yExtent.min) this.#yExtent.min = y;
    if (y > this.#yExtent.max) this.#yExtent.max = y;
  }

  finish(count: number): Points {
    const [xs, ys] = [this.#xs.subarray(0, this.#length), this.#ys.subarray(0, this.#length)];
    return { xs, ys, count, xExtent: this.#xExtent, yExtent: this.#yExtent };
  }
}

/** The indexes and values that decide how a block looks within one column of dots, in order. */
function downsampleBlock(data: ArrayLike<number>, start: number, end: number): [index: number, value: number][] {
  let [low, high, first, last] = [Infinity, -Infinity, Number.NaN, Number.NaN];
  let [lowAt, highAt, firstAt, lastAt, aboveAt, belowAt] = [-1, -1, -1, -1, -1, -1];
  for (let index = start; index < end; index++) {
    const value = toNumber(data[index]);
    if (Number.isNaN(value)) continue;
    if (firstAt < 0) {
      firstAt = index;
      first = value;
    }
    lastAt = index;
    last = value;
    if (value === Infinity) aboveAt = index;
    else if (value === -Infinity) belowAt = index;
    else {
      if (value < low) {
        lowAt = index;
        low = value;
      }
      if (value > high) {
        highAt = index;
        high = value;
      }
    }
  }
  if (firstAt < 0) return [[start, Number.NaN]];
  const kept: [number, number][] = [
    [firstAt, first],
    [lowAt, low],
    [highAt, high],
    [aboveAt, Infinity],
    [belowAt, -Infinity],
    [lastAt, last],
  ];
  return kept.sort(([a], [b]) => a - b).filter(([index], at) => index >= 0 && index !== kept[at - 1]?.[0]);
}

/**
 * Reads each value from `start` to before `end` once. A long line, or long bars, keep only the outline of each block of
 * values, and so every peak. A scatter plot's shape is in all its points, so those are copied.
 */
export function readPoints({ data, x }: ChartSeries, start: number, end: number, keepsAll: boolean): Points {
  const count = end - start;
  const placeOf = (index: number): number => (x ? toNumber(x[index]) : index);
  if (keepsAll || count <= MAX_BLOCKS * POINTS_PER_BLOCK) {
    const list = new PointList(count);
    for (let index = start; index < end; index++) list.add(placeOf(index), toNumber(data[index]));
    return list.finish(count);
  }
  const list = new PointList(MAX_BLOCKS * POINTS_PER_BLOCK);
  const edge = (block: number): number => start + Math.round((block * count) / MAX_BLOCKS);
  for (let block = 0; block < MAX_BLOCKS; block++) {
    for (const [index, value] of downsampleBlock(data, edge(block), edge(block + 1))) list.add(placeOf(index), value);
  }
  return list.finish(count);
}
