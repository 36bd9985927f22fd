import { Grid } from '../grid/grid.js';
import { forEachRow, painterOf, paintTree } from '../paint/compose.js';
import type { Capabilities } from '../terminal/capabilities.js';
import { NO_PEN } from '../text/pen.js';
import { shapeString } from '../text/shape.js';
import { StyledText } from '../text/styled-text.js';
import { penChange } from '../text/to-ansi.js';
import type { Tree, TreeNode } from '../tree/tree.js';
import { FrameOutput } from './frame-output.js';
import { paintedLines } from './lines.js';
import { LiveRegion } from './live-region.js';
import type { FrameMarks, Screen, Sink } from './screen.js';
import { ScrolledOffRows } from './scrolled-off-rows.js';

/** An app below the shell's prompt, which grows into the terminal's own scrollback. */
export class InlineScreen implements Screen {
  readonly #tree: Tree;
  readonly #output: FrameOutput;
  readonly #region: LiveRegion;
  readonly #scrolledOff: ScrolledOffRows;
  #next: Grid;
  /** The rows of the app that the region shows. */
  #height = 0;
  /** Printed text that has not ended its line yet. It stands right above the region. */
  #unfinished = '';
  /** The style that printed text has left open, which the frames in between must not end. */
  #printedPen = NO_PEN;
  #isOpen = false;

  constructor(tree: Tree, capabilities: Capabilities, sink: Sink) {
    this.#tree = tree;
    this.#output = new FrameOutput(tree, capabilities, sink, false);
    this.#region = new LiveRegion(this.#output, tree.size);
    this.#scrolledOff = new ScrolledOffRows(tree);
    this.#next = new Grid(tree.size.columns, tree.size.rows);
  }

  get cursorRow(): number {
    return this.#scrolledOff.rows + this.#output.y;
  }

  open(): void {
    const { out } = this.#output;
    // A row of spaces wraps only if the cursor was not at the start of its line, so an unfinished line survives.
    const toFreshLine = this.#output.capabilities.wrapsEagerly ? '' : ' '.repeat(this.#tree.size.columns);
    out.ascii(`${toFreshLine}\r\x1b[2K\x1b[C\x1b[J\r`);
    this.#isOpen = true;
    this.#tree.damage.addAll();
  }

  draw({ caret }: FrameMarks): void {
    const tree = this.#tree;
    const region = this.#region;
    const next = this.#next;
    const { damage } = tree;
    this.#recycleGlyphs();
    this.#scrolledOff.update((grid, y) => this.#pass(grid, y));
    region.settle();
    const top = this.#scrolledOff.rows;
    const height = tree.height - top;
    damage.watch(top, next.rows);
    if (height !== this.#height) damage.addAll();
    this.#height = height;

    tree.pictures?.begin(next);
    paintTree(tree, next, top, damage.rows);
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
    this.#recycleGlyphs();
    // Rows that overflowed while they were live, and are now finished, are in the scrollback already.
    let written = 0;
    let matching = true;
    forEachRow(this.#tree, painterOf(node), 0, node.height, (grid, y) => {
      matching &&= this.#scrolledOff.matches(written, grid, y);
      if (matching) written++;
      else this.#pass(grid, y);
    });
    this.#scrolledOff.release(written);
    this.#region.settle();
  }

  /** The lines that `commit` would write, for a caller that writes them later. */
  unwrittenLines(node: TreeNode): string[] {
    let written = 0;
    let matching = true;
    forEachRow(this.#tree, painterOf(node), 0, Math.min(node.height, this.#scrolledOff.rows), (grid, y) => {
      matching &&= this.#scrolledOff.matches(written, grid, y);
      if (matching) written++;
    });
    this.#scrolledOff.release(written);
    return paintedLines(this.#output.support).finished(node).slice(written);
  }

  print(text: string): void {
    const output = this.#output;
    const { columns, rows } = this.#tree.size;
    const widthOf = (line: string): number => shapeString(line, this.#tree.ambiguousWidth).units.length;
    const above = Math.ceil(widthOf(this.#unfinished) / columns);
    const continues = above + this.#region.rows <= rows;
    this.#erase(continues ? above : 0);

    output.guardEdge(false);
    const styled = `${continues && this.#unfinished ? this.#unfinished : penChange(NO_PEN, this.#printedPen)}${text}`;
    this.#printedPen = { ...new StyledText().append(text, NO_PEN, this.#printedPen), link: '' };
    output.out.text(styled.replace(/\r?\n/g, '\r\n'));
    if (styled.includes('\x1b')) output.out.ascii('\x1b[m');
    // A progress line that returns the carriage starts over.
    const lastLine = styled.slice(Math.max(styled.lastIndexOf('\n'), styled.lastIndexOf('\r', styled.length - 2)) + 1);
    this.#unfinished = widthOf(lastLine) > 0 ? lastLine : '';
    if (this.#unfinished !== '') output.out.ascii('\r\n');
  }

  resize(): void {
    const { size, damage } = this.#tree;
    const old = this.#next;
    const lost = this.#region.eraseResized(size, this.#output.capabilities.rewrap);
    for (let y = 0; y < Math.min(lost, this.#height); y++) this.#scrolledOff.add(old, y);
    if (size.columns !== old.columns) this.#scrolledOff.rewrap();
    this.#next = new Grid(size.columns, size.rows);
    this.#unfinished = '';
    this.#height = 0;
    damage.addAll();
  }

  clear(): void {
    this.#erase(0);
    if (this.#isOpen) this.#output.flush(false);
  }

  close(forGood: boolean): void {
    if (forGood) this.#region.moveTo(0, this.#height);
    else this.#erase(0);
    this.#unfinished = '';
    this.#isOpen = false;
    this.#output.flush(true);
  }

  #erase(above: number): void {
    this.#region.erase(above);
    this.#height = 0;
    this.#tree.damage.addAll();
  }

  #pass(grid: Grid, y: number): void {
    this.#region.pass(grid, y);
    this.#unfinished = '';
    this.#tree.damage.addAll();
  }

  #recycleGlyphs(): void {
    const { glyphs, damage } = this.#tree;
    if (!glyphs.full) return;
    this.#output.resetStyle();
    glyphs.clear();
    this.#region.shown.forgetGlyphs();
    damage.addAll();
  }
}
