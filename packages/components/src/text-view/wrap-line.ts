import { type CellOptions, cellsFrom } from './cells.js';

/**
 * Where the row after the one that starts at `start` begins, or `undefined` if the line ends in it. Rows break after
 * a space or beside a wide character, and inside a word only if it fills the row. The last of the `width` columns is
 * kept for the caret and for the space that ends a row.
 */
export function nextRowStart(text: string, start: number, width: number, options: CellOptions): number | undefined {
  let breakAt = start;
  for (const cell of cellsFrom(text, start, options)) {
    const isSpace = cell.glyph[0] === ' ';
    // Under a mask every glyph is the same, so the breaks give nothing away.
    if (cell.width > 1 && !isSpace) breakAt = cell.start;
    if (cell.x + cell.width >= width) {
      if (isSpace || cell.start === start) return cell.end;
      return breakAt > start ? breakAt : cell.start;
    }
    if (isSpace || cell.width > 1) breakAt = cell.end;
  }
  return undefined;
}
