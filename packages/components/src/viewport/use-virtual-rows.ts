import { type DOMElement, type ScrollOffsets, useBoxMetrics, useWindowSize } from '@tessera/react';
import { clamp } from '@tessera/support';
import { type RefObject, useLayoutEffect, useRef, useState } from 'react';

/** The options of `useVirtualRows`. */
export interface UseVirtualRowsOptions {
  readonly count: number;
  /** The rows that an item takes. It is only asked about those near the window. @default 1 */
  readonly heightOf?: (index: number) => number;
  /** An item to bring into view whenever this changes, such as the selected one. @default none */
  readonly index?: number;
  /** How many items before `index` come into view with it if there is room, such as its header. @default 0 */
  readonly lead?: number;
  /** While true, the boxes around the viewport also scroll to show `index` when it changes. @default false */
  readonly isFocused?: boolean;
}

/** The items of a collection that are in view. Its offsets count items, where those of `useScroll` count cells. */
export interface VirtualRows {
  readonly count: number;
  /** The first item in view, and the one after the last. */
  readonly top: number;
  readonly end: number;
  /** The greatest `top`. With `heightOf` it is an estimate while the last item is far from view. */
  readonly maxTop: number;
  /** The rows of the viewport, and those that it would like: one for each row of the items, up to a windowful. */
  readonly clientHeight: number;
  readonly naturalHeight: number;
  readonly clientWidth: number;
  /** Whether all the items would fit in this many rows, up to a windowful. */
  readonly fitsIn: (height: number) => boolean;
  /** Goes on the viewport's element. `RowViewport` puts it there. */
  readonly ref: RefObject<DOMElement | null>;
  readonly scrollTo: (offsets: ScrollOffsets) => void;
  readonly scrollBy: (offsets: ScrollOffsets) => void;
  /** Brings the item at `index` back into view. */
  readonly reveal: () => void;
}

const ONE_ROW = (): number => 1;

/** Scrolls through any number of items at the cost of those in view. Show them with `RowViewport`. */
export function useVirtualRows({
  count,
  heightOf = ONE_ROW,
  index: follow = -1,
  lead = 0,
  isFocused = false,
}: UseVirtualRowsOptions): VirtualRows {
  const ref = useRef<DOMElement>(null);
  const metrics = useBoxMetrics(ref);
  const window = useWindowSize();
  const [storedTop, setTop] = useState(0);

  const rowsOf = (index: number): number => Math.max(1, Math.floor(heightOf(index)) || 1);
  let allRows = count > window.rows ? count : 0;
  for (let index = 0; index < count && allRows <= window.rows; index++) allRows += rowsOf(index);
  const naturalHeight = Math.min(allRows, window.rows);
  const clientHeight = metrics.hasMeasured ? metrics.clientHeight : naturalHeight;

  /** The first item in view when `last` is at the bottom. */
  const topEndingAt = (last: number): number => {
    let first = last;
    for (let rows = rowsOf(last); first > 0 && rows + rowsOf(first - 1) <= clientHeight; rows += rowsOf(first)) first--;
    return first;
  };
  // The last items are not asked about while they are far away, as they may be costly to fetch.
  const limitFrom = (first: number): number => {
    if (count === 0) return 0;
    return first + clientHeight < count ? count - Math.max(1, clientHeight) : topEndingAt(count - 1);
  };
  const clampTop = (wanted: number): number => {
    const first = Math.max(0, Math.round(wanted) || 0);
    return Math.min(first, limitFrom(first));
  };

  // What has been followed is only noted once it is committed, so the frame in which it changes already shows it.
  const followed = useRef({ follow: -1, clientHeight });
  const canFollow = follow >= 0 && follow < count;
  const topShowing = (from: number): number => clamp(from, topEndingAt(follow), follow - lead);
  const mustReveal =
    canFollow && (follow !== followed.current.follow || clientHeight !== followed.current.clientHeight);
  const resting = clampTop(storedTop);
  const top = mustReveal ? topShowing(resting) : resting;
  const maxTop = limitFrom(top);
  // Several turns of the wheel can come before the next render, and each starts where the last one ended.
  const latestTop = useRef(top);
  useLayoutEffect(() => {
    followed.current = { follow, clientHeight };
    latestTop.current = top;
    // Before the viewport has been measured, its height is a guess, and so is where that would scroll to.
    if (top !== resting && metrics.hasMeasured) setTop(top);
    if (!metrics.hasMeasured) followed.current.follow = -1;
  });

  // The viewport may be higher than a box around it that scrolls.
  const shown = useRef(follow);
  useLayoutEffect(() => {
    if (isFocused && canFollow && follow !== shown.current) {
      const first = Math.max(top, follow - lead);
      let y = 0;
      for (let index = top; index < first; index++) y += rowsOf(index);
      let height = 0;
      for (let index = first; index <= follow; index++) height += rowsOf(index);
      ref.current?.scrollIntoView({ x: 0, y, width: metrics.clientWidth, height: Math.min(height, clientHeight - y) });
    }
    shown.current = follow;
  });

  let end = top;
  for (let rows = 0; end < count && rows < clientHeight; end++) rows += rowsOf(end);

  const scrollTo = ({ top: wanted = latestTop.current }: ScrollOffsets): void => {
    const next = clampTop(wanted);
    latestTop.current = next;
    setTop(next);
  };
  return {
    count,
    top,
    end,
    maxTop,
    clientHeight,
    naturalHeight,
    clientWidth: metrics.clientWidth,
    fitsIn: (height) => allRows <= height,
    ref,
    scrollTo,
    scrollBy: ({ top: by = 0 }) => scrollTo({ top: latestTop.current + by }),
    reveal: () => scrollTo({ top: canFollow ? topShowing(top) : top }),
  };
}
