import type { KeyAction } from '@tessera/react';
import { useMemo } from 'react';
import { useControlled } from '../../widget/use-controlled.js';
import { type RowOrder, sortRows, type TableSort, UNSORTED } from './row-order.js';
import type { TableColumn } from './table-column.js';
import type { TableProps } from './table-props.js';

export interface SortModel<Row> extends RowOrder {
  readonly sort: TableSort | null;
  readonly canSort: (column: TableColumn<Row>) => boolean;
  /** What a click on a header does: ascending, descending, then unsorted. */
  readonly cycle: (key: string) => void;
  readonly actions: Record<string, KeyAction>;
}

/** The order of a table's rows, and what changes it. */
export function useTableSort<Row>(props: TableProps<Row>): SortModel<Row> {
  const { columns, count, sortable = false } = props;
  const [sort, setSort] = useControlled(props.sort, props.defaultSort ?? null, props.onSortChange);
  const rows = count === undefined ? props.rows : undefined;
  const sorted = columns.find(({ key }) => key === sort?.key);
  const direction = sort?.direction;
  // Columns are usually written in place, and a new array of them must not sort a million rows again.
  const order = useMemo(
    () => (rows && sorted && direction ? sortRows(rows, sorted, direction) : UNSORTED),
    [rows, rows?.length, sorted?.key, sorted?.sortAs, direction],
  );

  const canSort = (column: TableColumn<Row>): boolean => column.sortable ?? sortable;
  const keys = columns.filter(canSort).map(({ key }) => key);
  const sortByNext = (): void => {
    const key = keys.at(sort ? keys.indexOf(sort.key) + 1 : 0);
    setSort(key === undefined ? null : { key, direction: 'ascending' });
  };
  const reverse = (): void =>
    setSort(sort && { key: sort.key, direction: direction === 'ascending' ? 'descending' : 'ascending' });
  return {
    ...order,
    sort,
    canSort,
    cycle(key): void {
      if (sort?.key !== key) setSort({ key, direction: 'ascending' });
      else setSort(direction === 'ascending' ? { key, direction: 'descending' } : null);
    },
    actions: {
      'table.sort': { keys: 's', label: 'sort', enabled: keys.length > 0, run: sortByNext },
      'table.reverse': {
        keys: 'S',
        enabled: sorted !== undefined && canSort(sorted),
        description: 'reverse the order',
        run: reverse,
      },
    },
  };
}
