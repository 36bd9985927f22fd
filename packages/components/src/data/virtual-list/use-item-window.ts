import { type DOMElement, measureElement, useBoxMetrics, useWindowSize } from '@tessera/react';
import { type ItemRow, totalHeight } from '@tessera/support';
import { type Key, type RefCallback, type RefObject, useLayoutEffect, useReducer, useRef } from 'react';
import { type ItemWindow, windowAt } from './item-window.js';

interface ItemWindowOptions {
  readonly count: number;
  readonly keyOf: (index: number) => Key;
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
  readonly key?: Key;
  readonly count: number;
  readonly isAtEnd: boolean;
}

const KEPT_HEIGHTS = 2000;
const SEARCHED_ITEMS = 1000;

function locate({ key, index, offset, count: before }: Anchor, { count, keyOf }: ItemWindowOptions): ItemRow {
  const holds = (at: number): boolean => at >= 0 && at < count && keyOf(at) === key;
  if (key === undefined || holds(index)) return { index, offset };
  // Items that come or go at the start shift it by as much as the count has changed.
  const shifted = index + count - before;
  for (let distance = 0; distance <= SEARCHED_ITEMS; distance++) {
    const found = [shifted - distance, shifted + distance].find(holds);
    if (found !== undefined) return { index: found, offset };
  }
  return { index, offset: 0 };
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
    anchor: { index: 0, offset: 0, count, isAtEnd: stickToEnd } as Anchor,
    heights: new Map<Key, number>(),
    elements: new Map<Key, DOMElement>(),
    isSettled: false,
  });
  const { heights, elements } = memory;

  const heightOf = (index: number): number => heights.get(keyOf(index)) ?? estimate;
  const items = { has: (index: number) => index < count, heightOf };
  const naturalHeight = count >= windowRows ? windowRows : totalHeight(items, windowRows);
  const room = metrics.hasMeasured ? metrics.clientHeight : naturalHeight;

  const start = (): ItemRow =>
    stickToEnd && memory.anchor.isAtEnd ? { index: count, offset: 0 } : locate(memory.anchor, options);
  const extent = { ...items, count, room };
  const view = windowAt(start(), extent);
  const anchorAt = ({ index, offset }: ItemRow, isAtEnd: boolean): void => {
    memory.anchor = { index, offset, count, isAtEnd, key: index < count ? keyOf(index) : undefined };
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
      if (heights.size <= KEPT_HEIGHTS) break;
      heights.delete(key);
    }
    const viewport = viewportRef.current && measureElement(viewportRef.current);
    memory.isSettled = isExact && viewport?.clientHeight === room;
    if (!isExact) update();
    // Until the heights are exact the wanted position is kept as it is, so a scroll lands on the very row.
    else if (memory.isSettled && room > 0 && memory.anchor === rendered) anchorAt(view, view.isAtEnd);
  });

  const scrollTo = (position: ItemRow): void => {
    anchorAt(position, position.index >= count);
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
