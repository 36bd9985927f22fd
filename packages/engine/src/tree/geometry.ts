import type { Point, Rect } from '../grid/rect.js';
import { alignmentOffset } from '../paint/paint-text.js';
import { runAt } from '../text/shaped.js';
import { HYPHENATED, SPAN } from '../text/wrap.js';
import type { Tree } from './tree.js';
import { contains, isShown, type TreeNode } from './tree.js';

/** Where a node's top left cell is painted, counted from the app's. */
export function screenPosition(node: TreeNode): Point {
  let { x, y } = node;
  for (let { box } = node; box !== undefined; box = box.box) {
    x += box.x - box.shiftX;
    y += box.y - box.shiftY;
  }
  return { x, y };
}

/** Whether a box's clip lets through a cell, given relative to the box. */
function isInsideClip(box: TreeNode, x: number, y: number): boolean {
  if (box.cut !== undefined && y < box.cut.top + Math.min(box.cut.held, 1)) return false;
  if (box.clipsX && (x < box.borderLeft || x >= box.width - box.borderRight)) return false;
  return !box.clipsY || (y >= box.borderTop && y < box.height - box.borderBottom);
}

/** Where the last box that asks for the cursor wants it, unless that cell is clipped or hidden. */
export function caretPosition(tree: Tree): Point | undefined {
  if (tree.carets.size === 0) return undefined;
  const node = [...tree.carets].findLast(isShown);
  return node?.props.cursor && visiblePosition(node, node.props.cursor);
}

/** Where a cell of a node is painted, unless a box around the node clips it. */
export function visiblePosition(node: TreeNode, cell: Point): Point | undefined {
  let x = node.x + cell.x;
  let y = node.y + cell.y;
  for (let { box } = node; box !== undefined; box = box.box) {
    if (!isInsideClip(box, x - box.shiftX, y - box.shiftY)) return undefined;
    x += box.x - box.shiftX;
    y += box.y - box.shiftY;
  }
  return { x, y };
}

/** Whether any cell of a node passes the clips of all the boxes around it. */
export function isInView(node: TreeNode): boolean {
  let [left, top, right, bottom] = [0, 0, node.width, node.height];
  for (let at = node; at.box !== undefined; at = at.box) {
    const { box } = at;
    const [x, y] = [at.x - box.shiftX, at.y - box.shiftY];
    [left, top, right, bottom] = [left + x, top + y, right + x, bottom + y];
    if (box.clipsX) [left, right] = [Math.max(left, box.borderLeft), Math.min(right, box.width - box.borderRight)];
    if (box.clipsY) [top, bottom] = [Math.max(top, box.borderTop), Math.min(bottom, box.height - box.borderBottom)];
  }
  return left < right && top < bottom;
}

function spanAt(node: TreeNode, x: number, y: number): TreeNode {
  const runs = node.block?.shaped.runs;
  if (!node.block || !runs) return node;
  const { spans } = node.block.fit(node.width);
  const [start, end] = [spans[y * SPAN], spans[y * SPAN + 1]];
  const at =
    start + x - alignmentOffset(node.style.textAlign, node.width - (end - start) - (spans[y * SPAN + 2] & HYPHENATED));
  return (at >= start && at < end && (runs[runAt(runs, at)].pen.owner as TreeNode | undefined)) || node;
}

/** The smallest rectangle around the cells of a span, counted from the top left cell of the text that it is in. */
export function spanRect(text: TreeNode, span: TreeNode): Rect | undefined {
  const runs = text.block?.shaped.runs;
  if (!text.block || !runs) return undefined;
  const isOwn = ({ pen }: (typeof runs)[number]): boolean => contains(span, pen.owner as TreeNode | undefined);
  const first = runs.find(isOwn);
  if (!first) return undefined;
  const end = runs[runs.findLastIndex(isOwn) + 1]?.start ?? Number.POSITIVE_INFINITY;
  const { spans } = text.block.fit(text.width);
  let [left, right, top, bottom] = [text.width, 0, -1, -1];
  for (let y = 0; y * SPAN < spans.length && spans[y * SPAN] < end; y++) {
    const [rowStart, rowEnd, flags] = [spans[y * SPAN], spans[y * SPAN + 1], spans[y * SPAN + 2]];
    if (rowEnd <= first.start) continue;
    const shift = alignmentOffset(text.style.textAlign, text.width - (rowEnd - rowStart) - (flags & HYPHENATED));
    left = Math.min(left, shift + Math.max(0, first.start - rowStart));
    right = Math.max(right, shift + Math.min(rowEnd, end) - rowStart);
    [top, bottom] = [top < 0 ? y : top, y + 1];
  }
  return top < 0 ? undefined : { x: left, y: top, width: right - left, height: bottom - top };
}

function hit(node: TreeNode, outerX: number, outerY: number): TreeNode | undefined {
  const x = outerX - node.x;
  const y = outerY - node.y;
  if (x < node.inkLeft || x >= node.inkRight || y < node.inkTop || y >= node.inkBottom) return undefined;
  if (node.style.pointerEvents === 'none') return undefined;
  if (node.kind === 'text') return spanAt(node, x, y);
  if (isInsideClip(node, x, y)) {
    for (let index = node.stack.length - 1; index >= 0; index--) {
      const found = hit(node.stack[index], x + node.shiftX, y + node.shiftY);
      if (found) return found;
    }
  }
  // A portal covers the window, but only what is in it catches the mouse.
  return node.kind === 'box' && x >= 0 && x < node.width && y >= 0 && y < node.height ? node : undefined;
}

/** The topmost node of one layer at a cell, whatever covers that layer. */
export const nodeInLayerAt = (layer: TreeNode, { x, y }: Point): TreeNode => hit(layer, x, y) ?? layer;

/** The topmost node at a cell, or the root. */
export function nodeAt(tree: Tree, { x, y }: Point): TreeNode {
  for (const layer of [tree.root, ...tree.layers].reverse()) {
    const found = hit(layer, x, y);
    if (found) return found;
  }
  return tree.root;
}
