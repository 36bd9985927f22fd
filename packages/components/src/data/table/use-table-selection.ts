import { useState } from 'react';
import { type TrackedItem, trackItem, useCurrentIndex } from '../../selection/tracked-index.js';
import type { RowOrder } from './row-order.js';
import type { TableProps } from './table-props.js';

interface SelectedRow extends TrackedItem {
  /** Where it showed when it was selected. */
  readonly place: number;
}

/**
 * The place of the selected row, and the function that selects one. It stays on its row through a sort, and with
 * `getKey` through new data. If that row has gone, the one in the place where it was selected stands for it.
 */
export function useTableSelection<Row>(
  { rows, getKey, selectedIndex, defaultSelectedIndex }: TableProps<Row>,
  { indexAt, placeOf }: RowOrder,
): [place: number, choose: (row: Row, place: number) => void] {
  const [choice, setChoice] = useState<SelectedRow | undefined>(() =>
    defaultSelectedIndex === undefined
      ? undefined
      : { ...trackItem(rows, getKey, defaultSelectedIndex), place: placeOf(defaultSelectedIndex) },
  );
  const found = useCurrentIndex(rows, getKey, choice);
  const index = choice?.key !== undefined && found === -1 ? undefined : found;
  const wanted = selectedIndex ?? index;
  return [
    wanted === undefined ? (choice?.place ?? 0) : placeOf(wanted),
    (row, place) => setChoice({ index: indexAt(place), place, key: getKey?.(row, indexAt(place)) }),
  ];
}
