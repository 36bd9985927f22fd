import { Box, type DOMElement, useIsInView } from '@tessera/react';
import { createContext, type ReactNode, use, useEffect, useMemo, useRef, useState } from 'react';
import { FAN_OUT, MemoTree } from '../memo-tree.js';
import { sum } from './column-widths.js';
import type { Row } from './use-table-layout.js';

/** Says that the rows of a long table may wait until they are scrolled to. */
export const LazyRowsContext = createContext(false);

/** This many rows are laid out at once even where the rest can wait. */
export const FIRST_ROWS = 4 * FAN_OUT;

interface RowsProps {
  readonly rows: readonly Row[];
  readonly from: number;
  readonly render: (row: Row, y: number) => ReactNode;
  readonly heightOf: (row: Row) => number;
}

/** Empty room of the height that some rows will have, until it comes into view or its turn has come. */
function Group({ rows, from, render, heightOf, isDue }: RowsProps & { isDue: boolean }): ReactNode {
  const [isSeen, setSeen] = useState(false);
  const ref = useRef<DOMElement>(null);
  if ((useIsInView(ref) || isDue) && !isSeen) setSeen(true);
  const to = Math.min(from + FAN_OUT, rows.length);
  const height = useMemo(() => (isSeen ? 0 : sum(rows.slice(from, to).map(heightOf))), [isSeen, rows, from, heightOf]);
  if (isSeen) return <MemoTree items={rows} from={from} to={to} render={render} step={1} />;
  return <Box ref={ref} height={height} flexShrink={0} />;
}

/**
 * The later rows of a long table. Those in view are laid out before the frame is drawn. The others follow a few in each
 * task, so that keys are read in between and a selection that jumps over them still copies them.
 */
export function LazyRows(props: RowsProps): ReactNode {
  const { rows, from } = props;
  const [reached, setReached] = useState(from);
  const isFilling = !use(LazyRowsContext) && reached < rows.length;
  useEffect(() => {
    if (!isFilling) return undefined;
    const task = setImmediate(() => setReached(reached + FIRST_ROWS));
    return () => clearImmediate(task);
  }, [isFilling, reached]);
  const groups: ReactNode[] = [];
  for (let at = from; at < rows.length; at += FAN_OUT)
    groups.push(<Group key={at} {...props} from={at} isDue={at < reached} />);
  return groups;
}
