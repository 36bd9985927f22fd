import { diffRow } from '../diff/diff-row.js';
import { CELL, VOID } from '../grid/cell.js';
import { Grid } from '../grid/grid.js';
import type { WindowSize } from '../grid/rect.js';
import type { ResizeFacts } from '../terminal/ask-rewrap.js';
import type { Rewrap } from '../terminal/capabilities.js';
import type { FrameOutput } from './frame-output.js';
import { findFirstInReach, type Reach } from './rewrap.js';

/** How many rows a terminal makes of one. A wide character that would lie across the edge moves down whole. */
function rewrappedRows(grid: Grid, y: number, length: number, columns: number): number {
  let rows = 1;
  for (let cut = columns; cut < length; cut += columns, rows++) {
    if (columns > 1 && grid.cells[grid.offset(y) + cut * CELL] === VOID) cut--;
  }
  return rows;
}

/**
 * The rows at the bottom of the main screen that an inline app can still change. Nothing here knows where on the
 * screen they are: all moves are relative to the cursor, and rows are added with CR LF, which scrolls if it must.
 */
export class LiveRegion {
  shown: Grid;
  /** The rows that exist on the screen from the top of the region down. The cursor's row always does. */
  rows = 1;
  /** The rows at its top that have become history since it was last settled. */
  #passed = 0;
  #spare: Grid;
  /** How long each row has been since it was last erased whole. */
  #extents: Int32Array;
  #erased = false;

  constructor(
    readonly output: FrameOutput,
    size: WindowSize,
  ) {
    this.shown = new Grid(size.columns, size.rows);
    this.#spare = new Grid(size.columns, 1);
    this.#extents = new Int32Array(size.rows);
  }

  /** Makes a row the next row of history, by writing it over the top row of the region. */
  pass(grid: Grid, gridY: number): void {
    const { output, shown } = this;
    const y = this.#passed++;
    this.#reach(y);
    if (y >= shown.rows) {
      diffRow(output, y, this.#spare, 0, grid, gridY);
      this.#spare.clear();
      return;
    }
    if (this.#extents[y] > grid.length(gridY)) {
      // tmux remembers how long a row once was unless all of it is erased, and would rewrap the blanks.
      output.moveTo(0, y);
      output.resetStyle();
      output.out.ascii('\x1b[2K');
      shown.clearRow(y);
    }
    diffRow(output, y, shown, y, grid, gridY);
  }

  /** Moves the top of the region below the rows that have passed. */
  settle(): void {
    const passed = this.#passed;
    if (passed === 0) return;
    this.#reach(passed);
    this.output.moveTo(0, passed);
    this.shown.scroll(0, this.shown.rows, passed);
    this.#extents.copyWithin(0, passed).fill(0, Math.max(0, this.shown.rows - passed));
    this.rows -= passed;
    this.output.y = 0;
    this.#passed = 0;
  }

  update(y: number, next: Grid): void {
    const length = next.length(y);
    if (y >= this.rows && length === 0) return;
    this.#reach(y);
    if (length === 0 || length > this.#extents[y]) this.#extents[y] = length;
    diffRow(this.output, y, this.shown, y, next, y);
  }

  moveTo(x: number, y: number): void {
    this.#reach(y);
    this.output.moveTo(x, y);
  }

  /** Erases the region and `above` rows over it, and leaves the cursor at the start of what is now its only row. */
  erase(above = 0): void {
    const { output } = this;
    if (this.#erased && above === 0) return;
    output.resetStyle();
    const up = output.y + above;
    if (up > 0) output.out.csi(up, 'A');
    // tmux archives the screen when it is erased from the top-left cell, so that starts one column in.
    output.out.ascii('\r\x1b[2K\x1b[C\x1b[J\r');
    output.x = output.y = 0;
    this.shown.clear();
    this.#extents.fill(0);
    this.rows = 1;
    this.#erased = true;
  }

  /** How long the terminal takes a row to be. */
  lengthOf(y: number, rewrap: Rewrap): number {
    return rewrap === 'blanks-too' ? this.#extents[y] : this.shown.length(y);
  }

  /** Whether a terminal of some width may wrap any of the rows. */
  isWiderThan(columns: number): boolean {
    return this.#extents.some((extent) => extent > columns);
  }

  /**
   * Moves to the first row that is still in reach after a resize, and returns its number. The rows before it have
   * been pushed into the scrollback. It is negative if rows of the lengths `above` have come back from there.
   */
  findAfterResize(size: WindowSize, facts: ResizeFacts, above: readonly number[]): number {
    const { kept, moves } = this.#reachAfterResize(size, facts, above);
    this.output.out.ascii(moves);
    this.output.y = 0;
    this.#erased = false;
    return kept - above.length;
  }

  /** The rows, counted from the cursor's, that are about to be erased whether or not they have been wrapped. */
  rowsToProbe(size: WindowSize, facts: ResizeFacts, above: readonly number[]): number[] {
    const { up, hasWrapped } = this.#reachAfterResize(size, facts, above);
    const { y } = this.output;
    const first = -Math.min(up, above.length + y);
    return hasWrapped ? Array.from({ length: this.rows - y - first }, (_, index) => first + index) : [];
  }

  #reachAfterResize(size: WindowSize, facts: ResizeFacts, above: readonly number[]): Reach {
    const { output, shown } = this;
    const heights = above.map((length) => Math.max(1, Math.ceil(length / size.columns)));
    let emptyRows = 0;
    for (let y = 0; y < Math.min(this.rows, shown.rows); y++) {
      heights.push(rewrappedRows(shown, y, this.lengthOf(y, facts.rewrap), size.columns));
      emptyRows = shown.length(y) === 0 ? emptyRows + 1 : 0;
    }
    const cursor = { x: Math.max(0, output.x), y: above.length + Math.min(output.y, shown.rows - 1) };
    return findFirstInReach({ heights, emptyRows, cursor, windowRows: shown.rows }, size, facts);
  }

  /** Starts the erased region anew in a window of another size. */
  reset(size: WindowSize): void {
    this.shown = new Grid(size.columns, size.rows);
    this.#spare = new Grid(size.columns, 1);
    this.#extents = new Int32Array(size.rows);
  }

  #reach(y: number): void {
    const { output } = this;
    this.#erased = false;
    for (; this.rows <= y; this.rows++) {
      if (output.y !== this.rows - 1) output.moveTo(0, this.rows - 1);
      output.resetStyle();
      output.moveTo(0, this.rows);
    }
  }
}
