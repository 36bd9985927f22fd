import { Box, type BoxProps, useTextWidth } from '@tessera/react';
import type { Key, ReactNode } from 'react';
import { emptyState } from '../../collections/row-parts.js';
import { RowViewport } from '../../viewport/row-viewport.js';
import { Scrollbar } from '../../viewport/scrollbar.js';
import { scrollStateOf, useScrollProps } from '../../viewport/use-scroll-props.js';
import { TableFooter } from './table-footer.js';
import { headerLine } from './table-header.js';
import { bodyLine } from './table-lines.js';
import type { TableProps } from './table-props.js';
import { useTable } from './use-table.js';

/** Rows of data in columns, under a header that stays. It only reads and draws the rows and columns in view. */
export function Table<Row, RowKey extends Key = Key>(props: TableProps<Row, RowKey>): ReactNode {
  // The table only hands back keys that it was given, so their type matters to the app alone.
  return <AnyTable {...(props as unknown as TableProps<Row>)} />;
}

function AnyTable<Row>(props: TableProps<Row>): ReactNode {
  const { header = true, scrollbar = true } = props;
  const table = useTable(props);
  const widthOf = useTextWidth();
  const { rows, scroll, markWidth, editing } = table;
  const { empty = table.order.filter ? 'No matches' : 'No rows' } = props;
  useScrollProps(props, scrollStateOf(rows.view, scroll.left, scroll.scrollTo));
  const onFocus: BoxProps['onFocus'] = (event) => {
    rows.root.onFocus?.(event);
    // While a cell is open the table's own keys are off, so the focus is of no use anywhere else in it.
    if (event.target === event.currentTarget) editing.refocus();
  };
  return (
    <Box {...rows.root} onFocus={onFocus}>
      {header && headerLine(table, widthOf)}
      {rows.view.count === 0 && emptyState(empty, markWidth, rows.part)}
      {/* An editor that scrolled out of view would be unmounted. */}
      <RowViewport {...rows.viewport} onWheel={editing.open && ((event) => event.stopPropagation())}>
        {(place) => bodyLine(table, props, place)}
      </RowViewport>
      {scrollbar && scroll.maxLeft > 0 && (
        <Scrollbar
          focused={rows.isFocused}
          styles={scrollbar === true ? undefined : scrollbar.styles}
          orientation="horizontal"
          marginLeft={markWidth + table.frozenWidth}
          offset={scroll.left}
          maxOffset={scroll.maxLeft}
          viewport={scroll.total - scroll.maxLeft}
          onChange={scroll.scrollTo}
        />
      )}
      <TableFooter table={table} />
    </Box>
  );
}
