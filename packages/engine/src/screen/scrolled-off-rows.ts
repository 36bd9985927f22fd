import { ATTRS, CELL, CONTENT } from '../grid/cell.js';
import type { Grid } from '../grid/grid.js';
import { forEachRow, painterOf } from '../paint/compose.js';
import { nodeAt } from '../tree/geometry.js';
import type { Tree, TreeNode } from '../tree/tree.js';

function countCharacters(grid: Grid, y: number): number {
  let count = 0;
  for (let at = grid.offset(y), end = at + grid.used[y] * CELL; at < end; at += CELL) {
    if (grid.cells[at] !== 0 && grid.cells[at + ATTRS] & CONTENT) count++;
  }
  return count;
}

/**
 * The top rows of an inline app that is taller than the window. They have gone into the scrollback, where they cannot
 * be changed, so this remembers enough of them to write none twice and lose none.
 */
export class ScrolledOffRows {
  readonly #hashes: number[] = [];
  readonly #characters: number[] = [];
  /** A node in the last of the rows. If it goes and the row changes, the app shows something else altogether. */
  #lastRowNode: TreeNode | undefined;
  #rewrapped = false;

  constructor(readonly tree: Tree) {}

  get rows(): number {
    return this.#hashes.length;
  }

  add(grid: Grid, y: number): void {
    this.#hashes.push(grid.hash(y));
    this.#characters.push(countCharacters(grid, y));
  }

  matches(index: number, grid: Grid, y: number): boolean {
    return this.#hashes[index] === grid.hash(y);
  }

  /** The first rows have left the app, for a `Static`. */
  release(count: number): void {
    this.#hashes.splice(0, count);
    this.#characters.splice(0, count);
  }

  /** The window has a new width, so the same text is now in other rows. */
  rewrap(): void {
    this.#rewrapped = true;
  }

  /** Hands over the rows that no longer fit in the window, and forgets those that have to be shown again. */
  update(pass: (grid: Grid, y: number) => void): void {
    const { tree } = this;
    const least = Math.max(0, tree.height - tree.size.rows);
    if (this.rows === 0 && least === 0) return;
    if (this.#rewrapped) this.#findAgain();
    else this.#follow(pass);
    if (this.rows > least) this.#keep(this.#unchangedFrom(least));
    this.#paint(this.rows, least, (grid, y) => {
      pass(grid, y);
      this.add(grid, y);
    });
    this.#lastRowNode = this.rows > 0 ? nodeAt(tree, { x: 0, y: this.rows - 1 }) : undefined;
  }

  #paint(from: number, to: number, visit: (grid: Grid, y: number) => void): void {
    // Portals are left out, as they must never reach the scrollback.
    forEachRow(this.tree, painterOf(this.tree.root), from, to, visit);
  }

  /** Keeps the boundary at the same text when rows above it come or go. New ones are written late, rather than never. */
  #follow(pass: (grid: Grid, y: number) => void): void {
    const { tree, rows } = this;
    const anchor = this.#characters.findLastIndex((count) => count > 0);
    if (anchor < 0 || this.#unchangedFrom(anchor, anchor + 1) > anchor) return;
    let moved = Number.POSITIVE_INFINITY;
    let row = Math.max(0, anchor - tree.size.rows);
    this.#paint(row, Math.min(tree.height, anchor + tree.size.rows), (grid, y) => {
      if (this.matches(anchor, grid, y) && Math.abs(row - anchor) < Math.abs(moved)) moved = row - anchor;
      row++;
    });
    if (!Number.isFinite(moved)) {
      if (this.#lastRowNode?.connected === false) this.#keep(0);
      return;
    }
    const written = new Set(this.#hashes);
    this.#keep(0);
    this.#paint(0, Math.min(tree.height, rows + moved), (grid, y) => {
      if (moved > 0 && !written.has(grid.hash(y))) pass(grid, y);
      this.add(grid, y);
    });
  }

  #keep(rows: number): void {
    this.#hashes.length = this.#characters.length = rows;
  }

  /** The first row from `from` on that the app no longer shows as it was written. */
  #unchangedFrom(from: number, to = this.rows): number {
    let end = Math.max(0, from);
    let same = true;
    this.#paint(end, Math.min(to, this.tree.height), (grid, y) => {
      same &&= this.matches(end, grid, y);
      if (same) end++;
    });
    return end;
  }

  /** Takes as written the rows that hold no more characters than were written. */
  #findAgain(): void {
    let written = this.#characters.reduce((sum, count) => sum + count, 0);
    let done = written === 0;
    this.#keep(0);
    this.#rewrapped = false;
    this.#paint(0, this.tree.height, (grid, y) => {
      written -= countCharacters(grid, y);
      if (!done && written >= 0) this.add(grid, y);
      done ||= written <= 0;
    });
  }
}
