import { setScrollLimits, settleScroll } from '../tree/scroll.js';
import { paintedBlock } from '../tree/text-content.js';
import type { TreeNode } from '../tree/tree.js';
import { MeasureMode } from '../yoga/enums.js';
import type { YogaNode } from '../yoga/node.js';
import { layOutInside, outerYoga } from './boundary.js';
import { round, roundedWidth } from './rounding.js';
import { followAnchors } from './scroll-anchors.js';
import { hasWrongHeight } from './yoga-node.js';

function measureTextInk(node: TreeNode): void {
  if (hasWrongHeight(node)) node.tree.wronglyMeasured?.push(node);
  const block = paintedBlock(node);
  const lines = block === node.block ? block.fit(node.width) : block.natural;
  node.inkRight = Math.max(node.width, lines.width);
  node.inkBottom = Math.max(node.height, lines.height);
}

/** Sums up a box's children, and says whether they have shifted. */
function measureBoxInk(node: TreeNode, isFinal: boolean): boolean {
  const { stack } = node;
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  let lastTop = -Infinity;
  let sorted = true;
  for (let index = 0; index < stack.length; index++) {
    const child = stack[index];
    const childTop = child.y + child.inkTop;
    const childBottom = child.y + child.inkBottom;
    if (childTop < lastTop || childBottom < bottom) sorted = false;
    lastTop = childTop;
    if (childTop < top) top = childTop;
    if (childBottom > bottom) bottom = childBottom;
    if (child.x + child.inkLeft < left) left = child.x + child.inkLeft;
    if (child.x + child.inkRight > right) right = child.x + child.inkRight;
  }
  node.sorted = sorted;
  // Heights that are about to be corrected must not pull a scroll offset back.
  if (isFinal && (node.clipsX || node.clipsY)) setScrollLimits(node, right, bottom);
  if (isFinal && node.scroll?.anchors) followAnchors(node);
  const shifted = settleScroll(node);
  node.inkLeft = node.clipsX ? 0 : Math.min(0, left - node.shiftX);
  node.inkRight = node.clipsX ? node.width : Math.max(node.width, right - node.shiftX);
  node.inkTop = node.clipsY ? 0 : Math.min(0, top - node.shiftY);
  node.inkBottom = node.clipsY ? node.height : Math.max(node.height, bottom - node.shiftY);
  if (node.cut !== undefined) node.inkTop = Math.min(node.cut.top, node.inkBottom);
  return shifted;
}

function readChildren(node: TreeNode, laidOut: boolean, slid: boolean, covered: boolean): void {
  const { flow } = node;
  // Yoga flags all the children of a box that it has laid out, or none. A static box is the exception: an ancestor
  // may have placed only its absolute children.
  const fresh = laidOut && flow.length > 0 && (outerYoga(flow[0]).hasNewLayout() || node.style.position === 'static');
  for (let index = 0; index < flow.length; index++) {
    const child = flow[index];
    if (fresh || slid || child.stale) readNode(child, fresh, node.fractionX, node.fractionY, covered);
  }
}

/**
 * Reads a node's geometry from Yoga if that is `fresh`, rounds it, and damages what has moved. `covered` says that an
 * ancestor's damage includes it already.
 */
export function readNode(node: TreeNode, fresh: boolean, outerX: number, outerY: number, covered: boolean): void {
  const yoga = outerYoga(node);
  const { damage } = node.tree;
  if (fresh) {
    if (node.box !== undefined) {
      node.rawX = yoga.getComputedLeft() || 0;
      node.rawY = yoga.getComputedTop() || 0;
    }
    node.rawWidth = yoga.getComputedWidth() || 0;
    node.rawHeight = yoga.getComputedHeight() || 0;
    yoga.markLayoutSeen();
    if (node.placeholderYoga !== undefined) layOutInside(node.yoga as YogaNode, node.rawWidth, MeasureMode.Exactly);
  }
  const left = outerX + node.rawX;
  const top = outerY + node.rawY;
  const x = round(left);
  const y = round(top);
  const slid = left - x !== node.fractionX || top - y !== node.fractionY;
  node.fractionX = left - x;
  node.fractionY = top - y;
  const width = roundedWidth(node);
  const height = round(top + node.rawHeight) - y;

  const resized = width !== node.width || height !== node.height;
  const isBare =
    node.kind !== 'text' &&
    !node.clipsX &&
    !node.clipsY &&
    !node.style.borderStyle &&
    !node.style.backgroundColor &&
    !node.props.paint &&
    !node.props.afterPaint;
  const moved = !node.placed || x !== node.x || y !== node.y || (!isBare && resized);
  if (moved && !covered && node.inkBottom > node.inkTop) damage.add(node);

  node.x = x;
  node.y = y;
  node.width = width;
  node.height = height;
  node.placed = true;
  node.stale = false;

  let shifted = false;
  if (node.kind === 'text') measureTextInk(node);
  else {
    const wrongBefore = node.tree.wronglyMeasured?.length;
    readChildren(node, fresh, slid, covered || moved);
    shifted = measureBoxInk(node, node.tree.wronglyMeasured?.length === wrongBefore);
  }
  if ((moved || shifted) && !covered) damage.add(node);
}
