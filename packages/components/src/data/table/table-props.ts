import type { Key } from 'react';
import type { Arrows } from '../../collections/arrows.js';
import type { WidgetProps } from '../../widget/use-widget.js';
import type { RowsPart, RowsProps } from '../use-rows.js';
import type { TableSort } from './row-sort.js';
import type { TableColumn, TableEdit, TableRowInfo } from './table-column.js';

export type TablePart =
  | 'header'
  | 'sorted'
  | 'row'
  | 'stripe'
  | 'range'
  | 'cell'
  | 'arrow'
  | 'section'
  | 'separator'
  | 'currentHeader'
  | 'currentCell'
  | 'handle'
  | 'frozen'
  | 'divider'
  | 'editor'
  | 'error'
  | 'filter'
  | 'match'
  | 'status';

/** The props of `Table`. An index is a row's place in the data, whatever the sorting and the filter. */
export interface TableProps<Row, RowKey extends Key = Key>
  extends RowsProps<Row, RowKey>,
    WidgetProps<TablePart | RowsPart> {
  readonly columns: readonly TableColumn<Row>[];
  /** The data. For data that is not in memory, give `count` and `getItem` instead. */
  readonly rows?: readonly Row[];
  /** The number of rows that `getItem` can give. */
  readonly count?: number;
  /** Gives one row. It is only called for those near the view, and may be called for them again. */
  readonly getItem?: (index: number) => Row;
  /** Names a row, so that the selection, its check and the view stay on it when the rows change. @default its index */
  readonly getKey?: (row: Row, index: number) => RowKey;
  /** Whether the names of the columns stand above the rows. @default true */
  readonly header?: boolean;
  /** The space between columns. @default 2 */
  readonly columnGap?: number;
  /** Blank lines under each row. @default 0 */
  readonly rowGap?: number;
  /** The lines of each row. @default those of its tallest cell */
  readonly rowHeight?: number | ((row: Row, index: number) => number);
  /** Shades every second row. @default false */
  readonly zebra?: boolean;
  /** Whether the user can sort by the columns that do not say. @default false */
  readonly sortable?: boolean;
  /** The sorting, if you keep it. `null` is none. The table sorts `rows`, but a `count` source sorts itself. */
  readonly sort?: TableSort | null;
  /** @default null */
  readonly defaultSort?: TableSort | null;
  /** The user has chosen another sorting. */
  readonly onSortChange?: (sort: TableSort | null) => void;
  /** Whether `/` opens a line to type a filter in. @default false */
  readonly filterable?: boolean;
  /** The text to filter by, if you keep it. The table filters `rows`, but a `count` source filters itself. */
  readonly filter?: string;
  /** @default '' */
  readonly defaultFilter?: string;
  /** The user has changed the filter. */
  readonly onFilterChange?: (filter: string) => void;
  /** Whether a row passes a filter that is not blank. @default each word of it is in the text of some cell */
  readonly filterRow?: (row: Row, filter: string, index: number) => boolean;
  /** How many of the first columns stay in view while the others scroll sideways. @default 0 */
  readonly frozenColumns?: number;
  /** Whether the user can resize the columns that do not say. @default false */
  readonly resizable?: boolean;
  /** The widths that the user has given to columns, by their keys, if you keep them. */
  readonly columnWidths?: Readonly<Record<string, number>>;
  /** @default {} */
  readonly defaultColumnWidths?: Readonly<Record<string, number>>;
  /** The user has resized a column, or reset its width. */
  readonly onColumnWidthsChange?: (widths: Readonly<Record<string, number>>) => void;
  /** The user has changed a cell of an `editable` column: update your rows. It may be async, and the table shows what it throws. */
  readonly onEdit?: (edit: TableEdit<Row>) => unknown;
  /** Makes a row a section or a separator, or nests it. @default all are plain rows */
  readonly describeRow?: (row: Row, index: number) => TableRowInfo | undefined;
  /** The user would like to show or hide the children of a row that has `expanded`. */
  readonly onToggle?: (row: Row, index: number, expanded: boolean) => void;
  /** The columns of one step of `depth`. @default 2 */
  readonly indent?: number;
  /** The marks of rows that have children. @default ▾ and ▸ */
  readonly arrows?: Arrows;
  /** The user has copied `count` rows. `isCopied` is false if there was no clipboard to write to. */
  readonly onCopy?: (result: { text: string; count: number; isCopied: boolean }) => void;
}

/** The props that are not the table's own: those of the selection and of the root element. */
export function rowsPropsOf<Row>(props: TableProps<Row>): RowsProps<Row, Key> & WidgetProps<TablePart | RowsPart> {
  const { columns, rows, count, getItem, getKey, header, columnGap, rowGap, rowHeight, zebra, ...more } = props;
  const { sortable, sort, defaultSort, onSortChange, ...unsorted } = more;
  const { filterable, filter, defaultFilter, onFilterChange, filterRow, ...unfiltered } = unsorted;
  const { frozenColumns, resizable, columnWidths, defaultColumnWidths, onColumnWidthsChange, ...others } = unfiltered;
  const { describeRow, onToggle, indent, arrows, onCopy, onEdit, ...rest } = others;
  return rest;
}
