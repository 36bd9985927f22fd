import type { Shaped } from '../text/shaped.js';
import { ATTRS, BG, CELL, FIRST_CLUSTER, LINK, SHOWN } from './cell.js';
import type { Point } from './rect.js';

/** A character that no painted cell has. */
const UNKNOWN_CHAR = -2;

/** A row of a text whose line goes on below: the columns of the text's box, and the blanks that wrapping has dropped. */
export interface Wrap {
  readonly left: number;
  readonly right: number;
  readonly joint: string;
}

/** What a grid that is painted for a copy keeps beside its cells. A cell's number is `y * columns + x`. */
export interface CellNotes {
  /** The text that a cell stands for, where that is not its character. */
  readonly texts: Map<number, string>;
  /** By the first cell of a row of text. */
  readonly wraps: Map<number, Wrap>;
  erase(from: number, to: number): void;
  /** Some columns of a text have been written, from `cell` on. The rest, up to `wanted`, were clipped. */
  noteText(cell: number, shaped: Shaped, from: number, to: number, wanted: number): void;
  /** What some columns of a text were made from. */
  sourceOf(shaped: Shaped, from: number, to: number): string;
}

/** A rectangle of PixelChars in one typed array. */
export class Grid {
  readonly cells: Int32Array;
  /** For each row, a column from which on all cells are zero. It spares passes over the empty part of a screen. */
  readonly used: Int32Array;

  constructor(
    readonly columns: number,
    readonly rows: number,
    readonly notes?: CellNotes,
  ) {
    this.cells = new Int32Array(columns * rows * CELL);
    this.used = new Int32Array(rows);
  }

  /** Where a row starts in `cells`. */
  offset(y: number): number {
    return y * this.columns * CELL;
  }

  has({ x, y }: Point): boolean {
    return x >= 0 && x < this.columns && y >= 0 && y < this.rows;
  }

  /** After the `GlyphTable` has been cleared, makes the cells that referred to it differ from any new ones. */
  forgetGlyphs(): void {
    const { cells } = this;
    for (let at = 0; at < cells.length; at += CELL) {
      if (cells[at] >= FIRST_CLUSTER || cells[at + ATTRS] & LINK) cells[at] = UNKNOWN_CHAR;
    }
  }

  clearRow(y: number): void {
    if (this.used[y] === 0) return;
    const start = this.offset(y);
    this.cells.fill(0, start, start + this.used[y] * CELL);
    this.used[y] = 0;
  }

  clear(): void {
    for (let y = 0; y < this.rows; y++) this.clearRow(y);
  }

  /** Copies a row from a grid of the same width. */
  copyRow(y: number, source: Grid, sourceY: number): void {
    const start = source.offset(sourceY);
    const length = Math.max(this.used[y], source.used[sourceY]) * CELL;
    this.cells.set(source.cells.subarray(start, start + length), this.offset(y));
    this.used[y] = source.used[sourceY];
  }

  /** Moves the rows from `top` to before `bottom` up by `distance`, or down if it is negative, as a terminal does. */
  scroll(top: number, bottom: number, distance: number): void {
    const count = Math.min(Math.abs(distance), bottom - top);
    const [from, to] = distance > 0 ? [top + count, top] : [top, top + count];
    const kept = bottom - top - count;
    this.cells.copyWithin(this.offset(to), this.offset(from), this.offset(from + kept));
    this.used.copyWithin(to, from, from + kept);
    const exposed = distance > 0 ? bottom - count : top;
    for (let y = exposed; y < exposed + count; y++) this.clearRow(y);
  }

  /** The column after the last cell of a row that shows anything. */
  length(y: number): number {
    const { cells } = this;
    let x = this.used[y];
    for (let at = this.offset(y) + (x - 1) * CELL; x > 0; x--, at -= CELL) {
      if (cells[at] !== 0 || cells[at + BG] !== 0 || (cells[at + ATTRS] & SHOWN) !== 0) break;
    }
    return x;
  }

  /** A hash of a row's characters. Rows that read the same hash the same, whatever their colours. */
  hash(y: number): number {
    const { cells } = this;
    const start = this.offset(y);
    let hash = 0;
    for (let at = start + (this.used[y] - 1) * CELL; at >= start; at -= CELL) {
      // A cluster's number is not stable, so all clusters count as one character.
      hash = (Math.imul(hash, 1000003) + Math.min(cells[at], FIRST_CLUSTER)) | 0;
    }
    return hash;
  }
}
