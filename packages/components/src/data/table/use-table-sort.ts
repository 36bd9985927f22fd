import type { KeyAction } from '@tessera/react';
import { useControlled } from '../../widget/use-controlled.js';
import type { TableSort } from './row-sort.js';
import type { TableColumn } from './table-column.js';
import type { TableProps } from './table-props.js';

export interface SortModel<Row> {
  readonly sort: TableSort | null;
  readonly canSort: (column: TableColumn<Row>) => boolean;
  /** What a click on a header does: ascending, descending, then unsorted. */
  readonly cycle: (key: string) => void;
  readonly actions: Record<string, KeyAction>;
}

/** The sorting that the user has asked for, and what changes it. */
export function useTableSort<Row>(props: TableProps<Row>): SortModel<Row> {
  const { columns, sortable = false } = props;
  const [sort, setSort] = useControlled(props.sort, props.defaultSort ?? null, props.onSortChange);
  const sorted = columns.find(({ key }) => key === sort?.key);
  const direction = sort?.direction;

  const canSort = (column: TableColumn<Row>): boolean => column.sortable ?? sortable;
  const keys = columns.filter(canSort).map(({ key }) => key);
  const sortByNext = (): void => {
    const key = keys.at(sort ? keys.indexOf(sort.key) + 1 : 0);
    setSort(key === undefined ? null : { key, direction: 'ascending' });
  };
  const reverse = (): void =>
    setSort(sort && { key: sort.key, direction: direction === 'ascending' ? 'descending' : 'ascending' });
  return {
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
