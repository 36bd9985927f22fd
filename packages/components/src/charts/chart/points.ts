import { clamp } from '@tessera/support';
import { type Extent, toNumber } from '../scale.js';
import type { AxisScale, Scales } from './axis-scale.js';
import type { ChartViewport } from './chart-types.js';
import { type Samples, xAt } from './samples.js';

/** What is kept of a series: enough to draw it at any size without reading it again. */
export interface Points {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  readonly xExtent: Extent;
  readonly yExtent: Extent;
}

/** Several times the dots across the widest terminal, so that a block's points share a dot or lie in neighbouring ones. */
const MAX_BLOCKS = 4096;
/** The first, the last, the least and the greatest of a block, one of each infinity, and a gap at each end. */
const POINTS_PER_BLOCK = 8;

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

  finish(): Points {
    const [xs, ys] = [this.#xs.subarray(0, this.#length), this.#ys.subarray(0, this.#length)];
    return { xs, ys, xExtent: this.#xExtent, yExtent: this.#yExtent };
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
    // The next block may be far away, and one NaN is all that marks the outage between.
    [firstAt > start ? start : -1, Number.NaN],
    [lastAt < end - 1 ? end - 1 : -1, Number.NaN],
  ];
  return kept.sort(([a], [b]) => a - b).filter(([index], at) => index >= 0 && index !== kept[at - 1]?.[0]);
}

/**
 * The index at which each block starts, and the end. The blocks are equally wide on the screen, not equally full, or
 * one could span an outage or the first decades of a log axis.
 */
function blockEdges(samples: Samples, { placeOf }: AxisScale): number[] {
  const { start, end } = samples;
  const placeAt = (index: number): number => placeOf(xAt(samples, index));
  let [first, last] = [start, end - 1];
  while (first < last && !Number.isFinite(placeAt(first))) first++;
  while (last > first && !Number.isFinite(placeAt(last))) last--;
  const [from, length] = [placeAt(first), placeAt(last) - placeAt(first)];
  const edges = [start, first];
  for (let block = 1; block < MAX_BLOCKS; block++) {
    const wanted = from + (length * block) / MAX_BLOCKS;
    let [low, high] = [edges[block], last];
    while (low < high) {
      const middle = (low + high) >>> 1;
      let known = middle;
      while (known < high && Number.isNaN(placeAt(known))) known++;
      if (Math.sign(length) * (placeAt(known) - wanted) < 0) low = Math.min(known + 1, high);
      else high = middle;
    }
    edges.push(low);
  }
  return [...edges, last + 1, end];
}

/** The samples with NaN for each value that a log axis has no place for, and how many those are. */
export function withoutUnplaced(samples: Samples, { x, y }: Scales, isBar: boolean): [Samples, number] {
  if (x.kind !== 'log' && y.kind !== 'log') return [samples, 0];
  const length = samples.end - samples.start;
  const [xs, data] = [new Float64Array(length), new Float64Array(length)];
  let count = 0;
  for (let index = 0; index < length; index++) {
    const place = xAt(samples, samples.start + index);
    const value = toNumber(samples.data[samples.start + index]);
    const isOff = x.kind === 'log' && place <= 0;
    const isLost = isOff || (y.kind === 'log' && value <= 0);
    xs[index] = isOff ? Number.NaN : place;
    data[index] = isLost ? Number.NaN : value;
    // No bar is the right picture of zero.
    if (isLost && !Number.isNaN(value) && !(isBar && value === 0)) count++;
  }
  return [{ data, x: xs, start: 0, end: length }, count];
}

/**
 * Reads each value once. A long line, or long bars, keep only the outline of each block of values, and so every peak.
 * A scatter plot's shape is in all its points, so those are copied.
 */
export function readPoints(samples: Samples, xScale: AxisScale, keepsAll: boolean): Points {
  const { data, start, end } = samples;
  const isShort = keepsAll || end - start <= MAX_BLOCKS * POINTS_PER_BLOCK;
  const edges = isShort ? [start, end] : blockEdges(samples, xScale);
  const list = new PointList(isShort ? end - start : edges.length * POINTS_PER_BLOCK);
  for (let block = 1; block < edges.length; block++) {
    const [from, to] = [edges[block - 1], edges[block]];
    if (isShort || to - from <= POINTS_PER_BLOCK) {
      for (let index = from; index < to; index++) list.add(xAt(samples, index), toNumber(data[index]));
    } else for (const [index, value] of downsampleBlock(data, from, to)) list.add(xAt(samples, index), value);
  }
  return list.finish();
}
