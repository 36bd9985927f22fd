import { graphemesBefore } from '../../editing/graphemes.js';
import { type CellOptions, cellsFrom, glyphOf, type Row } from '../../text-view/cells.js';

/** The earliest column from which the text up to `column` fits into some cells. */
function columnBack(text: string, column: number, cells: number, { mask, ambiguousWidth }: CellOptions): number {
  let [start, room] = [column, cells];
  for (const grapheme of graphemesBefore(text, column)) {
    room -= glyphOf(mask ?? grapheme, ambiguousWidth).width;
    if (room < 0) break;
    start -= grapheme.length;
  }
  return start;
}

/**
 * The part of an unwrapped line that shows: as near to `left` as it can be with the caret in view and no room wasted
 * after the end. A tab takes one cell.
 */
export function scrollLine(text: string, left: number, caret: number, width: number, options: CellOptions): Row {
  const [under] = cellsFrom(text, caret, options);
  const earliest = columnBack(text, caret, width - Math.max(1, under?.width ?? 1), options);
  // One character before the caret stays in view, so that Backspace is never blind.
  const latest = Math.min(columnBack(text, caret, 2, options), columnBack(text, text.length, width - 1, options));
  let start = earliest;
  for (const cell of cellsFrom(text, earliest, options)) {
    if (cell.end > Math.min(left, latest)) break;
    start = cell.end;
  }
  let end = start;
  for (const cell of cellsFrom(text, start, options)) {
    if (cell.x >= width) break;
    end = cell.end;
  }
  return { line: 0, start, end, isLast: end === text.length };
}
