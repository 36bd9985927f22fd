import { readNumbers } from './numeric-text.js';
import { cellValue, type TableColumn } from './table-column.js';

/** The column that a `Table` is sorted by. */
export interface TableSort {
  readonly key: string;
  readonly direction: 'ascending' | 'descending';
}

/** Leads from the place of a row on the screen to its index in the data, and back. */
export interface RowOrder {
  readonly indexAt: (place: number) => number;
  readonly placeOf: (index: number) => number;
}

export const UNSORTED: RowOrder = { indexAt: (place) => place, placeOf: (index) => index };

type SortKey = number | bigint | string | undefined;

function toSortKey(value: unknown): SortKey {
  const key = value instanceof Date || typeof value === 'boolean' ? Number(value) : value;
  if (key === null || key === undefined || Number.isNaN(key)) return undefined;
  return typeof key === 'number' || typeof key === 'bigint' ? key : String(key);
}

function byValue(keys: readonly SortKey[], sign: number): (first: number, second: number) => number {
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return (first, second) => {
    const a = keys[first];
    const b = keys[second];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    if (typeof a === 'string') return sign * (typeof b === 'string' ? compare(a, b) : 1);
    return sign * (typeof b === 'string' || a < b ? -1 : Number(a > b));
  };
}

/** Sorts stably, without touching the rows. Missing values come last in both directions. */
export function sortRows<Row>(
  rows: readonly Row[],
  column: TableColumn<Row>,
  direction: TableSort['direction'],
): RowOrder {
  const sign = direction === 'ascending' ? 1 : -1;
  const { compare } = column;
  const values = compare ? [] : rows.map((row, index) => toSortKey(cellValue(column, row, index)));
  const keys = column.sortAs === 'version' ? values : readNumbers(values);
  const indexes = [...rows.keys()].sort(compare ? (a, b) => sign * compare(rows[a], rows[b]) : byValue(keys, sign));
  const places = new Uint32Array(rows.length);
  for (let place = 0; place < indexes.length; place++) places[indexes[place]] = place;
  return { indexAt: (place) => indexes[place] ?? place, placeOf: (index) => places[index] ?? index };
}
