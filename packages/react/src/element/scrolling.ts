import { clampScroll, offsetsToReveal, type Point, type Rect, setScroll, type TreeNode } from '@tessera/engine';
import { ownerOf } from './element-owner.js';
import { propsOf } from './event-path.js';

/** Scrolls a box, or asks its owner to, and says whether there was anywhere to go. */
export function scrollTo(node: TreeNode, wanted: Point): boolean {
  const { scroll, style } = node;
  if (scroll === undefined) return false;
  const { onScroll } = propsOf(node);
  const target = clampScroll(node, wanted);
  // An offset that a prop fixes, with nobody to tell, cannot move.
  if (!onScroll && style.scrollTop !== undefined) target.y = scroll.top;
  if (!onScroll && style.scrollLeft !== undefined) target.x = scroll.left;
  if (target.x === scroll.left && target.y === scroll.top) return false;
  setScroll(node, target);
  ownerOf(node).requestFrame();
  onScroll?.({ top: target.y, left: target.x });
  return true;
}

/** Brings a node, or a part of it, into view. Its layout must be up to date. */
export function reveal(node: TreeNode, part: Rect = { x: 0, y: 0, width: node.width, height: node.height }): void {
  for (const [box, offsets] of offsetsToReveal(node, part)) scrollTo(box, offsets);
}

/** Whether a box obeys the wheel along an axis. */
export function scrolls({ style }: TreeNode, axis: 'overflowX' | 'overflowY'): boolean {
  return (style[axis] ?? style.overflow) === 'scroll';
}
