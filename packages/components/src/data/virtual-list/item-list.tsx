import {
  Box,
  type BoxProps,
  type DOMElement,
  type MouseEvent,
  scrollActions,
  Text,
  useKeymap,
  useLatest,
  wheelStep,
} from '@tessera/react';
import { type Key, type ReactNode, type Ref, useEffect, useImperativeHandle, useRef, useState } from 'react';
import { toCollection } from '../../collections/collection.js';
import { emptyState } from '../../collections/row-parts.js';
import { wholeCells } from '../../sizing/whole-cells.js';
import { isIntegrated, Scrollbar } from '../../viewport/scrollbar.js';
import { mapRanges, useHeldItems } from '../../viewport/use-held-items.js';
import { useScrollProps } from '../../viewport/use-scroll-props.js';
import { useCollectionStyle } from '../../viewport/use-scroller-style.js';
import { useWidget } from '../../widget/use-widget.js';
import { type ItemScroller, useItemWindow } from './use-item-window.js';

import type { VirtualListProps } from './virtual-list-props.js';

/** The scrollbar counts in parts of an item, as the rows of those out of view are not known. */
const PARTS = 1000;

function barOf(view: ItemScroller, count: number): { offset: number; maxOffset: number; viewport: number } {
  const above = PARTS * (view.index + view.offset / view.heightOf(view.index));
  const below = PARTS * (count - view.end + view.below / view.heightOf(view.end - 1));
  return { offset: above, maxOffset: above + below, viewport: PARTS * count - above - below };
}

/** What a widget that is built on the list reaches of it. */
export interface ItemListHandle {
  readonly view: ItemScroller;
  /** The element of an item that is mounted, with the gap above it. */
  readonly elementOf: (key: Key) => DOMElement | undefined;
}

/** The items that a list shows whole. */
export interface Unrolled {
  readonly indexes: readonly number[];
  /** Whether others stand above the list, so that its first item has a gap too. */
  readonly hasEarlier: boolean;
}

interface ItemListProps<Item> {
  readonly name: string;
  readonly props: VirtualListProps<Item>;
  /** Shows just these items, whole and with no scrolling. The elements are the same, so the items keep their state. */
  readonly unrolled?: Unrolled;
  /** Items that stay mounted while they are out of view, in order. */
  readonly kept?: readonly number[];
  /** Whether the page keys work wherever the focus is. */
  readonly pagesAnywhere?: boolean;
  /** More props for the box of an item. */
  readonly itemProps?: (key: Key) => BoxProps;
  readonly handleRef?: Ref<ItemListHandle>;
  /** Stands below the items. */
  readonly children?: ReactNode;
}

const COLUMN = { flexDirection: 'column' } as const;

/** The list behind `VirtualList` and `Transcript`. */
export function ItemList<Item>(options: ItemListProps<Item>): ReactNode {
  const { name, props, unrolled, kept = [], pagesAnywhere, itemProps, handleRef, children } = options;
  const { items, count: total, getItem: source, renderItem = String, getKey, stickToEnd = false, ...others } = props;
  const { estimatedHeight = 1, gap = 0, scrollbar = true, keysWithin, controlsRef, onViewChange, ...more } = others;
  const { empty = 'No items', ...rest } = more;
  const { count: all, getItem } = toCollection({ items, count: total, getItem: source }, name);
  const count = unrolled ? 0 : all;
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
  const { root, ref, part, isFocused } = useWidget(
    name,
    rest,
    unrolled ? {} : { focusable: true, 'aria-role': stickToEnd ? 'log' : 'list' },
  );
  const [elements] = useState(() => new Map<Key, DOMElement>());
  useImperativeHandle(handleRef, () => ({ view, elementOf: (key) => elements.get(key) }));
  const frame = useCollectionStyle(isFocused, rest, scrollbar);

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
  const hasPageKeys = (pagesAnywhere || keysWithin !== undefined) && !unrolled && !rest.disabled;
  useKeymap(pageKeys, { within: keysWithin, beforeInput: true, isActive: hasPageKeys });
  useKeymap(actions, { within: ref, isActive: !unrolled });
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
    if (unrolled || !view.isSettled() || now === reported.current) return;
    reported.current = now;
    onViewChange?.({ start, end, isAtEnd });
  });

  const row = (index: number, isHidden: boolean): ReactNode => {
    const key = keyOf(index);
    const own = renderItem(getItem(index), { index });
    const paddingTop = index > 0 || unrolled?.hasEarlier ? wholeCells(gap) : 0;
    const keep = (element: DOMElement | null): void => {
      if (element) elements.set(key, element);
      else elements.delete(key);
      if (!unrolled && !isHidden) view.itemRef(key)(element);
    };
    return (
      <Box
        key={key}
        ref={keep}
        flexDirection="column"
        display={isHidden ? 'none' : undefined}
        minHeight={unrolled ? undefined : 1}
        paddingTop={paddingTop}
        {...itemProps?.(key)}
      >
        <Box {...part('item', { flexDirection: 'column' })}>{typeof own === 'string' ? <Text>{own}</Text> : own}</Box>
      </Box>
    );
  };
  const shown = unrolled?.indexes ?? mapRanges(held.ranges, (index) => index);
  const hidden = new Set(kept.filter((index) => !shown.includes(index)));
  const mounted = hidden.size > 0 ? [...shown, ...hidden].sort((a, b) => a - b) : shown;
  const bar = scrollbar && end > start ? barOf(view, count) : undefined;
  const drag = (offset: number): void => {
    const index = Math.floor(offset / PARTS);
    if (bar === undefined || offset >= Math.floor(bar.maxOffset)) scrollToIndex(count);
    else view.scrollTo({ index, offset: Math.floor(((offset % PARTS) / PARTS) * view.heightOf(index)) });
  };

  const outer: BoxProps = {
    height: view.naturalHeight,
    flexGrow: 1,
    overflow: isIntegrated(scrollbar) ? 'visible' : 'hidden',
    onWheel,
    scrollsForWidget: true,
  };
  const viewport: BoxProps = {
    flexGrow: 1,
    overflowX: 'hidden',
    overflowY: 'scroll',
    scrollTop,
    contentOffsetY: held.shift + view.offset - scrollTop,
    scrollsForWidget: true,
    onWheel,
    onScroll: ({ top }) => scrollBy(top - scrollTop),
  };
  return (
    <Box {...root} defaultStyle={{ ...(unrolled ? COLUMN : frame), ...root.defaultStyle }}>
      {all === 0 && empty !== null && emptyState(empty, 0, part)}
      <Box {...(unrolled ? COLUMN : outer)}>
        <Box ref={view.viewportRef} {...COLUMN} {...(!unrolled && viewport)}>
          <Box ref={view.contentRef} flexDirection="column">
            {held.above > 0 && <Box marginTop={-held.above} />}
            {mounted.map((index) => row(index, hidden.has(index)))}
          </Box>
        </Box>
        {bar && bar.maxOffset > 0 && (
          <Scrollbar
            defaultStyle={{ marginLeft: isIntegrated(scrollbar) ? 0 : 1 }}
            focused={isFocused}
            {...(scrollbar !== true && scrollbar)}
            {...bar}
            onChange={drag}
          />
        )}
      </Box>
      {children}
    </Box>
  );
}
