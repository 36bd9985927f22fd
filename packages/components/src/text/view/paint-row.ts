import type { Surface, TextStyle } from '@tessera/react';
import type { TextRange } from '../../models/editing/position.js';
import { type CellOptions, cellsFrom, type Row } from './cells.js';

/** A style over some columns of a line. The column after the last stands for the line break. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly style: TextStyle;
}

/** The part of a range that lies in a line, if any. */
export function spansOfRange({ start, end }: TextRange, line: number, style: TextStyle): Span[] {
  if (line < start.line || line > end.line) return [];
  return [{ start: line === start.line ? start.column : 0, end: line === end.line ? end.column : Infinity, style }];
}

/** Paints one row of a line. Where spans overlap, the later one wins. */
export function paintRow(
  surface: Surface,
  y: number,
  text: string,
  row: Row,
  spans: readonly Span[],
  options: CellOptions,
): void {
  const spanAt = (column: number): Span | undefined =>
    spans.findLast(({ start, end }) => start <= column && column < end);
  const runs: { x: number; glyphs: string; span: Span | undefined }[] = [];
  let width = 0;
  for (const cell of cellsFrom(text, row.start, options)) {
    if (cell.start >= row.end || cell.x >= surface.width) break;
    const [span, last] = [spanAt(cell.start), runs.at(-1)];
    if (last && last.span === span) last.glyphs += cell.glyph;
    else runs.push({ x: cell.x, glyphs: cell.glyph, span });
    width = cell.x + cell.width;
  }
  const overBreak = row.isLast && spanAt(row.end);
  if (overBreak) runs.push({ x: width, glyphs: ' ', span: overBreak });
  for (const { x, glyphs, span } of runs) surface.text(x, y, glyphs, span?.style);
}
