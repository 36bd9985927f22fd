import { diffRow } from '../diff/diff-row.js';
import { findScroll } from '../diff/find-scroll.js';
import { Grid } from '../grid/grid.js';
import { paintTree } from '../paint/compose.js';
import { highlight } from '../paint/selection.js';
import type { Capabilities } from '../terminal/capabilities.js';
import type { Tree } from '../tree/tree.js';
import { FrameOutput } from './frame-output.js';
import type { FrameMarks, Sink } from './screen.js';

/** It takes a run of this many damaged rows for a scroll to be worth looking for. */
const MIN_SCROLLED = 4;

/** The whole window, on the terminal's second screen. */
export class AlternateScreen {
  readonly #tree: Tree;
  readonly #output: FrameOutput;
  #shown = new Grid(0, 0);
  #next = new Grid(0, 0);
  /** The hash of each row of `shown`, or 0 where it has not been needed. */
  #hashes = new Int32Array(0);
  #mustErase = false;
  #wasResized = false;

  constructor(tree: Tree, capabilities: Capabilities, sink: Sink) {
    this.#tree = tree;
    this.#output = new FrameOutput(tree, capabilities, sink, true);
  }

  open(): void {
    this.#output.out.ascii('\x1b[?1049h');
    this.#output.flush(false);
    this.#wasResized = false;
    this.#startAnew();
  }

  resize(): void {
    this.#wasResized = true;
    this.#startAnew();
  }

  #startAnew(): void {
    const { columns, rows } = this.#tree.size;
    this.#shown = new Grid(columns, rows);
    this.#next = new Grid(columns, rows);
    this.#hashes = new Int32Array(rows);
    this.#mustErase = true;
    this.#tree.damage.addAll();
  }

  draw({ caret, selection }: FrameMarks): void {
    const tree = this.#tree;
    const output = this.#output;
    const next = this.#next;
    const { damage } = tree;
    damage.watch(0, next.rows);
    if (tree.glyphs.full) {
      tree.glyphs.clear();
      this.#shown.forgetGlyphs();
      damage.addAll();
    }
    const { rows } = damage;
    tree.pictures?.begin(next);
    paintTree(tree, next, 0, rows);
    if (selection) highlight(next, rows, selection);

    // The first move of a frame is absolute, so stray output from a child process cannot displace it.
    output.forgetPosition();
    if (this.#mustErase) this.#erase();
    tree.pictures?.resolve(output, this.#shown);
    // Terminals disagree on whether a drawn picture moves with the rows of a scroll region.
    const mayScroll = !tree.pictures?.drawn.isShowing;
    for (let first = rows.indexOf(1); first >= 0; ) {
      let end = rows.indexOf(0, first);
      if (end < 0) end = rows.length;
      if (mayScroll && end - first >= MIN_SCROLLED) this.#scroll(first, end);
      else this.#hashes.fill(0, first, end);
      for (let y = first; y < end; y++) diffRow(output, y, this.#shown, y, next, y);
      first = rows.indexOf(1, end);
    }
    damage.clear();
    tree.pictures?.drawn.draw(output);

    const showsCaret = caret !== undefined && next.has(caret);
    if (showsCaret) output.moveTo(caret.x, caret.y);
    output.flush(showsCaret);
  }

  clear(): void {
    this.#startAnew();
    this.#erase();
    this.#output.flush(false);
  }

  close(): void {
    // On leaving, tmux rewraps this screen to the size that it opened with, and what overflows lands in the history.
    if (this.#wasResized) {
      this.#output.resetStyle();
      this.#output.out.ascii('\x1b[H\x1b[2J');
    }
    this.#output.out.ascii('\x1b[?1049l');
    this.#output.flush(true);
  }

  #erase(): void {
    this.#output.out.ascii('\x1b[2J');
    this.#mustErase = false;
    this.#tree.pictures?.stored.doubt();
  }

  /** Has the terminal move the rows that have only moved, among those from `first` to before `end`. */
  #scroll(first: number, end: number): void {
    const before = this.#hashes;
    const after = before.slice();
    for (let y = first; y < end; y++) {
      before[y] ||= this.#shown.hash(y);
      after[y] = this.#next.hash(y);
    }
    this.#hashes = after;
    const scroll = findScroll(before, after, first, end);
    if (scroll === undefined) return;
    const { top, bottom, distance } = scroll;
    const output = this.#output;
    output.resetStyle();
    // Deleting and inserting lines works on more terminals than SU and SD, and never feeds the scrollback.
    output.out.ascii(`\x1b[${top + 1};${bottom}r`);
    output.out.position(0, top);
    output.out.csi(Math.abs(distance), distance > 0 ? 'M' : 'L');
    output.out.ascii('\x1b[r');
    output.forgetPosition();
    this.#shown.scroll(top, bottom, distance);
  }
}
