import { useMemo, useState } from 'react';
import type { RowOrder } from './row-order.js';
import type { TableProps } from './table-props.js';

interface Choice {
  readonly index: number;
  /** Those of a row that the user has selected. */
  readonly place?: number;
  readonly key?: unknown;
}

/**
 * The place of the selected row, and the function that selects one. It stays on its row through a sort, and with
 * `getKey` through new data. If that row has gone, the one in the place where it was selected stands for it.
 */
export function useTableSelection<Row>(
  { rows, getKey, selectedIndex, defaultSelectedIndex }: TableProps<Row>,
  { indexAt, placeOf }: RowOrder,
): [place: number, choose: (row: Row, place: number) => void] {
  const [choice, setChoice] = useState<Choice | undefined>(
    defaultSelectedIndex === undefined ? undefined : { index: defaultSelectedIndex },
  );
  // `getKey` is usually written in place, and a new one must not start a search.
  const index = useMemo(() => {
    if (!rows || !getKey || choice?.key === undefined) return choice?.index;
    const holds = (at: number): boolean => at < rows.length && getKey(rows[at], at) === choice.key;
    const found = holds(choice.index) ? choice.index : rows.findIndex((_, at) => holds(at));
    return found < 0 ? undefined : found;
  }, [rows, rows?.length, choice]);
  const wanted = selectedIndex ?? index;
  return [
    wanted === undefined ? (choice?.place ?? 0) : placeOf(wanted),
    (row, place) => setChoice({ index: indexAt(place), place, key: getKey?.(row, indexAt(place)) }),
  ];
}
