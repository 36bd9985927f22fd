import { useWindowSize } from '@tessera/react';
import { useLayoutEffect, useRef } from 'react';
import type { Collection } from '../../collections/collection.js';
import { findItem, type RecalledKeys, type SeenItems, seeItems } from '../../collections/item-keys.js';
import { NEIGHBOURS } from '../../selection/tracked-index.js';
import type { RowsProps } from '../use-rows.js';
import { MAX_ROWS_AT_ONCE } from './row-order.js';
import type { TableProps } from './table-props.js';
import type { ShownOrder } from './use-row-order.js';

interface TableSelection<Row> {
  readonly itemKeys: RecalledKeys;
  /** The props for `useRows`, which counts rows by their place after sorting. */
  readonly selection: Pick<RowsProps<Row>, 'selectedIndex' | 'defaultSelectedIndex' | 'onSelect'>;
  /** Makes the selected row the user's choice, though they have not moved to it. */
  readonly hold: () => void;
  /** Is to be told, at each commit, the places of the selection and the view. */
  readonly note: (selected: number, top: number, end: number) => void;
}

/** How a table's selection stays on its row through a sort or a filter, and with `getKey` through new data. */
export function useTableSelection<Row>(
  props: TableProps<Row>,
  data: Collection<Row>,
  { count, indexAt, placeOf, filter }: ShownOrder,
  isSorted: boolean,
): TableSelection<Row> {
  const { getKey, selectedIndex, defaultSelectedIndex } = props;
  const { current: last } = useRef({
    hasChoice: defaultSelectedIndex !== undefined,
    isSorted: false,
    chosen: undefined as SeenItems | undefined,
    selected: undefined as SeenItems | undefined,
    filter,
    /** The indexes in the data of the rows that the selection and the view are held to. */
    indexes: new Map<unknown, number>(),
  });
  const keyAt = (index: number): unknown => (getKey ? getKey(data.getItem(index), index) : index);
  const keyOf = (place: number): unknown => keyAt(indexAt(place));
  // A new order scatters the rows, and a search through a million of them would hold up the keys.
  const recalls = getKey !== undefined && props.count === undefined && data.count > MAX_ROWS_AT_ONCE;
  const recall = (key: unknown): number | undefined => {
    const index = last.indexes.get(key);
    return index !== undefined && index < data.count && Object.is(keyAt(index), key) ? placeOf(index) : undefined;
  };
  const itemKeys: RecalledKeys = getKey
    ? { keyOf, recall, isCostly: props.count !== undefined }
    : { keyOf, indexOf: (index) => ((index as number) < data.count ? placeOf(index as number) : -1) };

  // Until a row has been chosen, a sorted table is a ranking, whose head stays selected and in view.
  const isRanking = !last.hasChoice && (isSorted || last.isSorted);
  const isFilteredOut = filter !== last.filter && last.selected && findItem(last.selected, count, itemKeys) < 0;
  const head = isRanking || isFilteredOut ? 0 : undefined;
  // In a short table whose rows are only exchanged, one that goes leaves the selection where the user had put it.
  const { chosen } = last;
  const isShort = count <= useWindowSize().rows;
  const isExchanged = isShort && chosen?.count === count;
  const vacated = isExchanged && findItem(chosen, count, itemKeys) < 0 ? chosen.start : undefined;
  useLayoutEffect(() => {
    last.isSorted = isSorted;
    if (last.chosen === chosen && (!isExchanged || vacated !== undefined)) last.chosen = undefined;
  });

  return {
    itemKeys,
    selection: {
      selectedIndex: selectedIndex === undefined ? (head ?? vacated) : placeOf(selectedIndex),
      defaultSelectedIndex:
        defaultSelectedIndex === undefined
          ? 0
          : Math.max(placeOf(defaultSelectedIndex), Math.min(0, defaultSelectedIndex)),
      onSelect(row, index): void {
        Object.assign(last, { hasChoice: true, chosen: seeItems(keyOf, count, placeOf(index)) });
        props.onSelect?.(row, index);
      },
    },
    hold(): void {
      last.hasChoice = true;
    },
    note(selected, top, end): void {
      // While nothing matches, the row that was selected is waited for.
      if (count === 0) return;
      Object.assign(last, { filter, selected: selected < 0 ? undefined : seeItems(keyOf, count, selected) });
      last.indexes.clear();
      const keep = (from: number, to: number): void => {
        for (let place = Math.max(0, from); place < to; place++) last.indexes.set(keyOf(place), indexAt(place));
      };
      if (recalls) keep(top, end);
      if (recalls) keep(selected - NEIGHBOURS, selected + 1);
    },
  };
}
