import type { Key } from 'react';
import type { Arrows } from '../../collections/arrows.js';
import type { WidgetProps } from '../../widget/use-widget.js';
import type { RowsPart, RowsProps } from '../use-rows.js';
import type { TableSort } from './row-order.js';
import type { TableColumn, TableRowInfo } from './table-column.js';

export type TablePart = 'header' | 'sorted' | 'row' | 'stripe' | 'range' | 'cell' | 'arrow' | 'section' | 'separator';

/** The props of `Table`. An index is a row's place in the data, whatever the sorting. */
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
