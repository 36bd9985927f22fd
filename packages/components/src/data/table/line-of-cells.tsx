import { Box } from '@tessera/react';
import type { ReactNode } from 'react';
import type { PlacedColumn } from './column-layout.js';
import type { TableModel } from './use-table.js';

interface LineContent<Row> {
  readonly cell: (placed: PlacedColumn<Row>) => ReactNode;
  /** What is placed over a column by its `x`. */
  readonly over?: (placed: PlacedColumn<Row>) => ReactNode;
  /** What is placed over the columns that scroll. */
  readonly marks: ReactNode;
}

const LEFT_BORDER_ONLY = { borderTop: false, borderBottom: false, borderRight: false };

/** The cells of the header or of a row: the frozen ones, and those of the others that are in view, scrolled into place. */
export function lineOfCells<Row>(table: TableModel<Row>, { cell, over, marks }: LineContent<Row>): ReactNode {
  const { frozen, frozenWidth, scroll, gap, edge, rows } = table;
  return (
    <>
      {frozen.length > 0 && (
        <Box
          {...rows.part('frozen')}
          width={frozenWidth}
          flexShrink={0}
          columnGap={gap}
          onWheel={scroll.onWheel}
          scrollsForWidget
        >
          {frozen.map(cell)}
          {gap > 0 && scroll.maxLeft > 0 && (
            <Box
              {...rows.part('divider', { borderStyle: 'single', borderColor: 'border.unfocused', borderJoin: true })}
              {...LEFT_BORDER_ONLY}
              position="absolute"
              left={frozenWidth - gap}
              top={0}
              bottom={0}
              aria-hidden
            />
          )}
          {over && frozen.map(over)}
        </Box>
      )}
      <Box
        flexGrow={1}
        marginRight={edge}
        overflow="hidden"
        contentOffsetX={scroll.left}
        onWheel={scroll.onWheel}
        scrollsForWidget
      >
        <Box width={scroll.total} flexShrink={0} paddingLeft={scroll.shown[0]?.x} columnGap={gap}>
          {scroll.shown.map(cell)}
        </Box>
        {marks}
        {over && scroll.shown.map(over)}
      </Box>
    </>
  );
}
