import type { DragEvent, KeyAction, MouseHandlers } from '@tessera/react';
import { clamp } from '@tessera/support';
import { useRef } from 'react';
import { isFilling, type PlacedColumn } from './column-layout.js';
import type { TableColumn } from './table-column.js';
import type { TableProps } from './table-props.js';

export type ColumnWidths = Readonly<Record<string, number>>;

export interface ColumnResizing<Row> {
  /** The handlers of the handle after a column, if it has one. */
  readonly handleOf: (placed: PlacedColumn<Row>) => MouseHandlers | undefined;
  readonly actions: Record<string, KeyAction>;
}

/** A character and the mark that there is more. */
const MIN_WIDTH = 2;
const MAX_WIDTH = 10_000;
const KEY_STEP = 2;

export const canResize = <Row>({ resizable = false }: TableProps<Row>, column: TableColumn<Row>): boolean =>
  column.resizable ?? resizable;

/** The keys and drags that change the widths which the user has given to columns. */
export function useColumnResizing<Row>(
  props: TableProps<Row>,
  [widths, setWidths]: readonly [ColumnWidths, (widths: ColumnWidths) => void],
  columns: readonly PlacedColumn<Row>[],
  currentKey: string | undefined,
): ColumnResizing<Row> {
  const resize = ({ column, width }: PlacedColumn<Row>, wanted: number, others?: ColumnWidths): void => {
    const next = clamp(wanted, column.minWidth ?? Math.min(width, MIN_WIDTH), column.maxWidth ?? MAX_WIDTH);
    if (next !== width) setWidths({ ...others, ...widths, [column.key]: next });
  };
  const reset = ({ column: { key } }: PlacedColumn<Row>): void => {
    if (Object.hasOwn(widths, key))
      setWidths(Object.fromEntries(Object.entries(widths).filter(([each]) => each !== key)));
  };

  const widthAtStart = useRef(0);
  const onDrag = (placed: PlacedColumn<Row>, event: DragEvent): void => {
    event.stopPropagation();
    if (event.phase === 'start') widthAtStart.current = placed.width;
    // A column before it that went on filling would take up the change, and the handle would not follow the pointer.
    const filling = columns.slice(0, placed.at).filter(({ column }) => isFilling(column) && canResize(props, column));
    const held = Object.fromEntries(filling.map(({ column, width }) => [column.key, width]));
    resize(placed, widthAtStart.current + event.deltaX, held);
  };

  const current = columns.find(({ column }) => column.key === currentKey && canResize(props, column));
  const action = (keys: string, description: string, run: (placed: PlacedColumn<Row>) => void): KeyAction => ({
    keys,
    description,
    enabled: current !== undefined,
    run: () => current && run(current),
  });
  return {
    handleOf: (placed) =>
      canResize(props, placed.column)
        ? { onDrag: (event) => onDrag(placed, event), onDoubleClick: () => reset(placed) }
        : undefined,
    actions: {
      'table.narrow': action('<', 'narrow the column', (placed) => resize(placed, placed.width - KEY_STEP)),
      'table.widen': action('>', 'widen the column', (placed) => resize(placed, placed.width + KEY_STEP)),
      'table.resetWidth': action('=', "reset the column's width", reset),
    },
  };
}
