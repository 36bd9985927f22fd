import { type DOMElement, measureElement, useBoxMetrics, useWindowSize } from '@tessera/react';
import { type HeldRow, holdRow, type ItemRow, rewrappedRow, totalHeight } from '@tessera/support';
import { type Key, type RefCallback, type RefObject, useLayoutEffect, useReducer, useRef } from 'react';
import { type SeenItems, seeItems } from '../../collections/item-keys.js';
import { findFoothold } from '../../viewport/keep-place.js';
import { type ItemWindow, windowAt } from './item-window.js';

interface ItemWindowOptions {
  readonly count: number;
  readonly keyOf: (index: number) => Key;
  /** Whether `keyOf` gives more than the index. */
  readonly hasKeys: boolean;
  /** Whether `keyOf` reads items that are not in memory. */
  readonly isCostly: boolean;
  readonly estimate: number;
  readonly stickToEnd: boolean;
}

export interface ItemScroller extends ItemWindow {
  readonly room: number;
  /** The rows that the items would like, up to a windowful. */
  readonly naturalHeight: number;
  /** False while what is in view still rests on guesses. */
  readonly isSettled: () => boolean;
  readonly heightOf: (index: number) => number;
  readonly viewportRef: RefObject<DOMElement | null>;
  readonly contentRef: RefObject<DOMElement | null>;
  readonly itemRef: (key: Key) => RefCallback<DOMElement>;
  readonly scrollTo: (position: ItemRow) => void;
  /** Whether there was any way to go. */
  readonly scrollBy: (rows: number) => boolean;
}

/** A position that stays with its item as others come and go before it. */
interface Anchor extends ItemRow {
  /** The items in view, and for each the rows from its top down to that of the view. */
  readonly seen?: SeenItems;
  readonly offsets?: readonly number[];
  /** The top row, for when the width is no longer this one. */
  readonly held?: HeldRow;
  readonly width?: number;
  readonly isAtEnd: boolean;
}

const KEPT_HEIGHTS = 2000;

function locate(anchor: Anchor, { count, keyOf, isCostly }: ItemWindowOptions): ItemRow {
  const { index, offset, seen, offsets = [] } = anchor;
  if (seen === undefined) return { index, offset };
  const foothold = findFoothold(seen, count, { keyOf, isCostly });
  if (foothold === undefined) return { index, offset: 0 };
  return { index: foothold.index, offset: foothold.above === 0 ? offset : offsets[foothold.above] };
}

/** Scrolls by rows through items whose heights are only known once they have been laid out. */
export function useItemWindow(options: ItemWindowOptions): ItemScroller {
  const { count, keyOf, estimate, stickToEnd } = options;
  const viewportRef = useRef<DOMElement>(null);
  const contentRef = useRef<DOMElement>(null);
  const metrics = useBoxMetrics(viewportRef);
  // An item that grows by its own state renders nothing here, but it does change the height of the content.
  useBoxMetrics(contentRef);
  const { rows: windowRows } = useWindowSize();
  const [, update] = useReducer((version: number) => version + 1, 0);
  // Only effects and handlers write to this. As state, it would cost a second render for each scroll.
  const { current: memory } = useRef({
    anchor: { index: 0, offset: 0, isAtEnd: stickToEnd } as Anchor,
    heights: new Map<Key, number>(),
    elements: new Map<Key, DOMElement>(),
    isSettled: false,
    width: 0,
  });
  const { heights, elements } = memory;

  const heightOf = (index: number): number => heights.get(keyOf(index)) ?? estimate;
  const items = { has: (index: number) => index < count, heightOf };
  const naturalHeight = count >= windowRows ? windowRows : totalHeight(items, windowRows);
  const room = metrics.hasMeasured ? metrics.clientHeight : naturalHeight;

  const start = (): ItemRow => {
    const { isAtEnd, held, width } = memory.anchor;
    if (stickToEnd && isAtEnd) return { index: count, offset: 0 };
    const { index, offset } = locate(memory.anchor, options);
    // At another width the item has other rows, and the place is as far through it as it was.
    if (!held || width === memory.width || offset <= 0 || index >= count) return { index, offset };
    return { index, offset: rewrappedRow(held, heightOf(index)) };
  };
  const extent = { ...items, count, room };
  const view = windowAt(start(), extent);
  const anchorAt = ({ index, offset }: ItemRow, end: number, isAtEnd: boolean, held?: HeldRow): void => {
    const offsets = [offset];
    for (let at = index; at < end - 1; at++) offsets.push(offsets[at - index] - heightOf(at));
    const seen = index < count ? seeItems(keyOf, count, index, Math.max(end, index + 1)) : undefined;
    memory.anchor = { index, offset, isAtEnd, seen, offsets, held, width: memory.width };
  };

  const rendered = memory.anchor;
  useLayoutEffect(() => {
    let isExact = true;
    for (const [key, element] of elements) {
      const height = Math.max(1, measureElement(element).height);
      isExact &&= height === (heights.get(key) ?? estimate);
      heights.delete(key);
      heights.set(key, height);
    }
    for (const key of heights.keys()) {
      if (heights.size <= KEPT_HEIGHTS + elements.size) break;
      heights.delete(key);
    }
    const viewport = viewportRef.current && measureElement(viewportRef.current);
    memory.width = viewport?.clientWidth ?? 0;
    memory.isSettled = isExact && viewport?.clientHeight === room;
    // An emptied list starts anew, unless the items that were in view come back, as after a reload.
    if (count === 0) memory.anchor = { ...(options.hasKeys ? memory.anchor : { offset: 0 }), index: 0, isAtEnd: true };
    if (!isExact) update();
    // Until the heights are exact the wanted position is kept as it is, so a scroll lands on the very row.
    else if (memory.isSettled && room > 0 && count > 0 && memory.anchor === rendered)
      anchorAt(
        view,
        view.end,
        view.isAtEnd,
        holdRow(memory.anchor.held, view.offset, heightOf(Math.min(view.index, count - 1))),
      );
  });

  const scrollTo = (position: ItemRow): void => {
    anchorAt(position, position.index + 1, position.index >= count);
    update();
  };
  return {
    ...view,
    room,
    naturalHeight,
    isSettled: () => memory.isSettled,
    heightOf,
    viewportRef,
    contentRef,
    itemRef: (key) => (element) => {
      if (element) elements.set(key, element);
      else elements.delete(key);
    },
    scrollTo,
    scrollBy(rows): boolean {
      const { index, offset, isAtEnd } = windowAt(start(), extent);
      if (rows > 0 ? isAtEnd : !(rows < 0) || index + offset === 0) return false;
      scrollTo({ index, offset: offset + Math.round(rows) });
      return true;
    },
  };
}
