import { Box, type BoxProps, type DOMElement, type MouseEvent, Text, useBoxMetrics, wheelStep } from '@tessera/react';
import { Fragment, type ReactNode, useImperativeHandle, useRef } from 'react';
import type { PartProps } from '../widget/use-widget.js';
import { isIntegrated, Scrollbar, type ScrollbarOptions } from './scrollbar.js';
import { mapRanges, useHeldItems } from './use-held-items.js';
import { scrollStateOf, useScrollProps } from './use-scroll-props.js';
import type { VirtualRows } from './use-virtual-rows.js';
import type { ViewRange } from './view-range.js';

/** The props of `RowViewport`. The rest go to the box around the rows and the scrollbar. */
export interface RowViewportProps extends Omit<BoxProps, 'children'> {
  readonly rows: VirtualRows;
  /** Whether a scrollbar shows while not all the items fit, or its props. @default true */
  readonly scrollbar?: boolean | ScrollbarOptions;
  /** Says that the widget has the focus, which its scrollbar shows. @default false */
  readonly focused?: boolean;
  /** Gives a row at each end, in this style, to the number of items beyond it, while not all fit. @default none */
  readonly overflowMarks?: PartProps;
  /** Renders one item, as tall as `heightOf` says. `range` has the items that are rendered in a row with it. */
  readonly children: (index: number, range: ViewRange) => ReactNode;
}

/** Two marks and an item. */
const ROOM_FOR_MARKS = 3;

/**
 * Shows the items that `useVirtualRows` has in view, with the wheel and a scrollbar. In a column it is as tall as its
 * items, up to a windowful, and then grows or shrinks to the room that there is.
 */
export function RowViewport(props: RowViewportProps): ReactNode {
  const { rows, scrollbar = true, focused, overflowMarks, children, ref: outerRef, ...others } = props;
  const { scrollTop, stickToEnd, onScroll, onWheel: ownWheel, ...box } = others;
  useScrollProps({ scrollTop, stickToEnd, onScroll }, scrollStateOf(rows));
  const { count, top, end, maxTop } = rows;
  const ref = useRef<DOMElement>(null);
  useImperativeHandle(outerRef, () => ref.current as DOMElement, []);
  // The marks go by the room that there would be without them, or they could be their own cause.
  const room = useBoxMetrics(ref).clientHeight;
  const hasMarks = overflowMarks && room >= ROOM_FOR_MARKS && !rows.fitsIn(room);
  const mark = (arrow: string, beyond: number): ReactNode =>
    hasMarks && (
      <Text {...overflowMarks} height={1} wrap="truncate">
        {beyond > 0 ? `${arrow} ${beyond} more` : ''}
      </Text>
    );

  // The state of an item's components goes with the item. Keys that React cannot use give way to the index.
  const usedKeys = new Set<string>();
  const reactKeyOf = (index: number): string | number => {
    const key = rows.keyOf?.(index);
    const name = `:${typeof key === 'string' || typeof key === 'number' ? key : ''}`;
    if (name === ':' || usedKeys.has(name)) return index;
    usedKeys.add(name);
    return name;
  };

  const { keyOf, heightOf = () => 1 } = rows;
  const scrollBy = maxTop > 0 ? (by: number) => rows.scrollBy({ top: by }) : undefined;
  const held = useHeldItems(rows.ref, { start: top, end, count, heightOf, keyOf, scrollBy });

  const onWheel = (event: MouseEvent): void => {
    let isStopped = false;
    const stopPropagation = (): void => {
      isStopped = true;
      event.stopPropagation();
    };
    ownWheel?.({ ...event, stopPropagation });
    if (isStopped) return;
    // At its end it leaves the wheel to whatever scrolls around it.
    if (event.deltaY === 0 || (event.deltaY < 0 ? top === 0 : top === maxTop)) return;
    event.stopPropagation();
    rows.scrollBy({ top: event.deltaY * wheelStep(end - top) });
  };
  return (
    <Box
      height={rows.naturalHeight}
      flexGrow={1}
      overflow={isIntegrated(scrollbar) ? 'visible' : 'hidden'}
      onWheel={onWheel}
      scrollsForWidget
      {...box}
      ref={ref}
    >
      <Box flexDirection="column" flexGrow={1} overflow="hidden">
        {mark('↑', top)}
        <Box ref={rows.ref} flexDirection="column" flexGrow={1} overflow="hidden" contentOffsetY={held.shift}>
          {held.above > 0 && <Box marginTop={-held.above} />}
          {mapRanges(held.ranges, (index, range) => (
            <Fragment key={reactKeyOf(index)}>{children(index, range)}</Fragment>
          ))}
        </Box>
        {mark('↓', count - end)}
      </Box>
      {scrollbar && maxTop > 0 && (
        <Scrollbar
          {...(scrollbar !== true && scrollbar)}
          focused={focused}
          offset={top}
          maxOffset={maxTop}
          viewport={count - maxTop}
          onChange={(offset) => rows.scrollTo({ top: offset < maxTop ? offset : count })}
        />
      )}
    </Box>
  );
}
