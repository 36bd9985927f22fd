import { WORD_LOOKAHEAD } from '@tessera/support';
import { commonPrefix } from '../editing/graphemes.js';
import type { TextPosition } from '../editing/position.js';
import { type CellOptions, columnAtX, type Row, xOfColumn } from './cells.js';
import { nextRowStart } from './wrap-line.js';

/** The rows of one line, as far as anybody has asked. */
interface Wrapped {
  text: string;
  readonly starts: number[];
  isComplete: boolean;
}

export const MAX_LINES = 2000;
/** A break depends on the word after it, so an edit can move the breaks of the rows just before it. */
const REWRAPPED_ROWS_BEFORE_EDIT = 3;

/** The index of the last of some ascending numbers that is not above `most`. */
export function lastUpTo(numbers: readonly number[], most: number): number {
  let [low, high] = [0, numbers.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (numbers[middle] <= most) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * Lines as rows of a width. Rows are found from their neighbours and never counted, so only the lines that are looked
 * at are wrapped, only as far as they are looked at, and after an edit only from where they differ.
 */
export class RowLayout {
  readonly #wrapped = new Map<number, Wrapped>();

  /** `lines` may be changed in place, as those of a `TextBuffer` are. */
  constructor(
    readonly lines: readonly string[],
    readonly width: number,
    readonly options: CellOptions,
  ) {}

  /** The row in which a place lies, or the last row for a place past the end. */
  rowAt(position: TextPosition): Row {
    const line = Math.min(position.line, this.lines.length - 1);
    const column = line < position.line ? Number.POSITIVE_INFINITY : position.column;
    const wrapped = this.#wrappedOf(line);
    const { text, starts } = wrapped;
    while (!wrapped.isComplete && starts[starts.length - 1] <= column) {
      const next = nextRowStart(text, starts[starts.length - 1], this.width, this.options);
      if (next === undefined) wrapped.isComplete = true;
      else starts.push(next);
    }
    const index = lastUpTo(starts, column);
    return { line, start: starts[index], end: starts[index + 1] ?? text.length, isLast: index === starts.length - 1 };
  }

  after({ line, end, isLast }: Row): Row | undefined {
    if (!isLast) return this.rowAt({ line, column: end });
    return line + 1 < this.lines.length ? this.rowAt({ line: line + 1, column: 0 }) : undefined;
  }

  before({ line, start }: Row): Row | undefined {
    if (start > 0) return this.rowAt({ line, column: start - 1 });
    return line > 0 ? this.rowAt({ line: line - 1, column: this.lines[line - 1].length }) : undefined;
  }

  /** The row some rows below another, or above it if that is negative. It stops at the ends. */
  step(from: Row, rows: number): Row {
    let row = from;
    for (let left = Math.abs(rows); left > 0; left--) {
      const next = rows > 0 ? this.after(row) : this.before(row);
      if (!next) break;
      row = next;
    }
    return row;
  }

  /** The cell of its row at which a place is. */
  xOf(position: TextPosition): number {
    return xOfColumn(this.lines[position.line], this.rowAt(position), position.column, this.options);
  }

  /** The place at a cell of a row. */
  positionAt(row: Row, x: number): TextPosition {
    return { line: row.line, column: columnAtX(this.lines[row.line], row, x, this.options) };
  }

  /** The part of a row from which to paint it when it is scrolled sideways to a cell. */
  partFrom(row: Row, _x: number): Row {
    return row;
  }

  #wrappedOf(line: number): Wrapped {
    const text = this.lines[line];
    let wrapped = this.#wrapped.get(line);
    if (wrapped === undefined) {
      if (this.#wrapped.size >= MAX_LINES) this.#wrapped.clear();
      wrapped = { text, starts: [0], isComplete: false };
      this.#wrapped.set(line, wrapped);
    } else if (wrapped.text !== text) {
      const changed = lastUpTo(wrapped.starts, commonPrefix(wrapped.text, text) - WORD_LOOKAHEAD);
      wrapped.starts.length = Math.max(1, changed + 1 - REWRAPPED_ROWS_BEFORE_EDIT);
      wrapped.isComplete = false;
    }
    // An equal string that is another object would be compared in full at every call.
    wrapped.text = text;
    return wrapped;
  }
}
