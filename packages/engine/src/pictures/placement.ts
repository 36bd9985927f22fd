import type { Brush } from '../grid/brush.js';
import { ATTRS, BG, CELL, FG } from '../grid/cell.js';
import type { Grid } from '../grid/grid.js';
import type { TerminalPicture } from './picture.js';

/** A picture in one frame, and the record that tells which of its cells something else has painted since. */
export class Placement<Picture extends TerminalPicture = TerminalPicture> {
  // The part within the clip.
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly #behind: Int32Array;
  readonly #painted: Int32Array;

  /** Has `paintFallback` paint the cells. */
  constructor(
    readonly brush: Brush,
    readonly picture: Picture,
    readonly x: number,
    readonly y: number,
    paintFallback: () => void,
  ) {
    this.left = Math.max(x, brush.left);
    this.top = Math.max(y, brush.top);
    this.right = Math.max(this.left, Math.min(x + picture.columns, brush.right));
    this.bottom = Math.max(this.top, Math.min(y + picture.rows, brush.bottom));
    this.#behind = this.#copy(brush.grid);
    paintFallback();
    this.#painted = this.#copy(brush.grid);
  }

  /** Whether all of it has been painted in this frame, and nothing lies over it. */
  get isWhole(): boolean {
    let count = 0;
    this.forEachUncovered(() => count++);
    return count === this.picture.columns * this.picture.rows;
  }

  /** Puts other cells, on the background that was behind the fallback, in the place of those that are uncovered. */
  replace(charOf: (column: number, row: number) => number, fgOf: (row: number) => number, attrs: number): void {
    const { cells, used } = this.brush.grid;
    this.forEachUncovered((x, y, at, saved) => {
      cells[at] = charOf(x - this.x, y - this.y);
      cells[at + FG] = fgOf(y - this.y);
      cells[at + BG] = this.#behind[saved + BG];
      cells[at + ATTRS] = attrs;
      if (used[y] <= x) used[y] = x + 1;
    });
  }

  forEachUncovered(visit: (x: number, y: number, at: number, saved: number) => void): void {
    const { left, right, brush } = this;
    const { cells } = brush.grid;
    const painted = this.#painted;
    const behind = this.#behind;
    for (let y = this.top; y < this.bottom; y++) {
      if (!brush.paints(y)) continue;
      let saved = (y - this.top) * (right - left) * CELL;
      for (let x = left, at = brush.grid.offset(y) + x * CELL; x < right; x++, at += CELL, saved += CELL) {
        const isSame =
          cells[at] === painted[saved] &&
          cells[at + FG] === painted[saved + FG] &&
          cells[at + BG] === painted[saved + BG] &&
          cells[at + ATTRS] === painted[saved + ATTRS];
        // Text that shows through a transparent part must stay.
        const showsThrough = cells[at] !== 0 && cells[at] === behind[saved] && cells[at + FG] === behind[saved + FG];
        if (isSame && !showsThrough) visit(x, y, at, saved);
      }
    }
  }

  #copy(grid: Grid): Int32Array {
    const length = (this.right - this.left) * CELL;
    const copy = new Int32Array(length * (this.bottom - this.top));
    for (let y = this.top; y < this.bottom; y++) {
      const start = grid.offset(y) + this.left * CELL;
      copy.set(grid.cells.subarray(start, start + length), (y - this.top) * length);
    }
    return copy;
  }
}
