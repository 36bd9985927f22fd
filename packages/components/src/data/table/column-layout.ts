import { useTextWidth } from '@tessera/react';
import { clamp } from '@tessera/support';
import { useLayoutEffect, useRef } from 'react';
import { wholeCells } from '../../sizing/whole-cells.js';
import { cellValue, headerOf, type MeasuredRow, type TableColumn } from './table-column.js';

/** A column with its place in a row. */
export interface PlacedColumn<Row> {
  readonly column: TableColumn<Row>;
  /** Its place among the columns. */
  readonly at: number;
  readonly x: number;
  readonly width: number;
  readonly align: 'left' | 'center' | 'right';
}

interface Content {
  width: number;
  isNumeric?: boolean;
}

interface LayoutOptions<Row> {
  /** The rows to measure, besides those that have been. */
  readonly sample: readonly MeasuredRow<Row>[];
  readonly room: number;
  readonly gap: number;
  /** The columns that the header needs besides its text, or `undefined` if there is no header. */
  readonly headerExtra: (column: TableColumn<Row>) => number | undefined;
  /** The widths that the user has chosen, by key. */
  readonly givenWidths: Readonly<Record<string, number>>;
  /** The least width of the column in which a cell is being edited. */
  readonly edited?: { readonly key: string; readonly width: number };
}

const MIN_FILL_WIDTH = 8;

function shareOf<Row>({ width }: TableColumn<Row>): number {
  if (typeof width === 'object') return Number.isFinite(width.fill) ? Math.max(0, width.fill) : 0;
  return width === 'fill' ? 1 : 0;
}

export const isFilling = <Row>(column: TableColumn<Row>): boolean => shareOf(column) > 0;

/** Takes cells, one at a time, from the widest of the columns that are above their least width. */
function narrow(widths: number[], least: readonly number[], excess: number): void {
  for (let left = excess; left > 0; left--) {
    let widest = -1;
    for (const [at, width] of widths.entries()) if (width > least[at] && !(width <= widths[widest])) widest = at;
    if (widest < 0) return;
    widths[widest]--;
  }
}

/** Gives spare cells, one at a time, to the column furthest below its share, so that limits hold and the sum is exact. */
function fill<Row>(columns: readonly TableColumn<Row>[], widths: number[], spare: number): void {
  const shares = columns.map(shareOf);
  const filling = [...shares.keys()].filter((at) => shares[at] > 0);
  for (let left = spare; left > 0; left--) {
    let best = -1;
    for (const at of filling) {
      if (widths[at] >= (columns[at].maxWidth ?? Number.POSITIVE_INFINITY)) continue;
      if (best < 0 || (widths[at] + 1) / shares[at] < (widths[best] + 1) / shares[best]) best = at;
    }
    if (best < 0) return;
    widths[best]++;
  }
}

/** Places the columns. What they have held is remembered, so they widen as the rows scroll but never jump back. */
export function useColumnLayout<Row>(
  columns: readonly TableColumn<Row>[],
  { sample, room, gap, headerExtra, givenWidths, edited }: LayoutOptions<Row>,
): PlacedColumn<Row>[] {
  const widthOf = useTextWidth();
  const seen = useRef(new Map<string, Content>());
  const contents = columns.map((column, at) => {
    const content: Content = { width: 0, ...seen.current.get(column.key) };
    for (const { row, index, texts, indent } of sample) {
      if (!texts[at]) continue;
      content.isNumeric ??= ['number', 'bigint'].includes(typeof cellValue(column, row, index));
      if (typeof column.width === 'number') break;
      content.width = Math.max(content.width, widthOf(texts[at]) + (at === 0 ? indent : 0));
    }
    return content;
  });
  useLayoutEffect(() => {
    seen.current = new Map(columns.map(({ key }, at) => [key, contents[at]]));
  });

  const sized = columns.map((column) => {
    const width = Object.hasOwn(givenWidths, column.key) ? givenWidths[column.key] : undefined;
    return width !== undefined && width > 0 ? { ...column, width } : column;
  });
  const least: number[] = [];
  const widths = sized.map((column, at) => {
    const { width, minWidth, maxWidth = Number.POSITIVE_INFINITY } = column;
    const extra = headerExtra(column);
    const header = extra === undefined ? 0 : widthOf(headerOf(column)) + extra;
    let wanted = Math.max(header, contents[at].width);
    if (typeof width === 'number') wanted = wholeCells(width);
    else if (shareOf(column) > 0) wanted = minWidth ?? clamp(contents[at].width, header, MIN_FILL_WIDTH);
    const narrows = column.wrap && (width ?? 'auto') === 'auto';
    const forEditor = column.key === edited?.key ? edited.width : 0;
    const limit = (cells: number): number => Math.max(forEditor, wholeCells(clamp(cells, minWidth ?? 0, maxWidth)));
    least[at] = limit(narrows ? Math.min(wanted, minWidth ?? Math.max(header, MIN_FILL_WIDTH)) : wanted);
    return narrows ? Math.max(least[at], limit(Math.min(wanted, room))) : least[at];
  });
  const spare = room - widths.reduce((sum, width) => sum + width + gap, -gap);
  if (spare < 0) narrow(widths, least, -spare);
  else fill(sized, widths, spare);

  let next = 0;
  return columns.map((column, at) => {
    const x = next;
    next += widths[at] + gap;
    return { column, at, x, width: widths[at], align: column.align ?? (contents[at].isNumeric ? 'right' : 'left') };
  });
}
