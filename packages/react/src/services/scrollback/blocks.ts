import { contains, screenPosition, type TreeNode } from '@tessera/engine';
import type { DOMElement } from '../../element/dom-element.js';
import { laidOut, nodeOf } from '../../element/node-element.js';

/** The blocks of a box that passes into the scrollback, from its top down. */
export interface ScrollbackBlocks {
  /** How many there are. Count one more while others may yet come. */
  readonly count: number;
  /** How many, from the first on, can no longer change. */
  readonly finished: number;
  /** The element of a block. One that shows nothing needs none. */
  readonly elementAt: (index: number) => DOMElement | null | undefined;
  /** Whether the first unfinished block may be written in part, down to the last finished block of a box in it. @default true */
  readonly canDivide?: boolean;
  /** Names a block. If the last one that was written has another name or has gone, writing starts anew. @default its index */
  readonly keyOf?: (index: number) => unknown;
}

/** A box with its blocks as they were last rendered. */
export interface BlockBox {
  readonly node: TreeNode | undefined;
  readonly blocks: ScrollbackBlocks;
}

/** The end of a block, which is known again for as long as the block keeps its name. */
export interface Bookmark {
  readonly count: number;
  readonly key: unknown;
}

export const bookmark = ({ keyOf }: ScrollbackBlocks, count: number): Bookmark => ({ count, key: keyOf?.(count - 1) });

/** How many blocks a bookmark has behind it, or 0 if it no longer holds. */
export const countBefore = (blocks: ScrollbackBlocks, mark: Bookmark | undefined): number =>
  mark && mark.count <= blocks.count && Object.is(blocks.keyOf?.(mark.count - 1), mark.key) ? mark.count : 0;

export const blockAt = (blocks: ScrollbackBlocks, index: number): TreeNode | undefined =>
  index < blocks.count ? laidOut(nodeOf(blocks.elementAt(index))) : undefined;

/** The block after the first `count`, if a part of it may be written. */
export const openBlock = (blocks: ScrollbackBlocks, count: number): TreeNode | undefined =>
  blocks.canDivide === false && count >= blocks.finished ? undefined : blockAt(blocks, count);

export const topOf = (node: TreeNode): number => screenPosition(node).y;

/** The row of the app below the first `count` blocks, unless they show nothing. */
export function rowAfter(blocks: ScrollbackBlocks, count: number): number | undefined {
  for (let index = count - 1; index >= 0; index--) {
    const node = blockAt(blocks, index);
    if (node) return topOf(node) + node.height;
  }
  return undefined;
}

/** How many of the finished blocks end above a row of the app. */
export function finishedAbove(blocks: ScrollbackBlocks, row: number): number {
  let [low, high] = [0, Math.min(blocks.finished, blocks.count)];
  if (row === Number.POSITIVE_INFINITY) return high;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((rowAfter(blocks, middle) ?? row) <= row) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The boxes in a block at whose own blocks it can be divided, from its top down. */
export function boxesIn(block: TreeNode, boxes: Iterable<BlockBox>): BlockBox[] {
  const isClipped = (node: TreeNode | undefined): boolean =>
    node !== block && (node === undefined || node.clipsY || isClipped(node.box));
  return [...boxes]
    .filter(({ node }) => contains(block, node) && laidOut(node) && !isClipped(node))
    .sort((a, b) => topOf(a.node as TreeNode) - topOf(b.node as TreeNode));
}
