import { clamp } from '@tessera/support';
import type { Point, Rect } from '../grid/rect.js';
import { RESCROLL } from '../style/changes.js';
import { Edge } from '../yoga/enums.js';
import { notePassage } from './passage.js';
import type { TreeNode } from './tree.js';

const whole = (value: number | undefined): number => (Number.isFinite(value) ? Math.trunc(value as number) : 0);
const within = (value: number, most: number): number => (value > 0 ? Math.min(Math.trunc(value), most) : 0);

/** Records how far a clipping box can scroll, given the far edges of its children. */
export function setScrollLimits(node: TreeNode, right: number, bottom: number): void {
  const room = (edge: Edge, reach: number, size: number): number =>
    Math.max(0, reach + Math.round(node.yoga?.getComputedPadding(edge) ?? 0) - size);
  const maxLeft = node.clipsX ? room(Edge.Right, right + node.borderRight, node.width) : 0;
  const maxTop = node.clipsY ? room(Edge.Bottom, bottom + node.borderBottom, node.height) : 0;
  node.scroll ??= { left: 0, top: 0, maxLeft: 0, maxTop: 0, leftEnd: false, anchors: undefined, passage: undefined };
  node.scroll.maxLeft = maxLeft;
  node.scroll.maxTop = maxTop;
}

/** Works out how far a box's children are shifted, and says whether that has changed. */
export function settleScroll(node: TreeNode): boolean {
  const { scroll, style } = node;
  let x = whole(style.contentOffsetX);
  let y = whole(style.contentOffsetY);
  if (scroll !== undefined) {
    scroll.left = within(style.scrollLeft ?? scroll.left, scroll.maxLeft);
    scroll.top = within(
      style.scrollTop ?? (style.stickToEnd && !scroll.leftEnd ? scroll.maxTop : scroll.top),
      scroll.maxTop,
    );
    scroll.leftEnd = scroll.top < scroll.maxTop;
    x += scroll.left;
    y += scroll.top;
  }
  if (x === node.shiftX && y === node.shiftY) return false;
  node.shiftX = x;
  node.shiftY = y;

  return true;
}

/** The offsets nearest to the given ones that a box's content allows. */
export function clampScroll({ scroll }: TreeNode, { x, y }: Point): Point {
  return { x: within(x, scroll?.maxLeft ?? 0), y: within(y, scroll?.maxTop ?? 0) };
}

/** Sets the offsets that a box keeps for itself. Props that give an offset still win. */
export function setScroll(node: TreeNode, { x, y }: Point): void {
  if (node.scroll === undefined) return;
  node.scroll.left = x;
  node.scroll.top = y;
  node.scroll.leftEnd = y < node.scroll.maxTop;
  node.scroll.anchors = undefined;
  notePassage(node);
  node.tree.scrolled.add(node);
  node.tree.mark(node, RESCROLL);
}

/** The offset nearest to `offset` at which a stretch shows in a viewport. Of one too long, any part that fills it will do. */
export function offsetToShow(offset: number, viewport: number, start: number, length: number): number {
  const last = start + length - viewport;
  return clamp(offset, Math.min(start, last), Math.max(start, last));
}

/** The offsets, from the innermost box outwards, that bring a part of a node into view. */
export function offsetsToReveal(node: TreeNode, part: Rect): [TreeNode, Point][] {
  const moves: [TreeNode, Point][] = [];
  let x = node.x + part.x;
  let y = node.y + part.y;
  for (let { box } = node; box !== undefined; box = box.box) {
    let { shiftX, shiftY } = box;
    const { scroll, style } = box;
    if (scroll !== undefined && [style.overflow, style.overflowX, style.overflowY].includes('scroll')) {
      const target = clampScroll(box, {
        x: offsetToShow(scroll.left, box.width - box.borderLeft - box.borderRight, x - box.borderLeft, part.width),
        y: offsetToShow(scroll.top, box.height - box.borderTop - box.borderBottom, y - box.borderTop, part.height),
      });
      moves.push([box, target]);
      shiftX += target.x - scroll.left;
      shiftY += target.y - scroll.top;
    }
    x += box.x - shiftX;
    y += box.y - shiftY;
  }
  return moves;
}
