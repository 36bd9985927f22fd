import { diffRow } from '../diff/diff-row.js';
import { CELL, VOID } from '../grid/cell.js';
import { Grid } from '../grid/grid.js';
import type { WindowSize } from '../grid/rect.js';
import type { Rewrap } from '../terminal/capabilities.js';
import type { FrameOutput } from './frame-output.js';

/** How many rows a terminal makes of one. A wide character that would lie across the edge moves down whole. */
function rewrappedRows(grid: Grid, y: number, columns: number): number {
  const length = grid.length(y);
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
  #erased = false;

  constructor(
    readonly output: FrameOutput,
    size: WindowSize,
  ) {
    this.shown = new Grid(size.columns, size.rows);
    this.#spare = new Grid(size.columns, 1);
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
    if (shown.length(y) > grid.length(gridY)) {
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
    this.rows -= passed;
    this.output.y = 0;
    this.#passed = 0;
  }

  update(y: number, next: Grid): void {
    if (y >= this.rows && next.length(y) === 0) return;
    this.#reach(y);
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
    this.rows = 1;
    this.#erased = true;
  }

  /**
   * Erases the region after the terminal has changed size, and perhaps rewrapped it. The result is the number of its
   * rows that the terminal has pushed into the scrollback, out of reach.
   */
  eraseResized(size: WindowSize, rewrap: Rewrap): number {
    const { output, shown } = this;
    const heightOf = (y: number): number => (rewrap === 'none' ? 1 : rewrappedRows(shown, y, size.columns));
    let up = 0;
    for (let y = 0; y < output.y; y++) up += heightOf(y);
    if (rewrap === 'follows') up += Math.floor(Math.max(0, output.x) / size.columns);
    if (rewrap === 'pushes') {
      let added = 0;
      for (let y = output.y + 1; y < Math.min(this.rows, shown.rows); y++) added += heightOf(y) - 1;
      // It works upwards, so once the cursor has been pushed off its row, that row is wrapped too.
      if (added > 0) up += added + heightOf(output.y) - 1;
    }

    let lost = 0;
    for (let excess = up - (size.rows - 1); lost < output.y && excess >= heightOf(lost); lost++)
      excess -= heightOf(lost);
    output.y = up;
    this.erase();
    this.shown = new Grid(size.columns, size.rows);
    this.#spare = new Grid(size.columns, 1);
    return lost;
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
