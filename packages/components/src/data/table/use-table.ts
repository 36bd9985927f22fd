import { useAmbiguousWidth, useKeymap } from '@tessera/react';
import { type Key, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { arrowFor } from '../../collections/arrows.js';
import { toCollection } from '../../collections/collection.js';
import { useGutterWidth } from '../../collections/row-parts.js';
import type { MatchRange } from '../../search/matching/match-ranges.js';
import { wholeCells } from '../../sizing/whole-cells.js';
import { memoizeByIndex } from '../memoize-by-index.js';
import { type Rows, useRows } from '../use-rows.js';
import { measureRow } from './measure-row.js';
import { createRangeFinder } from './row-filter.js';
import { cellValue, type MeasuredRow } from './table-column.js';
import { rowsPropsOf, type TablePart, type TableProps } from './table-props.js';
import { type CellEditing, hasEditableColumns, useCellEditing } from './use-cell-editing.js';
import { type ColumnCursor, useColumnCursor } from './use-column-cursor.js';
import { canResize } from './use-column-resizing.js';
import { type ShownOrder, useRowOrder } from './use-row-order.js';
import { type TableColumns, useTableColumns } from './use-table-columns.js';
import { type TableCopy, useTableCopy } from './use-table-copy.js';
import { type FilterModel, useTableFilter } from './use-table-filter.js';
import { useTableSelection } from './use-table-selection.js';
import { type SortModel, useTableSort } from './use-table-sort.js';

/** The state of a table. All but the user's callbacks count rows by their place after sorting and filtering. */
export interface TableModel<Row> extends Omit<TableColumns<Row>, 'actions'> {
  readonly rows: Rows<TablePart>;
  /** How many rows the data has. */
  readonly total: number;
  readonly read: (place: number) => MeasuredRow<Row>;
  readonly order: ShownOrder;
  readonly sorting: SortModel<Row>;
  readonly filtering: FilterModel;
  /** Gives the parts of a cell's text that the filter has matched. */
  readonly findMatches: ((text: string) => MatchRange[]) | undefined;
  readonly cursor: ColumnCursor;
  readonly editing: CellEditing;
  readonly copying: TableCopy;
  readonly markWidth: number;
  readonly arrowWidth: number;
  readonly gap: number;
  readonly gapAfter: (place: number) => number;
  /** The space between the last column and the scrollbar, while there is one. */
  readonly edge: number;
  /** The same for as long as every cell keeps its place and its look. */
  readonly geometry: string;
}

/** How many of the first `rows` are measured before they show, so that columns seldom widen later. */
const PREMEASURED_ROWS = 200;
const SORT_ARROW_WIDTH = 2;

const indexRange = (start: number, end: number): number[] => Array.from({ length: end - start }, (_, at) => start + at);

/** All the behaviour of `Table`. */
export function useTable<Row>(props: TableProps<Row>): TableModel<Row> {
  const { columns, rows: items, getItem, header = true, columnGap = 2, rowGap = 0, onToggle, arrows } = props;
  const isSource = props.count !== undefined;
  const data = toCollection({ items, count: props.count, getItem }, 'Table');
  const sorting = useTableSort(props);
  const filtering = useTableFilter(props);
  const order = useRowOrder(props, data.count, sorting.sort, filtering.text);
  const { count, indexAt } = order;

  // The heights of wrapped rows decide which are in view, and those the widths, so the widths are the last commit's.
  const [wrapWidths, setWrapWidths] = useState<readonly number[]>([]);
  const gutterOf = useGutterWidth();
  const arrowWidth = Math.max(gutterOf(arrowFor(true, arrows)), gutterOf(arrowFor(false, arrows)));
  const metrics = { arrowWidth, wrapWidths, ambiguousWidth: useAmbiguousWidth() };
  const readAt = (place: number): MeasuredRow<Row> =>
    measureRow(props, data.getItem(indexAt(place)), indexAt(place), metrics);
  const read = memoizeByIndex(readAt);
  const gapAfter = (place: number): number =>
    place < count - 1 && read(place).kind === 'row' ? wholeCells(rowGap) : 0;

  const { itemKeys, selection, hold, note } = useTableSelection(props, data, order, sorting.sort !== null);
  const [isEditing, setIsEditing] = useState(false);
  const rows = useRows<Row, TablePart, Key>(
    { ...rowsPropsOf(props), ...selection },
    {
      name: 'Table',
      collection: { count, getItem: (place) => read(place).row },
      itemKeys,
      isSource,
      hasOwnKeys: props.getKey !== undefined,
      hasKeys: !isEditing,
      // Escape clears a filter first, so that rows can be checked under one filter after another.
      canUncheckAll: !filtering.isShown,
      isBusy: order.pending !== undefined,
      indexAt,
      heightOf: (place) => read(place).height + gapAfter(place),
      // Checking all the rows asks about each, and must not measure them.
      isSelectable: (place) =>
        (props.describeRow?.(data.getItem(indexAt(place)), indexAt(place))?.kind ?? 'row') === 'row',
      speak: (place) => read(place).texts.join(', '),
    },
  );
  const { view, selected, select } = rows;
  const inView = indexRange(view.top, view.end).map(read);

  const hasCursor = hasEditableColumns(props) || columns.some((column) => canResize(props, column));
  const cursor = useColumnCursor(columns, hasCursor);
  const editing = useCellEditing(props, {
    line: selected < 0 ? undefined : read(selected),
    rowKey: selected < 0 ? undefined : itemKeys.keyOf(selected),
    cursor,
    exampleOf: (column) =>
      indexRange(isSource ? view.top : 0, isSource ? view.end : Math.min(data.count, PREMEASURED_ROWS))
        .map((index) => cellValue(column, data.getItem(index), index))
        .find((value) => value !== undefined && value !== null),
    table: rows.ref,
    onOpen: hold,
  });
  if (isEditing !== (editing.open !== undefined)) setIsEditing(!isEditing);

  const measured = useRef<readonly Row[]>(undefined);
  const ahead = !isSource && measured.current !== items ? Math.min(count, PREMEASURED_ROWS) : 0;
  const markWidth = rows.leadWidth;
  const gap = wholeCells(columnGap);
  const edge = view.maxTop > 0 && props.scrollbar !== false ? 1 : 0;
  const room = Math.max(0, view.clientWidth - markWidth - edge);
  const { actions: columnActions, ...layout } = useTableColumns(props, {
    sample: [...indexRange(0, ahead).map(read), ...inView],
    room,
    gap,
    headerExtra(column): number | undefined {
      if (!header) return undefined;
      return sorting.canSort(column) || sorting.sort?.key === column.key ? SORT_ARROW_WIDTH : 0;
    },
    cursor,
    edited: editing.open,
  });
  const wraps = columns.some(({ wrap }) => wrap);
  useLayoutEffect(() => {
    measured.current = items;
    note(selected, view.top, view.end);
    if (editing.open) view.reveal();
    const widths = layout.placed.map(({ width }) => width);
    if (wraps && view.clientWidth > 0 && widths.join() !== wrapWidths.join()) setWrapWidths(widths);
  });

  const matched = props.filterRow ? '' : isSource ? filtering.text.trim() : order.filter;
  const findMatches = useMemo(() => (matched ? createRangeFinder(matched) : undefined), [matched]);
  const sizes = layout.placed.map(({ width, align }) => width + align);
  const geometry = [room, edge, layout.scroll.left, sizes, wraps && [wrapWidths, view.clientHeight], matched].join();
  const copying = useTableCopy(props, {
    count,
    selected,
    select,
    read: readAt,
    itemKeys,
    order: JSON.stringify([sorting.sort, order.sortName, order.filter]),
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
      ...(!isEditing && {
        ...columnActions,
        ...sorting.actions,
        ...(props.filterable && filtering.actions),
        ...copying.actions,
      }),
      ...(hasCursor && editing.actions),
    },
    { within: rows.ref },
  );
  return {
    ...layout,
    rows,
    total: data.count,
    read,
    order,
    sorting,
    filtering,
    findMatches,
    cursor,
    editing,
    copying,
    markWidth,
    arrowWidth,
    gap,
    gapAfter,
    edge,
    geometry,
  };
}
