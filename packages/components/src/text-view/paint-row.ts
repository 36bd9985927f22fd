import type { Surface, TextStyle } from '@tessera/react';
import type { TextRange } from '../editing/position.js';
import { type CellOptions, cellsFrom, type Row } from './cells.js';

/** A style over some columns of a line. The column after the last stands for the line break. */
export interface TextSpan {
  readonly start: number;
  readonly end: number;
  readonly style: TextStyle;
}

/** The part of a range that lies in a line, if any. */
export function spansOfRange({ start, end }: TextRange, line: number, style: TextStyle): TextSpan[] {
  if (line < start.line || line > end.line) return [];
  return [{ start: line === start.line ? start.column : 0, end: line === end.line ? end.column : Infinity, style }];
}

/** Paints one row of a line, from the cell `left` on. Where spans overlap, the later one wins. */
export function paintRow(
  surface: Surface,
  y: number,
  text: string,
  row: Row,
  spans: readonly TextSpan[],
  options: CellOptions,
  left = 0,
): void {
  const inRow = spans.filter(({ start, end }) => end > row.start && start <= row.end);
  const spanAt = (column: number): TextSpan | undefined =>
    inRow.findLast(({ start, end }) => start <= column && column < end);
  const runs: { x: number; glyphs: string; span: TextSpan | undefined }[] = [];
  let width = row.x ?? 0;
  for (const cell of cellsFrom(text, row.start, options, row.x)) {
    if (cell.start >= row.end) break;
    if (cell.x - left >= surface.width) {
      width = Number.POSITIVE_INFINITY;
      break;
    }
    const [span, last] = [spanAt(cell.start), runs.at(-1)];
    if (last && last.span === span) last.glyphs += cell.glyph;
    else runs.push({ x: cell.x, glyphs: cell.glyph, span });
    width = cell.x + cell.width;
  }
  const overBreak = row.isLast && spanAt(row.end);
  if (overBreak) runs.push({ x: width, glyphs: ' ', span: overBreak });
  for (const { x, glyphs, span } of runs) surface.text(x - left, y, glyphs, span?.style);
}
