import { useWindowSize } from '@tessera/react';
import { useLayoutEffect, useRef } from 'react';
import type { Collection } from '../../collections/collection.js';
import { findItem, type ItemKeys, type SeenItems, seeItems } from '../../collections/item-keys.js';
import type { RowsProps } from '../use-rows.js';
import type { TableProps } from './table-props.js';
import type { SortModel } from './use-table-sort.js';

interface TableSelection<Row> {
  readonly itemKeys: ItemKeys;
  /** The props for `useRows`, which counts rows by their place after sorting. */
  readonly selection: Pick<RowsProps<Row>, 'selectedIndex' | 'defaultSelectedIndex' | 'onSelect'>;
}

/** How a table's selection stays on its row through a sort, and with `getKey` through new data. */
export function useTableSelection<Row>(
  props: TableProps<Row>,
  { count, getItem }: Collection<Row>,
  { sort, indexAt, placeOf }: SortModel<Row>,
): TableSelection<Row> {
  const { getKey, selectedIndex, defaultSelectedIndex } = props;
  const itemKeys: ItemKeys = getKey
    ? { keyOf: (place) => getKey(getItem(indexAt(place)), indexAt(place)), isCostly: props.count !== undefined }
    : { keyOf: indexAt, indexOf: (index) => ((index as number) < count ? placeOf(index as number) : -1) };
  const { current: last } = useRef({
    hasChoice: defaultSelectedIndex !== undefined,
    isSorted: false,
    chosen: undefined as SeenItems | undefined,
  });

  // Until a row has been chosen, a sorted table is a ranking, whose head stays selected and in view.
  const head = !last.hasChoice && (sort || last.isSorted) ? 0 : undefined;
  // In a short table whose rows are only exchanged, one that goes leaves the selection where the user had put it.
  const { chosen } = last;
  const isShort = count <= useWindowSize().rows;
  const isExchanged = isShort && chosen?.count === count;
  const vacated = isExchanged && findItem(chosen, count, itemKeys) < 0 ? chosen.start : undefined;
  useLayoutEffect(() => {
    last.isSorted = sort !== null;
    if (last.chosen === chosen && (!isExchanged || vacated !== undefined)) last.chosen = undefined;
  });

  return {
    itemKeys,
    selection: {
      selectedIndex: selectedIndex === undefined ? (head ?? vacated) : placeOf(selectedIndex),
      defaultSelectedIndex: defaultSelectedIndex === undefined ? 0 : placeOf(defaultSelectedIndex),
      onSelect(row, index): void {
        Object.assign(last, { hasChoice: true, chosen: seeItems(itemKeys.keyOf, count, placeOf(index)) });
        props.onSelect?.(row, index);
      },
    },
  };
}
