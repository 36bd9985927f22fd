import { type DOMElement, type ScrollOffsets, useBoxMetrics, useWindowSize } from '@tessera/react';
import { clamp } from '@tessera/support';
import { type RefObject, useLayoutEffect, useReducer, useRef } from 'react';
import { type ItemKeys, type SeenItems, seeItems } from '../collections/item-keys.js';
import { findFoothold } from './keep-place.js';

/** The options of `useVirtualRows`. */
export interface UseVirtualRowsOptions {
  readonly count: number;
  /** The rows that an item takes. It is only asked about those near the window. @default 1 */
  readonly heightOf?: (index: number) => number;
  /** An item to bring into view whenever this changes, such as the selected one. @default none */
  readonly index?: number;
  /** With this, `index` is brought into view when this changes. Otherwise it is only kept in view while it is. @default `index` */
  readonly revealKey?: unknown;
  /** Names the items, so that the view stays on them as others come and go above. @default they go by their index */
  readonly itemKeys?: ItemKeys;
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
  /** Names an item, if `itemKeys` were given. */
  readonly keyOf?: (index: number) => unknown;
  /** The rows that an item takes. */
  readonly heightOf?: (index: number) => number;
  /** Whether all the items would fit in this many rows, up to a windowful. */
  readonly fitsIn: (height: number) => boolean;
  /** Goes on the viewport's element. `RowViewport` puts it there. */
  readonly ref: RefObject<DOMElement | null>;
  readonly scrollTo: (offsets: ScrollOffsets) => void;
  readonly scrollBy: (offsets: ScrollOffsets) => void;
  /** Brings the item at `index` back into view. */
  readonly reveal: () => void;
}

/** The view as it was last committed, or as a scroll has left it since. */
interface Place {
  readonly top: number;
  readonly seen?: SeenItems;
  /** The row of the view at which the item to follow ends, if it is in view, and its key. */
  readonly followedEnd?: number;
  readonly followedKey?: unknown;
}

const ONE_ROW = (): number => 1;

/** Scrolls through any number of items at the cost of those in view. Show them with `RowViewport`. */
export function useVirtualRows({
  count,
  heightOf = ONE_ROW,
  index: follow = -1,
  revealKey = follow,
  itemKeys,
  lead = 0,
  isFocused = false,
}: UseVirtualRowsOptions): VirtualRows {
  const ref = useRef<DOMElement>(null);
  const metrics = useBoxMetrics(ref);
  const window = useWindowSize();
  // Only effects and handlers write to this. Several turns of the wheel can come before the next render.
  const place = useRef<Place>({ top: 0, followedEnd: 0 });
  const [, redraw] = useReducer((version: number) => version + 1, 0);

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

  const endFrom = (first: number): number => {
    let end = first;
    for (let rows = 0; end < count && rows < clientHeight; end++) rows += rowsOf(end);
    return end;
  };
  const canFollow = follow >= 0 && follow < count;
  const topShowing = (from: number): number => clamp(from, topEndingAt(follow), follow - lead);
  const followedKey = canFollow ? itemKeys?.keyOf(follow) : undefined;
  const followedEndFrom = (first: number): number | undefined => {
    if (follow < first || follow >= endFrom(first)) return undefined;
    let rows = 0;
    for (let index = first; index <= follow; index++) rows += rowsOf(index);
    return rows;
  };
  const placeAt = (first: number): Place => {
    const seen = itemKeys && seeItems(itemKeys.keyOf, count, first, endFrom(first));
    return { top: first, seen, followedEnd: followedEndFrom(first), followedKey };
  };

  const last = place.current;
  const foothold = itemKeys && last.seen && findFoothold(last.seen, count, itemKeys);
  // A view at the start stays there, so that new first items show, as long as they do not push the old ones out.
  const staysAtStart =
    last.top === 0 && foothold && (foothold.index < endFrom(0) || last.seen?.keys.length === last.seen?.count);
  const resting = clampTop(foothold && !staysAtStart ? foothold.index - foothold.above : last.top);

  // What has been followed is only noted once it is committed, so the frame in which it changes already shows it.
  const followed = useRef<{ revealKey: unknown; follow: number; clientHeight: number }>(undefined);
  const before = followed.current;
  const isAsked = !before || !Object.is(revealKey, before.revealKey);
  // An item that keeps its rows of the view is left there, even if the view cuts it or its lead.
  const hasShifted = (): boolean =>
    (follow !== before?.follow || resting !== last.top) && followedEndFrom(resting) !== last.followedEnd;
  // Items above it may have grown, as wrapped ones do in a narrower view.
  const isPushedOut = (): boolean =>
    (last.followedEnd ?? 0) <= clientHeight && !((followedEndFrom(resting) ?? Number.NaN) <= clientHeight);
  const isDisturbed = (): boolean => clientHeight !== before?.clientHeight || hasShifted() || isPushedOut();
  const isReplaced = last.seen !== undefined && !foothold && !Object.is(followedKey, last.followedKey);
  const mustReveal = canFollow && (isAsked || isReplaced || (last.followedEnd !== undefined && isDisturbed()));
  const top = mustReveal ? topShowing(resting) : resting;
  const end = endFrom(top);
  const maxTop = limitFrom(top);
  useLayoutEffect(() => {
    // Before the viewport has been measured, its height is a guess, and so is where that would scroll to. While it
    // shows nothing, as during a reload, the place is kept for later.
    if (!metrics.hasMeasured || clientHeight === 0 || count === 0) return;
    followed.current = { revealKey, follow, clientHeight };
    if (place.current === last) place.current = placeAt(top);
  });

  // The viewport may be higher than a box around it that scrolls.
  const shown = useRef(revealKey);
  useLayoutEffect(() => {
    if (isFocused && canFollow && !Object.is(revealKey, shown.current)) {
      const first = Math.max(top, follow - lead);
      let y = 0;
      for (let index = top; index < first; index++) y += rowsOf(index);
      let height = 0;
      for (let index = first; index <= follow; index++) height += rowsOf(index);
      ref.current?.scrollIntoView({ x: 0, y, width: metrics.clientWidth, height: Math.min(height, clientHeight - y) });
    }
    shown.current = revealKey;
  });

  const scrollTo = ({ top: wanted = place.current.top }: ScrollOffsets): void => {
    const next = clampTop(wanted);
    if (next === place.current.top) return;
    place.current = placeAt(next);
    redraw();
  };
  return {
    count,
    top,
    end,
    maxTop,
    clientHeight,
    naturalHeight,
    clientWidth: metrics.clientWidth,
    keyOf: itemKeys?.keyOf,
    heightOf: rowsOf,
    fitsIn: (height) => allRows <= height,
    ref,
    scrollTo,
    scrollBy: ({ top: by = 0 }) => scrollTo({ top: place.current.top + by }),
    reveal: () => scrollTo({ top: canFollow ? topShowing(top) : top }),
  };
}
