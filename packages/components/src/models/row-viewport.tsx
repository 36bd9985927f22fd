import { Box, type BoxProps, type MouseEvent } from '@tessera/react';
import { Fragment, type ReactNode } from 'react';
import { Scrollbar } from './scrollbar.js';
import type { VirtualRows } from './use-virtual-rows.js';

/** The props of `RowViewport`. The rest go to the box around the rows and the scrollbar. */
export interface RowViewportProps extends Omit<BoxProps, 'children'> {
  readonly rows: VirtualRows;
  /** Whether a scrollbar shows while not all the items fit. @default true */
  readonly scrollbar?: boolean;
  /** Renders one item, as tall as `heightOf` says. */
  readonly children: (index: number) => ReactNode;
}

const WHEEL_STEP = 3;

/**
 * Shows the items that `useVirtualRows` has in view, with the wheel and a scrollbar. In a column it is as tall as its
 * items, up to a windowful, and then grows or shrinks to the room that there is.
 */
export function RowViewport({ rows, scrollbar = true, children, ...props }: RowViewportProps): ReactNode {
  const { top, end, maxTop } = rows;
  const onWheel = (event: MouseEvent): void => {
    // At its end it leaves the wheel to whatever scrolls around it.
    if (event.deltaY === 0 || (event.deltaY < 0 ? top === 0 : top === maxTop)) return;
    event.stopPropagation();
    rows.scrollBy({ top: event.deltaY * Math.min(WHEEL_STEP, Math.max(1, end - top - 1)) });
  };
  return (
    <Box height={rows.naturalHeight} flexGrow={1} overflow="hidden" onWheel={onWheel} {...props}>
      <Box ref={rows.ref} flexDirection="column" flexGrow={1} overflow="hidden">
        {Array.from({ length: end - top }, (_, row) => (
          <Fragment key={top + row}>{children(top + row)}</Fragment>
        ))}
      </Box>
      {scrollbar && maxTop > 0 && (
        <Scrollbar
          offset={top}
          maxOffset={maxTop}
          viewport={rows.count - maxTop}
          onChange={(offset) => rows.scrollTo({ top: offset })}
        />
      )}
    </Box>
  );
}
