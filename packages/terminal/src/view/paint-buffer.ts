import type { CellRange, Surface, TextStyle } from '@tessera/react';
import type { IBuffer, IBufferCell, IBufferLine } from '@xterm/headless';
import { haveSameStyle, styleOf } from './cell-style.js';

const TAB_STOP = 8;

/** Selected cells, whose `y` counts the buffer's lines, and their look. An empty one inverts. */
type Marked = CellRange & { readonly style: TextStyle };

/** The selected columns of one row, from `first` to `last`. */
interface MarkedRow {
  readonly first: number;
  readonly last: number;
  readonly style: TextStyle;
}

function selected(own: TextStyle | undefined, style: TextStyle): TextStyle {
  if (Object.keys(style).length === 0) return { ...own, inverse: !own?.inverse };
  return { ...own, ...(style.backgroundColor && { inverse: false }), ...style };
}

function rowOf(marked: Marked | undefined, line: number): MarkedRow | undefined {
  if (!marked || line < marked.start.y || line > marked.end.y) return undefined;
  const { start, end, style } = marked;
  return { first: line === start.y ? start.x : 0, last: line === end.y ? end.x : Number.POSITIVE_INFINITY, style };
}

/** Paints a row in runs of one style. `cell` and `model` are scratch cells, so that reading allocates nothing. */
function paintLine(
  surface: Surface,
  y: number,
  line: IBufferLine,
  cell: IBufferCell,
  model: IBufferCell,
  mark?: MarkedRow,
): void {
  let end = Math.min(line.length, surface.width);
  while (line.getCell(end - 1, cell)?.getCode() === 0 && cell.isAttributeDefault()) end--;

  let style: TextStyle | undefined;
  let start = 0;
  let run = '';
  let wasMarked = false;
  const flush = (next: number): void => {
    if (run !== '') surface.text(start, y, run, style);
    run = '';
    start = next;
  };
  for (let x = 0; x < end; x++) {
    line.getCell(x, cell);
    const isMarked = mark !== undefined && x + (cell.getWidth() || 1) > mark.first && x <= mark.last;
    if (x === 0 || isMarked !== wasMarked || !haveSameStyle(cell, model)) {
      flush(x);
      line.getCell(x, model);
      style = isMarked ? selected(styleOf(cell), mark.style) : styleOf(cell);
      wasMarked = isMarked;
    }
    const chars = cell.getChars();
    const width = cell.getWidth();
    if (chars === '\t') {
      // It is painted as wide as a tab can be, and what follows it covers the excess.
      surface.text(x, y, chars, isMarked ? style : undefined);
      while ((x + 1) % TAB_STOP !== 0 && line.getCell(x + 1, cell)?.getCode() === 0 && cell.isAttributeDefault()) x++;
      flush(x + 1);
    } else if (width === 1 && chars.length <= 1 && chars < '\x7f') run += chars || ' ';
    else {
      // The emulator has decided the columns. Placed alone, a character that we measure otherwise shifts no others.
      flush(x + 1);
      if (width > 0) surface.text(x, y, chars, style);
    }
  }
  flush(end);
}

/** Paints the visible rows of a canvas on which the buffer, history included, begins at the row `top`. */
export function paintBuffer(surface: Surface, buffer: IBuffer, top: number, marked?: Marked): void {
  const [cell, model] = [buffer.getNullCell(), buffer.getNullCell()];
  const end = Math.min(surface.visible.y + surface.visible.height, top + buffer.length);
  for (let y = Math.max(top, surface.visible.y); y < end; y++) {
    const line = buffer.getLine(y - top);
    if (line) paintLine(surface, y, line, cell, model, rowOf(marked, y - top));
    // Past its end, the buffer's ring would give its first line again.
    if (y + 1 < top + buffer.length && buffer.getLine(y + 1 - top)?.isWrapped) surface.softWrap(y);
  }
}
