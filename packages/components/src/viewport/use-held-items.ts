import { type DOMElement, useVirtualSelection } from '@tessera/react';
import { type RefObject, useLayoutEffect, useRef } from 'react';
import type { ViewRange } from './view-range.js';

interface Items extends ViewRange {
  readonly count: number;
  readonly heightOf: (index: number) => number;
  readonly keyOf?: (index: number) => unknown;
  /** Scrolls by some rows. It is absent while all the items fit. */
  readonly scrollBy?: (rows: number) => void;
}

interface HeldItems {
  readonly isHeld: boolean;
  /** The items to render, one range straight after the other. */
  readonly ranges: readonly ViewRange[];
  /** The rows by which the first of them has to start above the origin of the content. */
  readonly above: number;
  /** How far below that origin the first item in view starts. */
  readonly shift: number;
}

interface Hold extends ViewRange {
  /** The item that was at the top at the press. The content's origin stays on it, and the selection counts from there. */
  readonly base: number;
  readonly key: unknown;
  readonly count: number;
}

/** The most items that one drag keeps mounted. */
const MAX_HELD_ITEMS = 5000;

/** Follows the held items as others come and go before them. It is `undefined` if they cannot be found. */
function follow(hold: Hold, { count, keyOf, start }: Items): Hold | undefined {
  const isBase = (index: number): boolean =>
    index >= 0 && index < count && (!keyOf || Object.is(keyOf(index), hold.key));
  let base = [hold.base, hold.base + count - hold.count].find(isBase);
  for (let away = 0; base === undefined && keyOf && away <= hold.end - hold.start; away++)
    base = [start - away, start + away].find(isBase);
  // Items that are made anew at each render have no keys that last.
  if (base === undefined) return count === hold.count ? hold : undefined;
  const by = base - hold.base;
  return { ...hold, base, count, start: Math.max(0, hold.start + by), end: Math.min(count, hold.end + by) };
}

/** The keys of the items on some rows, which count from the top of the base item. */
function keysOnRows(hold: Hold, { heightOf, keyOf }: Items, [first, last]: readonly [number, number]): unknown[] {
  let [index, row] = [hold.base, 0];
  while (row > first && index > hold.start) row -= heightOf(--index);
  const keys: unknown[] = [];
  for (; row <= last && index < hold.end; index++) {
    row += heightOf(index);
    if (row > first) keys.push(keyOf?.(index));
  }
  return keys;
}

/** An object may be a copy that a render has made, so it tells nothing. */
const isOtherKey = (old: unknown, key: unknown): boolean => Object(key) !== key && !Object.is(old, key);

const union = (a: ViewRange, b: ViewRange): ViewRange => ({
  start: Math.min(a.start, b.start),
  end: Math.max(a.end, b.end),
});

/** Keeps the items that a text selection has passed over mounted, and in their places, when they scroll out of view. */
export function useHeldItems(viewport: RefObject<DOMElement | null>, items: Items): HeldItems {
  const { start, end, count, heightOf, keyOf } = items;
  const view = { start, end };
  const { isHeld, isDragging, selectedRows, clear } = useVirtualSelection(viewport, items.scrollBy);
  const last = useRef<Hold>(undefined);
  let hold = isHeld && last.current ? follow(last.current, items) : undefined;
  if (hold && isDragging) hold = { ...hold, ...union(hold, view) };
  if (hold && hold.end - hold.start > MAX_HELD_ITEMS) hold = undefined;
  const isLost = isHeld && last.current !== undefined && hold === undefined;
  const selected = useRef<unknown[]>([]);
  useLayoutEffect(() => {
    last.current = hold ?? (start < end ? { ...view, base: start, count, key: keyOf?.(start) } : undefined);
    // A selection is a stretch of rows, so it ends when other items come to lie on them.
    const rows = isDragging ? undefined : selectedRows();
    const [before, keys] = [selected.current, hold && rows ? keysOnRows(hold, items, rows) : []];
    selected.current = keys;
    const isEmptied = rows && before.length > 0 && keys.length === 0;
    if (isLost || isEmptied || keys.some((key, at) => at < before.length && isOtherKey(before[at], key))) clear();
  });
  if (!hold) return { isHeld: false, ranges: [view], above: 0, shift: 0 };

  // What lies between the selection and a view that is far from it is left out.
  const ranges = end < hold.start ? [view, hold] : start > hold.end ? [hold, view] : [union(hold, view)];
  const rowsBefore = (item: number): number => {
    let rows = 0;
    for (const range of ranges) for (let at = range.start; at < Math.min(range.end, item); at++) rows += heightOf(at);
    return rows;
  };
  const above = rowsBefore(hold.base);
  return { isHeld: true, ranges, above, shift: rowsBefore(start) - above };
}

/** Renders each item of some ranges. */
export const mapRanges = <Result>(
  ranges: readonly ViewRange[],
  render: (index: number, range: ViewRange) => Result,
): Result[] =>
  ranges.flatMap((range) =>
    Array.from({ length: range.end - range.start }, (_, at) => render(range.start + at, range)),
  );
