import {
  Box,
  type DOMElement,
  type MouseEvent,
  scrollActions,
  Text,
  useKeymap,
  useLatest,
  wheelStep,
} from '@tessera/react';
import { type Key, type ReactNode, type Ref, type RefObject, useEffect, useImperativeHandle, useRef } from 'react';
import { type CollectionProps, toCollection } from '../../collections/collection.js';
import { emptyState } from '../../collections/row-parts.js';
import { wholeCells } from '../../sizing/whole-cells.js';
import type { RowViewportProps } from '../../viewport/row-viewport.js';
import { Scrollbar } from '../../viewport/scrollbar.js';
import { mapRanges, useHeldItems } from '../../viewport/use-held-items.js';
import { useScrollProps } from '../../viewport/use-scroll-props.js';
import { useCollectionStyle } from '../../viewport/use-scroller-style.js';
import type { ViewRange } from '../../viewport/view-range.js';
import { useWidget, type WidgetProps } from '../../widget/use-widget.js';
import { type ItemScroller, useItemWindow } from './use-item-window.js';

/** Scrolls a `VirtualList` from code. */
export interface VirtualListControls {
  /** Puts an item at the top, or as near to it as the content allows. */
  readonly scrollToIndex: (index: number) => void;
  /** Shows the end, and with `stickToEnd` follows it again. */
  readonly scrollToEnd: () => void;
  /** Scrolls down by terminal rows, or up if they are negative. */
  readonly scrollBy: (rows: number) => void;
}

/** The props of `VirtualList`. */
export interface VirtualListProps<Item> extends CollectionProps<Item>, WidgetProps<'item' | 'empty'> {
  /** Renders an item, at least one row tall. It is unmounted while out of view. @default the item as text */
  readonly renderItem?: (item: Item, state: { readonly index: number }) => ReactNode;
  /** Names an item, so that the view stays on it as others come and go before it. @default its index */
  readonly getKey?: (item: Item, index: number) => Key;
  /** Starts at the end and follows it, until the user scrolls away and again once they are back. @default false */
  readonly stickToEnd?: boolean;
  /** The rows assumed for an item until it is measured. Nearer the truth, fewer are rendered in vain. @default 1 */
  readonly estimatedHeight?: number;
  /** Blank rows between items. @default 0 */
  readonly gap?: number;
  /** Whether a scrollbar shows while not all the items fit, or its props. @default true */
  readonly scrollbar?: RowViewportProps['scrollbar'];
  /** An element that keeps the focus, such as a chat's input. The page keys then also work there. @default none */
  readonly keysWithin?: RefObject<DOMElement | null>;
  /** Receives the functions that scroll it. */
  readonly controlsRef?: Ref<VirtualListControls>;
  /** Other items have come into view, or it has left or reached the end. It is also called for the first view. */
  readonly onViewChange?: (view: ViewRange & { readonly isAtEnd: boolean }) => void;
  /** Shows when there are no items. @default 'No items' */
  readonly empty?: ReactNode;
}

/** The scrollbar counts in parts of an item, as the rows of those out of view are not known. */
const PARTS = 1000;

function barOf(view: ItemScroller, count: number): { offset: number; maxOffset: number; viewport: number } {
  const above = PARTS * (view.index + view.offset / view.heightOf(view.index));
  const below = PARTS * (count - view.end + view.below / view.heightOf(view.end - 1));
  return { offset: above, maxOffset: above + below, viewport: PARTS * count - above - below };
}

/** Any number of components of any height, such as a chat's messages. It only mounts those in view. */
export function VirtualList<Item>(props: VirtualListProps<Item>): ReactNode {
  const { items, count: total, getItem: source, renderItem = String, getKey, stickToEnd = false, ...others } = props;
  const { estimatedHeight = 1, gap = 0, scrollbar = true, keysWithin, controlsRef, onViewChange, ...more } = others;
  const { empty = 'No items', ...rest } = more;
  const { count, getItem } = toCollection({ items, count: total, getItem: source }, 'VirtualList');
  const keyOf = (index: number): Key => (getKey ? getKey(getItem(index), index) : index);
  const view = useItemWindow({
    count,
    keyOf,
    hasKeys: getKey !== undefined,
    isCostly: total !== undefined,
    estimate: wholeCells(estimatedHeight) || 1,
    stickToEnd,
  });
  const { index: start, end, isAtEnd, room, scrollBy } = view;
  const { root, ref, part, isFocused } = useWidget('VirtualList', rest, {
    focusable: true,
    'aria-role': stickToEnd ? 'log' : 'list',
  });
  const frame = useCollectionStyle(isFocused, rest);

  const scrollToIndex = (index: number): void =>
    view.scrollTo({ index: wholeCells(Math.min(index, count)), offset: 0 });
  const controls = useLatest({ scrollToIndex, scrollBy });
  useImperativeHandle(
    controlsRef,
    () => ({
      scrollToIndex: (index) => controls.current.scrollToIndex(index),
      scrollToEnd: () => controls.current.scrollToIndex(Number.POSITIVE_INFINITY),
      scrollBy: (rows) => void controls.current.scrollBy(rows),
    }),
    [controls],
  );

  const actions = scrollActions({
    scrollBy: ({ top = 0 }) => scrollBy(top),
    scrollToStart: () => scrollToIndex(0),
    scrollToEnd: () => scrollToIndex(count),
    rows: room,
    overflowsY: start + view.offset > 0 || !isAtEnd,
  });
  const pageKeys = { 'scroll.pageUp': actions['scroll.pageUp'], 'scroll.pageDown': actions['scroll.pageDown'] };
  useKeymap(pageKeys, { within: keysWithin, beforeInput: true, isActive: keysWithin !== undefined && !rest.disabled });
  useKeymap(actions, { within: ref });
  const onWheel = (event: MouseEvent): void => {
    if (scrollBy(event.deltaY * wheelStep(room))) event.stopPropagation();
  };

  const fits = start + view.offset === 0 && isAtEnd;
  const held = useHeldItems(view.viewportRef, {
    start,
    end,
    count,
    keyOf,
    heightOf: view.heightOf,
    scrollBy: fits ? undefined : scrollBy,
  });
  // Held items may lie above the content's origin, where `scrollTop` does not reach.
  const scrollTop = held.isHeld ? 0 : view.offset;
  useScrollProps(rest, {
    top: start,
    extent: `${count} ${room}`,
    scrollTo: ({ top }) => top === undefined || scrollToIndex(top),
  });

  const reported = useRef('');
  useEffect(() => {
    const now = `${start} ${end} ${isAtEnd}`;
    if (!view.isSettled() || now === reported.current) return;
    reported.current = now;
    onViewChange?.({ start, end, isAtEnd });
  });

  const row = (index: number): ReactNode => {
    const key = keyOf(index);
    const own = renderItem(getItem(index), { index });
    const paddingTop = index > 0 ? wholeCells(gap) : 0;
    return (
      <Box key={key} ref={view.itemRef(key)} flexDirection="column" minHeight={1} paddingTop={paddingTop}>
        <Box {...part('item', { flexDirection: 'column' })}>{typeof own === 'string' ? <Text>{own}</Text> : own}</Box>
      </Box>
    );
  };
  const bar = scrollbar && end > start ? barOf(view, count) : undefined;
  const drag = (offset: number): void => {
    const index = Math.floor(offset / PARTS);
    if (bar === undefined || offset >= Math.floor(bar.maxOffset)) scrollToIndex(count);
    else view.scrollTo({ index, offset: Math.floor(((offset % PARTS) / PARTS) * view.heightOf(index)) });
  };

  return (
    <Box {...root} defaultStyle={{ ...frame, ...root.defaultStyle }}>
      {count === 0 && emptyState(empty, 0, part)}
      <Box height={view.naturalHeight} flexGrow={1} overflow="hidden" onWheel={onWheel} scrollsForWidget>
        <Box
          ref={view.viewportRef}
          flexDirection="column"
          flexGrow={1}
          overflowX="hidden"
          overflowY="scroll"
          scrollTop={scrollTop}
          contentOffsetY={held.shift + view.offset - scrollTop}
          scrollsForWidget
          onWheel={onWheel}
          onScroll={({ top }) => scrollBy(top - scrollTop)}
        >
          <Box ref={view.contentRef} flexDirection="column">
            {held.above > 0 && <Box marginTop={-held.above} />}
            {mapRanges(held.ranges, row)}
          </Box>
        </Box>
        {bar && bar.maxOffset > 0 && (
          <Scrollbar
            defaultStyle={{ marginLeft: 1 }}
            styles={isFocused ? { thumb: { color: 'accent.primary' } } : undefined}
            {...(scrollbar !== true && scrollbar)}
            {...bar}
            onChange={drag}
          />
        )}
      </Box>
    </Box>
  );
}
