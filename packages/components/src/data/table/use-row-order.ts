import { useIsScreenReaderEnabled, useLatest, useScreen } from '@tessera/react';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { filterRows } from './row-filter.js';
import { carryOver, dataOrder, MAX_ROWS_AT_ONCE, orderRows, type RowOrder } from './row-order.js';
import { sortRows, type TableSort } from './row-sort.js';
import { advance, finish, type Steps } from './steps.js';
import type { TableProps } from './table-props.js';

/** Short enough to leave most of a frame to React and the screen. */
const SLICE_MILLISECONDS = 4;

/** An order that is wanted. The names change whenever the result may, for the same rows. */
interface Request<Row> {
  readonly props: TableProps<Row>;
  readonly rows: readonly Row[];
  readonly sort: TableSort | null;
  readonly filter: string;
  readonly sortName: string;
  readonly filterName: string;
}

interface Result<Row> extends Omit<Request<Row>, 'props'> {
  /** How many rows there were, since their array may be added to in place. */
  readonly count: number;
  readonly sorted?: Uint32Array;
  readonly kept?: Uint8Array;
  readonly order: RowOrder;
}

/** The order in which the rows show. */
export interface ShownOrder extends RowOrder {
  /** The sorting and the filter that the order is for, which lag behind the user's while it is worked out. */
  readonly sortName: string;
  readonly filter: string;
  /** What is under way. `'rows'` is the same sorting and filter for new rows. */
  readonly pending?: 'sort' | 'filter' | 'rows';
}

const isFor = <Row>(result: Result<Row>, rows: readonly Row[]): boolean =>
  result.rows === rows && result.count === rows.length;

/** Of `earlier`, the sorting or the filtering is used again if it still holds. */
function* work<Row>({ props, ...request }: Request<Row>, earlier?: Result<Row>): Steps<Result<Row>> {
  const { rows, sort, filter, sortName, filterName } = request;
  const same = earlier && isFor(earlier, rows) ? earlier : undefined;
  const count = rows.length;
  const column = props.columns.find(({ key }) => key === sort?.key);
  let sorted = same?.sortName === sortName ? same.sorted : undefined;
  let kept = same?.filterName === filterName ? same.kept : undefined;
  if (sort && column) sorted ??= yield* sortRows(rows, column, sort.direction);
  if (filter) kept ??= yield* filterRows(rows, filter, props);
  return { ...request, count, sorted, kept, order: yield* orderRows(count, sorted, kept) };
}

const NO_ROWS: readonly never[] = [];

/**
 * Sorts and filters a table's `rows`: few at once, and many between frames, while the last order stays in view. What
 * shows is always the present rows, so an index that the app is given is never one into an array that it has replaced.
 */
export function useRowOrder<Row>(
  props: TableProps<Row>,
  total: number,
  sort: TableSort | null,
  text: string,
): ShownOrder {
  const { columns } = props;
  const rows = (props.count === undefined && props.rows) || NO_ROWS;
  const filter = text.trim();
  const column = columns.find(({ key }) => key === sort?.key);
  // Columns are usually written in place, and a new array of them must not sort a million rows again.
  const sortName = column ? JSON.stringify([column.key, column.sortAs, sort?.direction]) : '';
  const filterName = filter && JSON.stringify([filter, columns.map(({ key }) => key)]);
  const request: Request<Row> = { props, rows, sort, filter, sortName, filterName };
  const isWanted = rows.length > 0 && (sortName !== '' || filterName !== '');
  // Output to a string or a file has no later frame to show the order in.
  const hasFrames = [useScreen().canSwitch, useIsScreenReaderEnabled()].includes(true);
  const isAtOnce = rows.length <= MAX_ROWS_AT_ONCE || !hasFrames;

  const last = useRef<Result<Row>>(undefined);
  const [, redraw] = useState<object>();
  const atOnce = useMemo(
    () => (isWanted && isAtOnce ? finish(work(request, last.current)) : undefined),
    [rows, rows.length, sortName, filterName, isAtOnce],
  );
  const result = isWanted ? (atOnce ?? last.current) : undefined;
  useLayoutEffect(() => {
    if (atOnce || !isWanted) last.current = atOnce;
  }, [atOnce, isWanted]);

  let pending: ShownOrder['pending'];
  if (isWanted && sortName !== (result?.sortName ?? '')) pending = 'sort';
  else if (isWanted && filterName !== (result?.filterName ?? '')) pending = 'filter';
  else if (result && !isFor(result, rows)) pending = 'rows';

  // New rows do not end the work on the old ones, or rows that change often would never be in order.
  const latest = useLatest(request);
  const isPending = pending !== undefined;
  useEffect(() => {
    if (!isPending) return undefined;
    let job: { rows: readonly Row[]; count: number; steps: Steps<Result<Row>> } | undefined;
    const slice = (): void => {
      const now = latest.current;
      // A commit that has asked for another order may not have had its effects yet.
      if (now.sortName !== sortName || now.filterName !== filterName) return;
      // Rows that the work has yet to read may have been taken out of their array.
      if (!job || job.rows.length < job.count)
        job = { rows: now.rows, count: now.rows.length, steps: work(now, result) };
      try {
        const done = advance(job.steps, SLICE_MILLISECONDS);
        if (done) {
          last.current = done;
          redraw(done);
        } else next = setImmediate(slice);
      } catch (error) {
        // It goes to an error boundary, as it does from a small table.
        redraw(() => {
          throw error;
        });
      }
    };
    let next = setImmediate(slice);
    return () => clearImmediate(next);
  }, [isPending, result, sortName, filterName, latest]);

  const order = useMemo(
    () => (result ? carryOver(result.order, result, rows, result.filter !== '') : dataOrder(total)),
    [result, rows, total],
  );
  return { ...order, sortName: result?.sortName ?? '', filter: result?.filter ?? '', pending };
}
