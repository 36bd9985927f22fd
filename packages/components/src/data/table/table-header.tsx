import { Box, Text, type TextWidth } from '@tessera/react';
import type { ReactNode } from 'react';
import type { PlacedColumn } from './column-layout.js';
import { edgeMarks } from './cut-marks.js';
import { lineOfCells } from './line-of-cells.js';
import { headerOf } from './table-column.js';
import type { TableModel } from './use-table.js';

/** The names of the columns, which sort on a click, and the handles that resize them. */
export function headerLine<Row>(table: TableModel<Row>, widthOf: TextWidth): ReactNode {
  const { rows, sorting, scroll, cursor, resizing, markWidth, gap, placed } = table;
  const directionOf = ({ column }: PlacedColumn<Row>): string | undefined =>
    sorting.sort?.key === column.key ? sorting.sort.direction : undefined;
  const texts = placed.map((each) => `${headerOf(each.column)}${directionOf(each) ? ' ▲' : ''}`);

  const cell = (each: PlacedColumn<Row>): ReactNode => {
    const { column, at, width, align } = each;
    const direction = directionOf(each);
    const arrow = direction && <Text flexShrink={0}>{direction === 'ascending' ? '▲' : '▼'}</Text>;
    const isCurrent = rows.isFocused && column.key === cursor.key;
    const look = { color: 'text.primary', underline: isCurrent };
    return (
      <Box
        key={at}
        {...((direction || isCurrent) &&
          rows.part([Boolean(direction) && 'sorted', isCurrent && 'currentHeader'], look))}
        accessibleRole="columnheader"
        accessibleName={headerOf(column)}
        aria-label={direction && `${headerOf(column)} (${direction})`}
        width={width}
        flexShrink={0}
        columnGap={1}
        flexDirection={align === 'right' ? 'row-reverse' : 'row'}
        justifyContent={align === 'center' ? 'center' : 'flex-start'}
        onMouseDown={cursor.key === undefined || table.editing.open ? undefined : () => cursor.moveTo(column.key)}
        onClick={sorting.canSort(column) ? () => sorting.cycle(column.key) : undefined}
      >
        <Text wrap="truncate">{headerOf(column)}</Text>
        {arrow}
      </Box>
    );
  };
  const handle = (each: PlacedColumn<Row>): ReactNode => {
    const handlers = resizing.handleOf(each);
    const isLast = each.at === placed.length - 1;
    return (
      handlers && (
        <Text
          key={`handle ${each.at}`}
          {...rows.part('handle', { color: 'border.unfocused', bold: false })}
          {...handlers}
          position="absolute"
          left={each.x + each.width - Number(gap === 0 && !isLast)}
          width={isLast ? 1 : Math.max(1, gap)}
          selectable={false}
          aria-hidden
        >
          │
        </Text>
      )
    );
  };
  return (
    <Box
      {...rows.part('header', { color: 'text.muted', bold: true })}
      accessibleRole="row"
      paddingLeft={markWidth}
      paddingRight={table.edge}
      flexShrink={0}
    >
      {lineOfCells(table, { cell, over: handle, marks: edgeMarks(scroll, { texts, indent: 0, height: 1 }, widthOf) })}
    </Box>
  );
}
