import { type KeyAction, useTextWidth } from '@tessera/react';
import { useControlled } from '../../widget/use-controlled.js';
import { type PlacedColumn, useColumnLayout } from './column-layout.js';
import type { MeasuredRow, TableColumn } from './table-column.js';
import type { TableProps } from './table-props.js';
import type { OpenCell } from './use-cell-editing.js';
import { type ColumnCursor, cursorActions } from './use-column-cursor.js';
import { type ColumnResizing, type ColumnWidths, canResize, useColumnResizing } from './use-column-resizing.js';
import { type ColumnScroll, useColumnScroll } from './use-column-scroll.js';

interface ColumnsOptions<Row> {
  readonly sample: readonly MeasuredRow<Row>[];
  readonly room: number;
  readonly gap: number;
  readonly headerExtra: (column: TableColumn<Row>) => number | undefined;
  readonly cursor: ColumnCursor;
  readonly edited: OpenCell | undefined;
}

export interface TableColumns<Row> {
  readonly placed: readonly PlacedColumn<Row>[];
  /** The columns that stay, and the cells that they take with the gap after them. */
  readonly frozen: readonly PlacedColumn<Row>[];
  readonly frozenWidth: number;
  /** The others, whose `x` counts from the end of those. */
  readonly scroll: ColumnScroll<Row>;
  readonly resizing: ColumnResizing<Row>;
  readonly actions: Record<string, KeyAction>;
}

const NO_WIDTHS: ColumnWidths = {};
/** Frozen columns that would leave the others less than this scroll with them. */
const MIN_SCROLLING_ROOM = 8;
/** How far a column widens for the text that is typed in it. */
const MAX_EDITOR_WIDTH = 24;

/** Where a table's columns are: their widths, which of them stay, and how far the others have scrolled. */
export function useTableColumns<Row>(props: TableProps<Row>, options: ColumnsOptions<Row>): TableColumns<Row> {
  const { columns, header = true, frozenColumns = 0 } = props;
  const { cursor, edited } = options;
  const widthOf = useTextWidth();
  const widths = useControlled(props.columnWidths, props.defaultColumnWidths ?? NO_WIDTHS, props.onColumnWidthsChange);
  // The last column's handle has no gap to stand in.
  const tail = header && columns.length > 0 && canResize(props, columns[columns.length - 1]) ? 1 : 0;
  const placed = useColumnLayout(columns, {
    ...options,
    room: Math.max(0, options.room - tail),
    givenWidths: widths[0],
    edited: edited && {
      key: edited.columnKey,
      width: Math.min(Math.max(widthOf(edited.first), widthOf(edited.text)) + 1, MAX_EDITOR_WIDTH, options.room),
    },
  });

  const fits = ({ at, x }: PlacedColumn<Row>): boolean => at <= frozenColumns && options.room - x >= MIN_SCROLLING_ROOM;
  const { at: split = 0, x: frozenWidth = 0 } = (frozenColumns > 0 && placed.findLast(fits)) || {};
  const others = split === 0 ? placed : placed.slice(split).map((each) => ({ ...each, x: each.x - frozenWidth }));
  const current = others.find(({ column }) => column.key === cursor.key);
  const room = options.room - frozenWidth;
  const scroll = useColumnScroll(others, room, { tail, current, moves: cursor.moves });
  const resizing = useColumnResizing(props, widths, placed, cursor.key);

  const goesOn = (step: 1 | -1): boolean =>
    current !== undefined &&
    current.width > room &&
    (step === 1 ? current.x + current.width > scroll.left + room : current.x < scroll.left);
  return {
    placed,
    frozen: placed.slice(0, split),
    frozenWidth,
    scroll,
    resizing,
    actions: {
      ...(cursor.key !== undefined && { ...cursorActions(cursor, columns, goesOn), ...resizing.actions }),
      ...scroll.actions,
    },
  };
}
