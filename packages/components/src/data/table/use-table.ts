import { useKeymap } from '@tessera/react';
import { type Key, useLayoutEffect, useRef } from 'react';
import { arrowFor } from '../../collections/arrows.js';
import { toCollection } from '../../collections/collection.js';
import { useGutterWidth } from '../../collections/row-parts.js';
import { wholeCells } from '../../sizing/whole-cells.js';
import { memoizeByIndex } from '../memoize-by-index.js';
import { type Rows, useRows } from '../use-rows.js';
import { useColumnLayout } from './column-layout.js';
import { measureRow } from './measure-row.js';
import type { MeasuredRow } from './table-column.js';
import type { TablePart, TableProps } from './table-props.js';
import { type ColumnScroll, useColumnScroll } from './use-column-scroll.js';
import { type TableCopy, useTableCopy } from './use-table-copy.js';
import { useTableSelection } from './use-table-selection.js';
import { type SortModel, useTableSort } from './use-table-sort.js';

/** The state of a table. All but the user's callbacks count rows by their place after sorting. */
export interface TableModel<Row> {
  readonly rows: Rows<TablePart>;
  readonly read: (place: number) => MeasuredRow<Row>;
  readonly sorting: SortModel<Row>;
  readonly scroll: ColumnScroll<Row>;
  readonly copying: TableCopy;
  readonly markWidth: number;
  readonly arrowWidth: number;
  readonly gap: number;
  readonly gapAfter: (place: number) => number;
  /** The space between the last column and the scrollbar, while there is one. */
  readonly edge: number;
  /** The same for as long as every cell keeps its place. */
  readonly geometry: string;
}

/** How many of the first `rows` are measured before they show, so that columns seldom widen later. */
const PREMEASURED_ROWS = 200;
const SORT_ARROW_WIDTH = 2;

const indexRange = (start: number, end: number): number[] => Array.from({ length: end - start }, (_, at) => start + at);

/** All the behaviour of `Table`. */
export function useTable<Row>(props: TableProps<Row>): TableModel<Row> {
  const { columns, rows: items, count: total, getItem, header = true, columnGap = 2, rowGap = 0, ...others } = props;
  const { sortable, sort, defaultSort, onSortChange, describeRow, onToggle, indent, arrows, ...more } = others;
  const { getKey, rowHeight, zebra, onCopy, selectedIndex, defaultSelectedIndex, ...rest } = more;
  const data = toCollection({ items, count: total, getItem }, 'Table');
  const { count } = data;
  const sorting = useTableSort(props);
  const { indexAt } = sorting;
  const gutterOf = useGutterWidth();
  const arrowWidth = Math.max(gutterOf(arrowFor(true, arrows)), gutterOf(arrowFor(false, arrows)));
  const readAt = (place: number): MeasuredRow<Row> =>
    measureRow(props, data.getItem(indexAt(place)), indexAt(place), arrowWidth);
  const read = memoizeByIndex(readAt);
  const gapAfter = (place: number): number =>
    place < count - 1 && read(place).kind === 'row' ? wholeCells(rowGap) : 0;

  const { itemKeys, selection } = useTableSelection(props, data, sorting);
  const rows = useRows<Row, TablePart, Key>(
    { ...rest, ...selection },
    {
      name: 'Table',
      collection: { count, getItem: (place) => read(place).row },
      itemKeys,
      isSource: total !== undefined,
      hasOwnKeys: getKey !== undefined,
      indexAt,
      heightOf: (place) => read(place).height + gapAfter(place),
      isSelectable: (place) => read(place).kind === 'row',
      speak: (place) => read(place).texts.join(', '),
    },
  );
  const { view, selected, select } = rows;

  const measured = useRef<readonly Row[]>(undefined);
  const ahead = total === undefined && measured.current !== items ? Math.min(count, PREMEASURED_ROWS) : 0;
  useLayoutEffect(() => {
    measured.current = items;
  });
  const markWidth = rows.leadWidth;
  const gap = wholeCells(columnGap);
  const edge = view.maxTop > 0 && rest.scrollbar !== false ? 1 : 0;
  const room = Math.max(0, view.clientWidth - markWidth - edge);
  const placed = useColumnLayout(columns, {
    sample: [...indexRange(0, ahead), ...indexRange(view.top, view.end)].map(read),
    room,
    gap,
    headerExtra(column): number | undefined {
      if (!header) return undefined;
      return sorting.canSort(column) || sorting.sort?.key === column.key ? SORT_ARROW_WIDTH : 0;
    },
  });
  const scroll = useColumnScroll(placed, room);
  const geometry = [room, edge, scroll.left, ...placed.map(({ width, align }) => width + align)].join();
  const order = JSON.stringify(sorting.sort);
  const copying = useTableCopy(props, {
    count,
    selected,
    select,
    read: readAt,
    itemKeys,
    order,
    multiple: rows.multiple,
  });

  const toggle = (to?: boolean): boolean => {
    const { row, index, expanded } = read(selected);
    if (expanded === undefined || expanded === to) return false;
    onToggle?.(row, index, !expanded);
    return true;
  };
  const enabled = onToggle !== undefined && selected >= 0 && read(selected).expanded !== undefined;
  useKeymap(
    {
      'table.expand': { keys: ['right', 'l'], enabled, description: 'expand the row', run: () => toggle(true) },
      'table.collapse': { keys: ['left', 'h'], enabled, description: 'collapse the row', run: () => toggle(false) },
      'table.toggle': {
        keys: 'space',
        label: 'toggle',
        enabled: enabled && !rows.multiple.isMultiple,
        run: () => toggle(),
      },
      ...scroll.actions,
      ...sorting.actions,
      ...copying.actions,
    },
    { within: rows.ref },
  );
  return { rows, read, sorting, scroll, copying, markWidth, arrowWidth, gap, gapAfter, edge, geometry };
}
