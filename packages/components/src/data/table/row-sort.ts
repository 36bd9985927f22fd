import type { Collection } from '../../collections/collection.js';
import { readNumbers } from './numeric-text.js';
import { MAX_ROWS_AT_ONCE } from './row-order.js';
import { mapInSteps, type Steps, sortInSteps } from './steps.js';
import { cellValue, type TableColumn } from './table-column.js';

/** The column that a `Table` is sorted by. */
export interface TableSort {
  readonly key: string;
  readonly direction: 'ascending' | 'descending';
}

type SortKey = number | bigint | string | undefined;

function toSortKey(value: unknown): SortKey {
  const key = value instanceof Date || typeof value === 'boolean' ? Number(value) : value;
  if (key === null || key === undefined || Number.isNaN(key)) return undefined;
  return typeof key === 'number' || typeof key === 'bigint' ? key : String(key);
}

function byValue(keys: Collection<SortKey>, sign: number): (first: number, second: number) => number {
  // The first collator of a process takes as long as a frame, and numbers need none.
  let compare = (a: string, b: string): number => {
    ({ compare } = new Intl.Collator(undefined, { numeric: true }));
    return compare(a, b);
  };
  return (first, second) => {
    const a = keys.getItem(first);
    const b = keys.getItem(second);
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    if (typeof a === 'string') return sign * (typeof b === 'string' ? compare(a, b) : 1);
    return sign * (typeof b === 'string' || a < b ? -1 : Number(a > b));
  };
}

/** The language's own sort is twice as fast, but cannot be paused. */
function* sortIndexes(count: number, compare: (a: number, b: number) => number): Steps<Uint32Array> {
  if (count > MAX_ROWS_AT_ONCE) return yield* sortInSteps(count, compare);
  return Uint32Array.from([...new Uint8Array(count).keys()].sort(compare));
}

/** The indexes of the rows, sorted stably. Missing values come last in both directions. */
export function* sortRows<Row>(
  rows: readonly Row[],
  column: TableColumn<Row>,
  direction: TableSort['direction'],
): Steps<Uint32Array> {
  const sign = direction === 'ascending' ? 1 : -1;
  const { compare } = column;
  const count = rows.length;
  if (compare) return yield* sortIndexes(count, (a, b) => sign * compare(rows[a], rows[b]));
  const keys = yield* mapInSteps(count, (index) => toSortKey(cellValue(column, rows[index], index)));
  return yield* sortIndexes(count, byValue(column.sortAs === 'version' ? keys : yield* readNumbers(keys), sign));
}
