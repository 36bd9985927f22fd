import { type AmbiguousWidth, measureText } from '@tessera/react';
import { wholeCells } from '../../sizing/whole-cells.js';
import { countLines } from '../list/list-item.js';
import { cellText, type MeasuredRow } from './table-column.js';
import type { TableProps } from './table-props.js';

interface RowMetrics {
  readonly arrowWidth: number;
  /** The widths of the columns, once they are known, if any wraps. */
  readonly wrapWidths: readonly number[];
  readonly ambiguousWidth: AmbiguousWidth;
}

/** Works out the texts and the size of a row of a table. */
export function measureRow<Row>(
  props: TableProps<Row>,
  row: Row,
  index: number,
  { arrowWidth, wrapWidths, ambiguousWidth }: RowMetrics,
): MeasuredRow<Row> {
  const { columns, describeRow, onToggle, rowHeight, indent = 2 } = props;
  const { kind = 'row', label, depth = 0, expanded } = describeRow?.(row, index) ?? {};
  const steps = wholeCells(depth * indent);
  if (kind !== 'row') return { kind, label, row, index, texts: [], indent: steps, height: 1 };

  const texts = columns.map((column) => cellText(column, row, index));
  const given = typeof rowHeight === 'function' ? rowHeight(row, index) : rowHeight;
  // Where rows can be toggled, those without children keep the mark's place, so that siblings line up.
  const mark = onToggle || expanded !== undefined ? arrowWidth : 0;
  const linesAt = (text: string, at: number): number => {
    const width = wrapWidths[at] - (at === 0 ? steps + mark : 0);
    return columns[at].wrap && width > 0 ? measureText(text, { width, ambiguousWidth }).height : countLines(text);
  };
  const lines = texts.map(linesAt);
  const height = given === undefined ? Math.max(1, ...lines) : wholeCells(given) || 1;
  return { kind, expanded, row, index, texts, indent: steps + mark, height, lines };
}
