import type { TextStyle } from '@tessera/react';
import type { GradientValue } from '@tessera/theme';
import type { ReactNode } from 'react';
import { textOfValue } from './cell-values.js';

/** Colours the cells of a column by their numbers. */
export interface TableHeat {
  /** The number that has the first colour. @default 0 */
  readonly min?: number;
  /** The number that has the last colour. */
  readonly max: number;
  /** @default success, warning, error */
  readonly gradient?: GradientValue;
  /** Colours the background instead of the text. @default false */
  readonly background?: boolean;
}

/** What the user has typed in a cell of a `Table`. */
export interface TableEdit<Row> {
  readonly row: Row;
  /** The row's place in the data. */
  readonly index: number;
  /** The key of the column. */
  readonly key: string;
  readonly text: string;
  /** The text as a value of the type that the cell had, or what the column's `parse` has made of it. */
  readonly value: unknown;
}

interface ColumnOptions<Row> {
  /** @default its key */
  readonly header?: string;
  /** The text of a cell, as it is shown, measured and copied. @default its value as a string */
  readonly format?: (row: Row, index: number) => string;
  /** Draws a cell in place of its text, which still decides an `'auto'` width. @default none */
  readonly render?: (row: Row, cell: { index: number; width: number; isSelected: boolean }) => ReactNode;
  /** Cells, that of the widest text seen, or a share of what is left. `'fill'` is `{ fill: 1 }`. @default 'auto' */
  readonly width?: number | 'auto' | 'fill' | { readonly fill: number };
  /** @default none, but a column that fills keeps room for its header and a few characters */
  readonly minWidth?: number;
  /** @default none */
  readonly maxWidth?: number;
  /** @default 'right' for numbers, else 'left' */
  readonly align?: 'left' | 'center' | 'right';
  /** Breaks its text into lines, in place of cutting it. An `'auto'` column then narrows to fit the table. @default false */
  readonly wrap?: boolean;
  /** @default the table's `resizable` */
  readonly resizable?: boolean;
  /** Whether the user can edit its cells, in a table with `onEdit`. @default false */
  readonly editable?: boolean | ((row: Row, index: number) => boolean);
  /** Makes a value of an edited text. What it throws shows as an error. @default by the type of the cell's value */
  readonly parse?: (text: string, row: Row) => unknown;
  /** Gives what is wrong with an edit, which then stays open, or nothing if it is fine. @default none */
  readonly validate?: (edit: TableEdit<Row>) => string | undefined;
  /** @default the table's `sortable` */
  readonly sortable?: boolean;
  /** `'version'` reads each run of digits in text as a whole number, so that 1.9 comes before 1.10. @default 'auto', in which text that is a number sorts as that number */
  readonly sortAs?: 'auto' | 'version';
  /** Orders two rows, ascending. @default by value */
  readonly compare?: (a: Row, b: Row) => number;
  /** @default none */
  readonly heat?: TableHeat;
  /** The style of its cells. @default none */
  readonly style?: TextStyle | ((row: Row, index: number) => TextStyle | undefined);
}

interface PropertyColumn<Row> extends ColumnOptions<Row> {
  /** The property of the rows that it shows. */
  readonly key: keyof Row & string;
  readonly value?: undefined;
}

interface ComputedColumn<Row> extends ColumnOptions<Row> {
  /** Its name among the columns. */
  readonly key: string;
  /** Gives the value of a cell. */
  readonly value: (row: Row, index: number) => unknown;
}

/** A column of a `Table`: a property of the rows, or any name with a `value`. */
export type TableColumn<Row> = PropertyColumn<Row> | ComputedColumn<Row>;

/** The place of a row in a table with sections or nesting. */
export interface TableRowInfo {
  /** Sections and separators span the columns and cannot be selected. @default 'row' */
  readonly kind?: 'row' | 'section' | 'separator';
  /** The title of a section. @default '' */
  readonly label?: string;
  /** How many steps its first cell is indented. @default 0 */
  readonly depth?: number;
  /** Whether its children show. Leave it out for a row that has none. */
  readonly expanded?: boolean;
}

/** A row with what the table has worked out about it. `index` is its place in the data, before sorting. */
export interface MeasuredRow<Row> extends TableRowInfo {
  readonly row: Row;
  readonly index: number;
  /** The text of each cell. Sections and separators have none. */
  readonly texts: readonly string[];
  /** The columns before the text of the first cell, with those of the arrow. */
  readonly indent: number;
  readonly height: number;
  /** The lines that each cell needs. */
  readonly lines?: readonly number[];
}

export function cellValue<Row>(column: TableColumn<Row>, row: Row, index: number): unknown {
  if (column.value) return column.value(row, index);
  const value = row?.[column.key];
  // A row that lacks a column named `constructor` has no value there, whatever all objects inherit.
  return typeof value === 'function' && column.key in Object.prototype ? undefined : value;
}

export function cellText<Row>(column: TableColumn<Row>, row: Row, index: number): string {
  if (column.format) return column.format(row, index);
  return textOfValue(cellValue(column, row, index));
}

export const headerOf = ({ header, key }: { header?: string; key: string }): string => header ?? key;
