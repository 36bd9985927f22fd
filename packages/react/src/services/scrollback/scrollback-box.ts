import { contains, layOut, marginAbove, marginBelow, Passage, setCut, type TreeNode } from '@tessera/engine';
import { clamp } from '@tessera/support';
import { laidOut } from '../../element/node-element.js';
import {
  type BlockBox,
  type Bookmark,
  blockAt,
  bookmark,
  boxesIn,
  countBefore,
  finishedAbove,
  openBlock,
  rowAfter,
  type ScrollbackBlocks,
  topOf,
} from './blocks.js';
import { withSurroundings } from './surroundings.js';

/** The options of `useScrollback`. */
export interface UseScrollbackOptions extends ScrollbackBlocks {
  /** While false, nothing is written and all of the box shows. @default true */
  readonly isActive?: boolean;
  /** A bullet to its left, and a border or background around it, pass along with its rows. @default false */
  readonly withSurroundings?: boolean;
  /** The first `count` blocks are in the scrollback. They may now be unmounted, if `keyOf` names them. */
  readonly onWritten?: (count: number) => void;
}

/** How far into the first unfinished block writing has got: to a bookmark in one of the boxes in it. */
interface InnerBookmark {
  readonly box: number;
  readonly mark: Bookmark;
}

/** The rows of a box that show if what is below it leaves room for them: the mark, and the two latest. */
const MIN_SHOWN = 3;

/** Writes the finished blocks of a box into the scrollback, and takes their rows out of the app. */
export class ScrollbackBox implements BlockBox {
  node: TreeNode | undefined;
  /** The box that loses the rows. */
  #scope: TreeNode | undefined;
  #written: Bookmark | undefined;
  #inner: InnerBookmark | undefined;
  #hasBeenActive = false;

  constructor(readonly options: { readonly current: UseScrollbackOptions }) {}

  get blocks(): UseScrollbackOptions {
    return this.options.current;
  }

  /** Whether it has been passing into the scrollback, and has been told to stop. */
  get isPaused(): boolean {
    return this.#hasBeenActive && this.blocks.isActive === false;
  }

  /** Shows all the rows again. What has been written is not forgotten. */
  release(): void {
    if (this.#scope) setCut(this.#scope, 0);
    this.#scope = undefined;
  }

  /**
   * Writes the blocks that are finished and end above the row `limit`, and gives their count if it has grown. In an app
   * that is taller than `room`, the finished part of the next block follows, and from then on the rest as it comes.
   */
  write(boxes: Iterable<BlockBox>, limit: number, room: number, commit: (rows: TreeNode) => void): number | undefined {
    const scope = this.#findScope();
    if (!scope) return undefined;
    const { blocks } = this;
    const from = this.#writtenRows(scope, boxes);
    const before = countBefore(blocks, this.#written);
    const count = Math.max(before, finishedAbove(blocks, limit));
    if (count > before) [this.#written, this.#inner] = [bookmark(blocks, count), undefined];
    if (this.#inner || this.#heightWithout(scope, this.#writtenRows(scope, boxes)) > room)
      this.#divideNext(count, boxes, limit);
    const to = this.#writtenRows(scope, boxes);
    if (to > from) {
      setCut(scope, from);
      layOut(scope.tree);
      commit(new Passage(scope, from, to));
      setCut(scope, to);
    }
    return count > before ? count : undefined;
  }

  /** Hides what is written, and as much of the rest as would otherwise scroll out of `room` rows before it is final. */
  fit(boxes: Iterable<BlockBox>, room: number, focused: TreeNode | undefined): void {
    const scope = this.#findScope();
    if (!scope) return;
    // Blocks that have been unmounted could be followed by others of the same names.
    if (countBefore(this.blocks, this.#written) === 0) this.#written = undefined;
    if (this.blocks.count === 0) this.#inner = undefined;
    const written = this.#writtenRows(scope, boxes);
    const node = this.node as TreeNode;
    const left = this.#rowIn(scope, topOf(node) + node.height) - written;
    // The mark stays above the focus. If the app is then still too tall, it is the window that follows the focus.
    const isFocused = focused !== undefined && contains(node, focused) && laidOut(focused) !== undefined;
    const aboveFocus = isFocused ? this.#rowIn(scope, topOf(focused)) - written - 1 : left;
    const excess = this.#heightWithout(scope, written) - room;
    // A row that is pushed over the top of the window would stay in the scrollback, though it is not final.
    const below = scope.tree.root.height - topOf(node) - node.height;
    const shown = clamp(room - below, 0, MIN_SHOWN);
    setCut(scope, written, Math.max(0, Math.min(excess, left - shown, aboveFocus)));
  }

  #findScope(): TreeNode | undefined {
    const node = this.blocks.isActive === false ? undefined : laidOut(this.node);
    const scope = node && this.blocks.withSurroundings ? withSurroundings(node) : node;
    if (scope === this.#scope) return scope;
    this.release();
    this.#hasBeenActive = true;
    this.#scope = scope;
    return laidOut(scope);
  }

  /** A row of the app, counted from the top of the scope's margin. */
  #rowIn(scope: TreeNode, row: number): number {
    return row - topOf(scope) + marginAbove(scope);
  }

  /** The height of the app if the scope lacked just so many rows. */
  #heightWithout(scope: TreeNode, rows: number): number {
    return scope.tree.root.height + (scope.cut ? scope.cut.top + marginAbove(scope) : 0) - rows;
  }

  #writtenRows(scope: TreeNode, boxes: Iterable<BlockBox>): number {
    const { blocks } = this;
    const count = countBefore(blocks, this.#written);
    const inner = this.#findInner(count, boxes);
    let row = (inner && rowAfter(inner.blocks, this.#inner?.mark.count ?? 0)) ?? rowAfter(blocks, count);
    if (row === undefined) return 0;
    // After the last block come the padding, border and margin of each box that ends with it.
    for (let at = count === blocks.count ? this.node : undefined; at; at = at.box) {
      row = Math.max(row, topOf(at) + at.height + marginBelow(at));
      if (at === scope || at.box?.flow.at(-1) !== at) break;
    }
    return this.#rowIn(scope, row);
  }

  /** The box in the block after the first `count` that has been written in part. Others may have come or gone above it. */
  #findInner(count: number, boxes: Iterable<BlockBox>): BlockBox | undefined {
    const inner = this.#inner;
    if (!inner) return undefined;
    const block = blockAt(this.blocks, count);
    const found = block ? boxesIn(block, boxes) : [];
    return [found[inner.box], ...found].find((box) => box && countBefore(box.blocks, inner.mark) > 0);
  }

  #divideNext(count: number, boxes: Iterable<BlockBox>, limit: number): void {
    const block = openBlock(this.blocks, count);
    if (!block) return;
    let within = block;
    const known = this.#findInner(count, boxes);
    let reached = (known && rowAfter(known.blocks, this.#inner?.mark.count ?? 0)) ?? Number.NEGATIVE_INFINITY;
    for (const [box, { node, blocks }] of boxesIn(block, boxes).entries()) {
      if (!contains(within, node)) continue;
      const finished = finishedAbove(blocks, limit);
      const row = rowAfter(blocks, finished) ?? reached;
      if (row > reached) this.#inner = { box, mark: bookmark(blocks, finished) };
      reached = Math.max(reached, row);
      if (finished === blocks.count) continue;
      const next = openBlock(blocks, finished);
      if (!next) return;
      within = next;
    }
  }
}
