import { commonPrefix } from '../editing/graphemes.js';
import type { TextPosition } from '../editing/position.js';
import { cellsFrom, columnAtX, type Row, xOfColumn } from './cells.js';
import { lastUpTo, MAX_LINES, RowLayout } from './row-layout.js';

/** Columns of a line and the cells at which they lie, as far as anybody has asked. */
interface Ruler {
  text: string;
  readonly columns: number[];
  readonly xs: number[];
}

/** The UTF-16 units from one mark of a ruler to the next. */
const SPACING = 256;

/** Each line as one row. A place in a long line is found from the nearest mark, so its cost does not grow with it. */
export class UnwrappedLayout extends RowLayout {
  readonly #rulers = new Map<number, Ruler>();

  override rowAt(position: TextPosition): Row {
    const line = Math.min(position.line, this.lines.length - 1);
    return { line, start: 0, end: this.lines[line].length, isLast: true };
  }

  override xOf({ line, column }: TextPosition): number {
    return xOfColumn(this.lines[line], this.#fromMark(line, 'columns', column), column, this.options);
  }

  override positionAt(row: Row, x: number): TextPosition {
    return { line: row.line, column: columnAtX(this.lines[row.line], this.partFrom(row, x), x, this.options) };
  }

  override partFrom({ line }: Row, x: number): Row {
    return this.#fromMark(line, 'xs', x);
  }

  /** The rest of a line from the last mark that is not past a column or a cell. */
  #fromMark(line: number, unit: 'columns' | 'xs', amount: number): Row {
    const row = this.rowAt({ line, column: 0 });
    if (row.end <= SPACING) return row;
    const ruler = this.#rulerOf(line);
    const { text, columns, xs } = ruler;
    for (const cell of cellsFrom(text, columns[columns.length - 1], this.options, xs[xs.length - 1])) {
      if ((unit === 'xs' ? cell.x : cell.start) > amount) break;
      if (cell.start - columns[columns.length - 1] < SPACING) continue;
      columns.push(cell.start);
      xs.push(cell.x);
    }
    const mark = lastUpTo(ruler[unit], amount);
    return { ...row, start: columns[mark], x: xs[mark] };
  }

  #rulerOf(line: number): Ruler {
    const text = this.lines[line];
    if (this.#rulers.size >= MAX_LINES) this.#rulers.clear();
    const ruler = this.#rulers.get(line) ?? { text, columns: [0], xs: [0] };
    this.#rulers.set(line, ruler);
    if (ruler.text !== text) {
      // The last mark before the edit goes too, as what is typed may join the character there.
      const kept = Math.max(1, lastUpTo(ruler.columns, commonPrefix(ruler.text, text)));
      ruler.columns.length = ruler.xs.length = kept;
    }
    ruler.text = text;
    return ruler;
  }
}
