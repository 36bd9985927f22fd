import { canBreakBetween, lastWordStart, SOFT_HYPHEN, WORD_LOOKAHEAD, ZERO_WIDTH_SPACE } from '@tessera/support';
import { type Cell, type CellOptions, cellsFrom } from './cells.js';

/** The index of the last of some cells, which hold no space, that may start a row. It is 0 if only the first may. */
function lastBreakIn(cells: readonly Cell[], text: string, isMasked: boolean): number {
  const [{ start }, last] = [cells[0], cells[cells.length - 1]];
  const word = isMasked ? 0 : lastWordStart(text.slice(start, last.start + WORD_LOOKAHEAD), last.start - start);
  for (let index = cells.length - 1; index > 0; index--) {
    const [before, after] = [cells[index - 1], cells[index]];
    if (after.start === start + word || before.glyph === SOFT_HYPHEN || before.glyph === ZERO_WIDTH_SPACE) return index;
    const earlier = cells[index - 2]?.glyph ?? ' ';
    if (canBreakBetween(earlier, before.glyph, after.glyph, before.width > 1 || after.width > 1)) return index;
  }
  return 0;
}

/**
 * Where the row after the one that starts at `start` begins, or `undefined` if the line ends in it. Rows break after
 * a space or beside a wide character. A word that fills the row is broken as in `Text`. The last of the `width` columns
 * is kept for the caret and for the space that ends a row.
 */
export function nextRowStart(text: string, start: number, width: number, options: CellOptions): number | undefined {
  /** The cells since the last space. Under a mask every glyph is the same, so the breaks give nothing away. */
  const word: Cell[] = [];
  for (const cell of cellsFrom(text, start, options)) {
    const isSpace = cell.glyph[0] === ' ';
    if (isSpace) word.length = 0;
    else word.push(cell);
    if (cell.x + cell.width < width) continue;
    if (isSpace || cell.start === start) return cell.end;
    const followsSpace = word[0].start > start;
    if (followsSpace && word.every((each) => each.width < 2)) return word[0].start;
    const index = lastBreakIn(word, text, options.mask !== undefined);
    return index > 0 || followsSpace ? word[index].start : cell.start;
  }
  return undefined;
}
