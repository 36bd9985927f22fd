import { clamp } from '@tessera/support';
import type { Grid } from '../grid/grid.js';
import { forEachRow, painterOf } from '../paint/compose.js';
import { nodeAt } from '../tree/geometry.js';
import type { Tree, TreeNode } from '../tree/tree.js';
import { blankStart, describeRow, findWritten, type RowSource, type WrittenRow } from './written-row.js';

type Visit = (grid: Grid, y: number) => void;

/** No window is taller, so no resize brings more rows back into view. */
const MAX_ADJACENT = 500;

/**
 * The top rows of an inline app that has been taller than the window. They have gone into the scrollback, where they
 * cannot be changed, so this remembers enough of them to write none twice and lose none.
 */
export class ScrolledOffRows {
  /** How many of the app's first rows are in the scrollback. */
  rows = 0;
  /** Those rows, and after them any that the app has dropped since, and may show again. */
  #written: WrittenRow[] = [];
  /** The last of them as the terminal has them, as far as nothing stands between them and the live region. */
  #adjacent: { readonly length: number; readonly letters: number }[] = [];
  /** A node in the last of the rows. If it goes and the row changes, the app shows something else altogether. */
  #lastRowNode: TreeNode | undefined;
  #rewrapped = false;
  // Portals are left out, as they must never reach the scrollback.
  readonly #paint: RowSource = (from, to, visit) => forEachRow(this.tree, painterOf(this.tree.root), from, to, visit);

  constructor(readonly tree: Tree) {}

  /** Whether the scrollback also has rows that the app has dropped. */
  get hasDropped(): boolean {
    return this.#written.length > this.rows;
  }

  /** The lengths of the rows that stand right above the live region. */
  get adjacent(): number[] {
    return this.#adjacent.map(({ length }) => length);
  }

  /** The first row that the window shows again if it must show `needed`: with the borders above it, but no more text. */
  firstToShow(needed: number): number {
    if (needed >= this.rows) return this.rows;
    let row = needed;
    while (row > 0 && this.#written[row - 1].letters === '') row--;
    return row;
  }

  /** Something else has come between the rows and the live region. */
  separate(): void {
    this.#adjacent.length = 0;
  }

  /** Notes that the app's next row has left the live region. */
  add(grid: Grid, y: number, length = grid.length(y), row = describeRow(grid, y)): void {
    this.#keep(this.rows);
    this.rows = this.#written.push(row);
    this.#adjacent.push({ length, letters: row.letters.length });
    if (this.#adjacent.length > 2 * MAX_ADJACENT) this.#adjacent.splice(0, MAX_ADJACENT);
  }

  /** Forgets the last adjacent rows, which a resize has brought back into reach. */
  takeBack(count: number): void {
    const written = this.#written;
    for (let { letters } of this.#adjacent.splice(this.#adjacent.length - count).reverse()) {
      if (letters === 0 && written.at(-1)?.letters === '') written.pop();
      while (letters > 0 && written.length > 0) {
        const last = (written.pop() as WrittenRow).letters;
        if (last.length > letters) written.push({ hash: Number.NaN, letters: last.slice(0, -letters) });
        letters -= last.length;
      }
    }
    this.rows = Math.min(this.rows, written.length);
  }

  /** The window has a new size, so the same text may now be in other rows. */
  rewrap(): void {
    this.#rewrapped = this.#written.length > 0;
  }

  /** Hands over the rows of finished output, but for those that scrolled off while they were live. */
  finish(source: RowSource, height: number, pass: Visit): void {
    const [start, count] = this.#written.length > 0 ? this.#findFinished(source, height) : [0, 0];
    this.#written.splice(start, count);
    this.rows = clamp(Math.max(Math.min(start, this.rows), this.rows - count), 0, this.#written.length);
    let isFirst = true;
    source(count, height, (grid, y) => {
      if (isFirst && this.#cutWrittenStart(start, grid, y)) this.#written.splice(start, 1);
      isFirst = false;
      pass(grid, y);
    });
    if (count < height || start > 0) this.separate();
    else if (count > 0) this.#dropFinishedAdjacent();
  }

  /**
   * Hands over the rows before `end` that are not in the scrollback yet. Those from `visible` on can be seen, as
   * the last `reshown` could in the frame before, so if they have changed they are forgotten, and will be written again.
   */
  update(end: number, visible: number, reshown: number, pass: Visit): void {
    const { tree } = this;
    if (this.#written.length === 0 && end === 0) return;
    const fits = tree.height <= tree.size.rows;
    if (fits && tree.holders.size > 0) {
      // A resize may have pushed out the very rows that are now held back. They are looked for when they pass.
      this.rows = 0;
      return;
    }
    if (this.#rewrapped) this.#findAgain();
    else this.#follow(fits || reshown > 0 ? undefined : pass);
    const seen = clamp(visible, 0, this.rows - reshown);
    if (fits) this.rows = this.#unchangedFrom(0, this.#written.length);
    else if (this.rows > seen) this.rows = this.#unchangedFrom(seen, this.rows);
    if (this.rows === 0 && !this.#written[0]?.isPartial) this.#keep(0);
    this.#passUpTo(end, pass);
    if (!fits && this.rows >= visible) this.passPartialRow(pass);
    this.#lastRowNode = this.rows > 0 ? nodeAt(tree, { x: 0, y: this.rows - 1 }) : undefined;
  }

  /** Hands over the rest of a row whose start is written, so that the window does not repeat that start. */
  passPartialRow(pass: Visit): void {
    if (this.#written[this.rows]?.isPartial) this.#passUpTo(Math.min(this.rows + 1, this.tree.height), pass);
  }

  #passUpTo(end: number, pass: Visit): void {
    this.#paint(this.rows, end, (grid, y) => {
      if (this.#matches(this.rows, grid, y)) {
        this.rows++;
        return;
      }
      const row = describeRow(grid, y);
      const isCut = this.#cutWrittenStart(this.rows, grid, y);
      pass(grid, y);
      this.add(grid, y, grid.length(y), row);
      if (isCut) this.separate();
    });
  }

  #matches(index: number, grid: Grid, y: number): boolean {
    return this.#written[index]?.hash === grid.hash(y);
  }

  #cutWrittenStart(index: number, grid: Grid, y: number): boolean {
    const start = this.#written[index];
    if (!start?.isPartial || !describeRow(grid, y).letters.startsWith(start.letters)) return false;
    blankStart(grid, y, start.letters.length);
    return true;
  }

  /** Where among the written rows some finished output starts, and how many of its rows are there. */
  #findFinished(source: RowSource, height: number): [start: number, count: number] {
    if (this.#rewrapped) this.#written = findWritten(this.#written, source, height, false).flat();
    const written = this.#written;
    const hashes: number[] = [];
    source(0, Math.min(height, written.length), (grid, y) => hashes.push(grid.hash(y)));
    for (let start = 0; start === 0 || start < this.rows; start++) {
      let count = 0;
      while (count < hashes.length && written[start + count]?.hash === hashes[count]) count++;
      if (count === 0) continue;
      // Below a header that stays, a match has to be whole and gone from the app, or it may be chance.
      const isWhole = count === height || start + count >= this.rows;
      const isSure = start === 0 || (isWhole && this.#unchangedFrom(start, start + count) < start + count);
      if (isSure) return [start, count];
    }
    return [0, 0];
  }

  /** Finished rows will not be drawn again, so no resize may take them back. */
  #dropFinishedAdjacent(): void {
    let letters = this.#written.reduce((sum, row) => sum + row.letters.length, 0);
    let count = 0;
    for (const row of this.#adjacent.toReversed()) {
      letters -= row.letters;
      if (letters < 0 || count === this.#written.length) break;
      count++;
    }
    this.#adjacent.splice(0, this.#adjacent.length - count);
  }

  /** Keeps the boundary at the same text when rows above it come or go. New ones are written late, rather than never. */
  #follow(pass: Visit | undefined): void {
    const { tree, rows } = this;
    const anchor = this.#written.findLastIndex(({ letters }, index) => index < rows && letters !== '');
    if (anchor < 0 || this.#unchangedFrom(anchor, anchor + 1) > anchor) return;
    let moved = Number.POSITIVE_INFINITY;
    let row = Math.max(0, anchor - tree.size.rows);
    this.#paint(row, Math.min(tree.height, anchor + tree.size.rows), (grid, y) => {
      if (this.#matches(anchor, grid, y) && Math.abs(row - anchor) < Math.abs(moved)) moved = row - anchor;
      row++;
    });
    if (!Number.isFinite(moved)) {
      if (pass && this.#lastRowNode?.connected === false) this.rows = this.#unchangedFrom(0, rows);
      return;
    }
    const hashes = new Set(this.#written.map(({ hash }) => hash));
    this.#keep(0);
    let isStopped = false;
    this.#paint(0, Math.min(tree.height, rows + moved), (grid, y) => {
      const isNew = !hashes.has(grid.hash(y));
      isStopped ||= isNew && !pass;
      if (isStopped) return;
      if (isNew && moved > 0) pass?.(grid, y);
      this.rows = this.#written.push(describeRow(grid, y));
    });
  }

  #keep(rows: number): void {
    if (rows < this.#written.length) this.separate();
    this.#written.length = this.rows = rows;
  }

  /** The first row from `from` on that the app no longer shows as it was written. */
  #unchangedFrom(from: number, to: number): number {
    let end = from;
    let same = true;
    this.#paint(end, Math.min(to, this.tree.height), (grid, y) => {
      same &&= this.#matches(end, grid, y);
      if (same) end++;
    });
    return end;
  }

  #findAgain(): void {
    const [found, rest] = findWritten(this.#written, this.#paint, this.tree.height, true);
    this.#rewrapped = false;
    this.#written = found;
    this.rows = found.length - (found.at(-1)?.isPartial ? 1 : 0);
    if (rest.length > 0) this.separate();
  }
}
