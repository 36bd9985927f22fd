import { clamp } from '@tessera/support';
import { addAttributes, BOLD, UNDERLINE_SHIFT } from '../grid/cell.js';
import { type AmbiguousWidth, clusterAt, clusterWidth } from './clusters.js';
import { NO_PEN, type Pen } from './pen.js';
import { TAB_STOP } from './shaped.js';

/** Takes text, which holds no controls but tabs and line feeds, and its style. */
export type TextSink = (text: string, pen: Pen) => void;

/** The width of the terminal that is imagined. It bounds what any one sequence can cost. */
const COLUMNS = 1024;
const UNDERLINED = 1 << UNDERLINE_SHIFT;

const isPlainAt = (text: string, index: number): boolean =>
  text.charCodeAt(index) < 0x7f && !(text.charCodeAt(index + 1) >= 0x300);

/** The row of a terminal that has the cursor, for a line of output that goes back over itself. */
export class TerminalRow {
  /** The column behind a wide character holds `''`. */
  #cells: string[] = [];
  #pens: Pen[] = [];
  #column = 0;
  /** The column of the character that was written last, until the cursor is sent elsewhere. */
  #last = -1;
  #backspaces = 0;
  #saved: number | undefined;

  constructor(
    readonly sink: TextSink,
    readonly ambiguous: AmbiguousWidth,
  ) {}

  write(text: string, pen: Pen): void {
    for (let at = 0; at < text.length; ) {
      const isPlain = isPlainAt(text, at) || text[at] === '\t';
      const cluster = isPlain ? text[at] : clusterAt(text, at);
      at += cluster.length;
      if (cluster === '\t') this.#tab();
      else this.#put(cluster, isPlain ? 1 : clusterWidth(cluster, this.ambiguous), pen);
    }
  }

  backspace(): void {
    this.#column = Math.max(0, this.#column - 1);
    this.#backspaces++;
  }

  /** Carries out one of the CSI sequences that act within a row, given its last character and its number. */
  command(final: string, number: number): void {
    const column = this.#column;
    const count = Math.min(number || 1, COLUMNS);
    const last = this.#last;
    this.#last = -1;
    if (final === 'G' || final === '`') this.#moveTo(count - 1);
    else if (final === 'C') this.#moveTo(column + count);
    else if (final === 'D') this.#moveTo(column - count);
    else if (final === 'I') this.#moveTo((Math.floor(column / TAB_STOP) + count) * TAB_STOP);
    else if (final === 'Z') this.#moveTo((Math.ceil(column / TAB_STOP) - count) * TAB_STOP);
    else if (final === 'X') this.#erase(column, column + count);
    else if (final === 'P') this.#splice(column, count, 0);
    else if (final === '@') this.#splice(column, 0, count);
    else if (final === 's') this.#saved = column;
    else if (final === 'u') this.#moveTo(this.#saved ?? column);
    else if (final === 'b') this.write(this.#cells[last]?.repeat(count) ?? '', this.#pens[last]);
    else if (number <= 2) this.#erase(number === 0 ? column : 0, number === 1 ? column + 1 : COLUMNS);
  }

  /** The cursor has gone to another row, so what is written there must not be written over on its return. */
  leave(): void {
    this.#saved = undefined;
  }

  /** Passes on what the row shows, and starts an empty one. */
  finish(): void {
    const [cells, pens] = [this.#cells, this.#pens];
    for (let start = 0, end = 1; start < cells.length; end++) {
      if (pens[end] === pens[start]) continue;
      this.sink(cells.slice(start, end).join(''), pens[start]);
      start = end;
    }
    [this.#cells, this.#pens, this.#column, this.#last] = [[], [], 0, -1];
    this.#saved = undefined;
  }

  #put(cluster: string, width: number, pen: Pen): void {
    if (width === 0) {
      const before = this.#column - (this.#cells[this.#column - 1] === '' ? 2 : 1);
      if (this.#cells[before] !== undefined) this.#cells[before] += cluster;
      return;
    }
    const struck = this.#overstrike(cluster, pen);
    if (struck) this.#column = this.#last;
    if (this.#column + width > COLUMNS) this.finish();
    const column = this.#column;
    this.#split(column);
    this.#split(column + width);
    this.#padTo(column);
    for (let offset = 0; offset < width; offset++) {
      this.#cells[column + offset] = offset === 0 ? cluster : '';
      this.#pens[column + offset] = struck ?? pen;
    }
    this.#column += width;
    this.#last = column;
    this.#backspaces = 0;
  }

  /**
   * The style of a character that is typed over the one before it, as `man` does: over itself it is bold, and over `_`
   * underlined. Programs go back over a wide character with one backspace or with two.
   */
  #overstrike(cluster: string, pen: Pen): Pen | undefined {
    const last = this.#last;
    if (last < 0 || this.#backspaces === 0 || this.#column < last) return undefined;
    const under = this.#cells[last];
    if (under !== cluster && under !== '_') return undefined;
    // An underscore over itself could be either, so it follows the character before it.
    const isBold = under === cluster && !(cluster === '_' && (this.#pens[last - 1]?.attrs ?? 0) & UNDERLINED);
    const earlier = this.#pens[last].attrs & (BOLD | UNDERLINED);
    return { ...pen, attrs: addAttributes(earlier | (isBold ? BOLD : UNDERLINED), pen.attrs) };
  }

  #tab(): void {
    if (this.#column >= COLUMNS) this.finish();
    this.#column += TAB_STOP - (this.#column % TAB_STOP);
    this.#last = -1;
  }

  #moveTo(column: number): void {
    this.#column = clamp(column, 0, COLUMNS - 1);
  }

  #padTo(column: number): void {
    while (this.#cells.length < column) {
      this.#cells.push(' ');
      this.#pens.push(NO_PEN);
    }
  }

  /** Blanks a wide character that lies across the left edge of a column. */
  #split(column: number): void {
    if (this.#cells[column] === '') this.#blank(column - 1, column + 1);
  }

  #blank(from: number, to: number): void {
    this.#cells.fill(' ', from, to);
    this.#pens.fill(NO_PEN, from, to);
  }

  #erase(from: number, to: number): void {
    this.#split(from);
    this.#split(to);
    if (to < this.#cells.length) this.#blank(from, to);
    else if (from < this.#cells.length) this.#cells.length = this.#pens.length = from;
  }

  #splice(column: number, removed: number, added: number): void {
    if (column >= this.#cells.length) return;
    this.#split(column);
    this.#split(column + removed);
    this.#cells.splice(column, removed, ...Array<string>(added).fill(' '));
    this.#pens.splice(column, removed, ...Array<Pen>(added).fill(NO_PEN));
    this.#erase(COLUMNS, Number.POSITIVE_INFINITY);
  }
}
