import {
  contains,
  contentOrigin,
  holdsText,
  nodeAt,
  type Point,
  screenPosition,
  type Tree,
  type TreeNode,
  viewportOf,
} from '@tessera/engine';
import { pathFrom, propsOf } from '../../element/event-path.js';

/** The boxes around a node that are laid out together with it, from the inside out. */
export function boxesAround(node: TreeNode): TreeNode[] {
  const boxes: TreeNode[] = [];
  for (let box = pathFrom(node).find((at) => at.yoga); box !== undefined; box = box.box) boxes.push(box);
  return boxes;
}

/** The node that keeps this one out of copies, if any does. */
function barrierOf(node: TreeNode): TreeNode | undefined {
  const nearest = pathFrom(node).find(({ yoga, style }) => yoga && style.selectable !== undefined);
  return nearest?.style.selectable === false ? nearest : undefined;
}

/** The node whose text a point stands for. In a gutter, that is the one beside it. Other unselectable things have none. */
export function textNodeAt(tree: Tree, point: Point): TreeNode | undefined {
  const target = nodeAt(tree, point);
  const barrier = barrierOf(target);
  const row = barrier ? barrier.box : target;
  const fallback = barrier ? undefined : target;
  if (!row || barrierOf(row) || (barrier && propsOf(barrier).widget !== undefined)) return fallback;
  const origin = contentOrigin(row);
  const [x, y] = [point.x - origin.x, point.y - origin.y];
  const level = row.stack.filter((child) => child.y <= y && y < child.y + child.height);
  const isGutter = (child: TreeNode): boolean => child.style.selectable === false;
  const text = level.find((child) => child.x > x && !isGutter(child));
  if (!text || !level.some((child) => child.x <= x && isGutter(child))) return fallback;
  const beside = nodeAt(tree, { x: origin.x + text.x, y: point.y });
  return contains(text, beside) ? beside : text;
}

/**
 * The smallest of `boxes` that holds both ends, so that a selection in one pane takes nothing from the next. A pointer
 * that has only run over into padding, a border or a scrollbar still counts as inside.
 */
export function scopeAround(boxes: TreeNode[], anchor: Point, pointer: Point, target: TreeNode): TreeNode {
  const common = boxes.find((box) => contains(box, target)) ?? boxes[boxes.length - 1];
  const origin = contentOrigin(common);
  const holdsAll = (box: TreeNode): boolean => {
    const view = viewportOf(box);
    if (pointer.y < view.top || pointer.y >= view.bottom) return false;
    const [left, right] = pointer.x < screenPosition(box).x ? [pointer.x, view.left] : [view.right, pointer.x + 1];
    const top = Math.max(view.top, Math.min(anchor.y, pointer.y));
    const bottom = Math.min(view.bottom, Math.max(anchor.y, pointer.y) + 1);
    return !holdsText(common, {
      left: left - origin.x,
      right: right - origin.x,
      top: top - origin.y,
      bottom: bottom - origin.y,
    });
  };
  return boxes.slice(0, boxes.indexOf(common)).find(holdsAll) ?? common;
}
