import { serializeRow } from '../diff/serialize-row.js';
import { Brush } from '../grid/brush.js';
import { DIM } from '../grid/cell.js';
import { Grid } from '../grid/grid.js';
import { forEachRow, painterOf, paintTree } from '../paint/compose.js';
import type { AskRewrap, ResizeFacts } from '../terminal/ask-rewrap.js';
import type { Capabilities } from '../terminal/capabilities.js';
import { NO_PEN } from '../text/pen.js';
import { shapeString } from '../text/shape.js';
import type { Tree, TreeNode } from '../tree/tree.js';
import { FrameOutput } from './frame-output.js';
import { InlineWindow } from './inline-window.js';
import { terminated } from './lines.js';
import { LiveRegion } from './live-region.js';
import { PrintedText } from './printed-text.js';
import type { FrameMarks, Screen, Sink } from './screen.js';
import { ScrolledOffRows } from './scrolled-off-rows.js';
import type { RowSource } from './written-row.js';

/** Finished output of more rows than this is not held in memory while the terminal is asked. */
const MAX_HELD_ROWS = 2000;

const rowsOf =
  (node: TreeNode): RowSource =>
  (from, to, visit) =>
    forEachRow(node.tree, painterOf(node), from, to, visit);

/** The rows of a node as they are now, for when it has gone. */
function copyOfRows(node: TreeNode): RowSource {
  const grid = new Grid(node.tree.size.columns, node.height);
  painterOf(node)(new Brush(grid, node.tree), 0);
  return (from, to, visit) => {
    for (let y = from; y < to; y++) visit(grid, y);
  };
}

/** An app below the shell's prompt, which grows into the terminal's own scrollback. */
export class InlineScreen implements Screen {
  readonly #tree: Tree;
  readonly #output: FrameOutput;
  readonly #region: LiveRegion;
  readonly #scrolledOff: ScrolledOffRows;
  readonly #window: InlineWindow;
  readonly #printed: PrintedText;
  readonly #askRewrap: AskRewrap;
  #next: Grid;
  /** The app's row that is the region's first, and how many of its rows the region shows. */
  #top = 0;
  #height = 0;
  /** The rows that are neither in the window nor in the scrollback. `above` is negative for rows that are in both. */
  #hidden = { above: 0, below: 0 };
  /** While the terminal is asked about a resize, the output that has to wait for its answer. */
  #waiting: (() => void)[] | undefined;
  #isOpen = false;
  #isEnding = false;

  constructor(tree: Tree, capabilities: Capabilities, sink: Sink, askRewrap: AskRewrap) {
    this.#tree = tree;
    this.#output = new FrameOutput(tree, capabilities, sink, false);
    this.#region = new LiveRegion(this.#output, tree.size);
    this.#scrolledOff = new ScrolledOffRows(tree);
    this.#window = new InlineWindow(tree);
    this.#printed = new PrintedText(this.#region, tree.ambiguousWidth);
    this.#askRewrap = askRewrap;
    this.#next = new Grid(tree.size.columns, tree.size.rows);
  }

  get cursorRow(): number {
    return this.#top + this.#output.y;
  }

  get isWaiting(): boolean {
    return this.#waiting !== undefined;
  }

  open(): void {
    const { out } = this.#output;
    // A row of spaces wraps only if the cursor was not at the start of its line, so an unfinished line survives.
    const toFreshLine = ' '.repeat(this.#tree.size.columns);
    out.ascii(`${toFreshLine}\r\x1b[2K\x1b[C\x1b[J\r`);
    this.#isOpen = true;
    this.#tree.damage.addAll();
  }

  keepInView(focused: TreeNode | undefined, caretRow: number | undefined): void {
    if (!this.#isEnding) this.#window.follow(focused, caretRow, this.#top);
  }

  end(): void {
    this.#isEnding = true;
    this.#window.release();
    if (this.#hidden.above !== 0) this.#tree.damage.any = true;
  }

  draw({ caret }: FrameMarks): void {
    this.#stopWaiting();
    const tree = this.#tree;
    const region = this.#region;
    const next = this.#next;
    const { damage } = tree;
    this.#recycleGlyphs();
    const top = this.#scroll();
    const height = Math.min(tree.height - top, next.rows);
    const [above, below] = [top - this.#scrolledOff.rows, tree.height - top - height];
    damage.watch(top, next.rows);
    if (height !== this.#height || above !== this.#hidden.above || below !== this.#hidden.below) {
      damage.addAll();
      this.#hidden = { above, below };
    }
    this.#top = top;
    this.#height = height;

    tree.pictures?.begin(next);
    paintTree(tree, next, top, damage.rows);
    if (above > 0) this.#markHidden(0, `↑ ${above + 1} more`);
    if (below > 0) this.#markHidden(next.rows - 1, `↓ ${below + 1} more`);
    tree.pictures?.resolve(this.#output, region.shown);
    for (let y = 0; y < next.rows; y++) if (damage.rows[y] !== 0) region.update(y, next);
    damage.clear();

    // Without a caret the cursor rests below the app, where stray output does least harm.
    const rest = Math.min(height, next.rows - 1);
    if (tree.pictures?.drawn.isShowing) {
      // The row below a picture has to exist, or drawing it could scroll the screen.
      region.moveTo(0, rest);
      tree.pictures.drawn.draw(this.#output);
    }
    const at = caret && { x: caret.x, y: caret.y - top };
    const showsCaret = at !== undefined && next.has(at) && at.y <= rest;
    if (region.rows <= rest || !showsCaret) region.moveTo(0, rest);
    if (showsCaret) region.moveTo(at.x, at.y);
    this.#output.flush(showsCaret);
  }

  commit(node: TreeNode): void {
    const { height } = node;
    if (height > MAX_HELD_ROWS) this.#stopWaiting();
    if (this.#waiting) {
      const rows = copyOfRows(node);
      this.#waiting.push(() => this.print(this.#unwritten(rows, height)));
      return;
    }
    this.#recycleGlyphs();
    this.#scrolledOff.finish(rowsOf(node), height, this.#pass);
    this.#region.settle();
  }

  /** What `commit` would write, for a caller that prints it later. */
  unwrittenText(node: TreeNode): string {
    return this.#unwritten(rowsOf(node), node.height);
  }

  print(text: string): void {
    if (this.#waiting) this.#waiting.push(() => this.print(text));
    else if (text !== '') {
      this.#printed.write(text);
      this.#scrolledOff.separate();
      this.#erased();
    }
  }

  resize(): void {
    if (this.#waiting) return;
    const { size } = this.#tree;
    const adjacent = this.#scrolledOff.adjacent.length;
    if (!this.#isOpen || (adjacent === 0 && !this.#region.isWiderThan(size.columns))) this.#startAnew();
    else {
      this.#output.flush(false);
      this.#waiting = [];
      this.#ask(this.#waiting);
    }
  }

  clear(): void {
    this.#stopWaiting();
    this.#region.erase();
    this.#erased();
    if (this.#isOpen) this.#output.flush(false);
  }

  close(forGood: boolean): void {
    this.#stopWaiting();
    if (forGood) this.#region.moveTo(0, this.#height);
    else this.#region.erase();
    this.#erased();
    this.#printed.endLine();
    this.#scrolledOff.separate();
    this.#isOpen = false;
    this.#output.flush(true);
  }

  /** Passes into the scrollback what has to go there, and returns the first row that the region shows. */
  #scroll(): number {
    const tree = this.#tree;
    const scrolledOff = this.#scrolledOff;
    const last = Math.max(0, tree.height - tree.size.rows);
    if (last === 0) this.#window.release();
    const { editableFrom, neededFrom } = this.#window;
    const top = Math.min(tree.windowTop ?? last, last);
    scrolledOff.update(Math.min(top, editableFrom), top, Math.max(0, -this.#hidden.above), this.#pass);
    if (this.#isEnding) scrolledOff.passPartialRow(this.#pass);
    this.#region.settle();
    // An app that fits shows whole. Its last frame leaves out what the scrollback has, unless that has gone stale.
    if (last === 0) return this.#isEnding && !scrolledOff.hasDropped ? scrolledOff.rows : 0;
    return top < last ? top : Math.max(top, scrolledOff.firstToShow(neededFrom));
  }

  /** Puts a mark in the place of a row at the window's edge, unless the focus or an overlay needs the row. */
  #markHidden(y: number, text: string): void {
    const tree = this.#tree;
    if (tree.damage.rows[y] === 0 || tree.layers.length > 0 || !this.#window.hasMargin) return;
    const shaped = shapeString(text, tree.ambiguousWidth);
    this.#next.clearRow(y);
    new Brush(this.#next, tree).text(0, y, shaped, 0, shaped.units.length, { ...NO_PEN, attrs: DIM }, 0);
  }

  #unwritten(rows: RowSource, height: number): string {
    const lines: string[] = [];
    const { glyphs, support } = this.#output;
    this.#scrolledOff.finish(rows, height, (grid, y) => lines.push(serializeRow(grid, y, glyphs, support)));
    return terminated(lines);
  }

  #ask(waiting: (() => void)[]): void {
    const { size } = this.#tree;
    const onAnswer = (facts?: ResizeFacts): void => {
      if (this.#waiting !== waiting) return;
      // The window has changed again, so the answer is out of date.
      if (facts && this.#tree.size !== size) this.#ask(waiting);
      else this.#stopWaiting(facts);
    };
    const rowsToProbe = (facts: ResizeFacts): number[] =>
      this.#waiting === waiting ? this.#region.rowsToProbe(size, facts, this.#scrolledOff.adjacent) : [];
    if (!this.#askRewrap(rowsToProbe, onAnswer)) this.#stopWaiting();
  }

  #stopWaiting(facts?: ResizeFacts): void {
    const waiting = this.#waiting;
    if (!waiting) return;
    this.#waiting = undefined;
    this.#startAnew(facts);
    for (const write of waiting) write();
  }

  /** Erases what a resize has left of the region, and notes the rows that it has moved into or out of the scrollback. */
  #startAnew(facts: ResizeFacts = { rewrap: this.#output.capabilities.rewrap }): void {
    const { size, height } = this.#tree;
    const region = this.#region;
    const scrolledOff = this.#scrolledOff;
    if (this.#isOpen) {
      // Most terminals fill a taller window from the scrollback if the cursor is in the last row. Not all do, so
      // unless this one has said, that is only relied on where those rows would have to be drawn again anyway.
      const isRefilled = height <= size.rows && this.#output.y === region.shown.rows - 1;
      const above = facts.cursorRow !== undefined || isRefilled ? scrolledOff.adjacent : [];
      const first = region.findAfterResize(size, facts, above);
      if (first < 0) scrolledOff.takeBack(-first);
      const follows = this.#hidden.above <= 0 ? -this.#hidden.above : first;
      for (let y = 0; y < first; y++) {
        if (y >= follows && y < this.#height) scrolledOff.add(region.shown, y, region.lengthOf(y, facts.rewrap));
        else scrolledOff.separate();
      }
      region.erase();
    }
    region.reset(size);
    scrolledOff.rewrap();
    this.#next = new Grid(size.columns, size.rows);
    this.#printed.endLine();
    this.#erased();
  }

  #erased(): void {
    this.#height = 0;
    this.#tree.damage.addAll();
  }

  readonly #pass = (grid: Grid, y: number): void => {
    this.#region.pass(grid, y);
    this.#printed.endLine();
    this.#tree.damage.addAll();
  };

  #recycleGlyphs(): void {
    const { glyphs, damage } = this.#tree;
    if (!glyphs.full) return;
    this.#output.resetStyle();
    glyphs.clear();
    this.#region.shown.forgetGlyphs();
    damage.addAll();
  }
}
