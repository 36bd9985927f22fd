import { contains, type TreeNode } from '@tessera/engine';
import { laidOut } from '../../element/node-element.js';
import { topOf } from './blocks.js';
import type { ScrollbackBox } from './scrollback-box.js';

/** The boxes of an app that pass into the scrollback. They do so just before a frame, when their layout has settled. */
export class Scrollback {
  /** The elements whose look is still on its way. Nothing passes from the first of them on. */
  readonly waiting = new Set<TreeNode>();
  readonly #boxes = new Map<TreeNode, ScrollbackBox>();

  get isInUse(): boolean {
    return this.#boxes.size > 0;
  }

  /** Whether the scrollback has the start of something whose rest is waiting. */
  get isIncomplete(): boolean {
    return [...this.#boxes.values()].some((box) => box.isPaused);
  }

  add(node: TreeNode, box: ScrollbackBox): () => void {
    box.node = node;
    this.#boxes.set(node, box);
    return () => {
      this.#boxes.delete(node);
      box.release();
    };
  }

  /** Hands over the rows that are final, and gives the calls that tell their components. */
  write(room: number, commit: (rows: TreeNode) => void): (() => void)[] {
    const boxes = [...this.#boxes.values()];
    return this.#outermost().flatMap((box) => {
      const count = box.write(boxes, this.#firstWaitingRow(box), room, commit);
      return count === undefined ? [] : [() => box.blocks.onWritten?.(count)];
    });
  }

  /** Keeps the app within `room` rows, as far as these boxes can. */
  fit(room: number, focused: TreeNode | undefined): void {
    const boxes = [...this.#boxes.values()];
    for (const box of this.#outermost()) box.fit(boxes, room, focused);
  }

  /** A box inside another only says where that one's blocks can be divided. */
  #outermost(): ScrollbackBox[] {
    const isInner = (node: TreeNode | undefined): boolean =>
      node !== undefined && (this.#boxes.has(node) || isInner(node.parent));
    return [...this.#boxes]
      .filter(([node]) => !isInner(node.parent) && laidOut(node))
      .sort(([a], [b]) => topOf(a) + (a.cut?.top ?? 0) - topOf(b) - (b.cut?.top ?? 0))
      .map(([, box]) => box);
  }

  #firstWaitingRow(box: ScrollbackBox): number {
    let row = Number.POSITIVE_INFINITY;
    for (const node of this.waiting)
      if (contains(box.node as TreeNode, node) && laidOut(node)) row = Math.min(row, topOf(node));
    return row;
  }
}
