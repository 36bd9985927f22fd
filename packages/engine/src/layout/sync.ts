// Brings Yoga's tree up to date with ours, and decides how little of the layout has to run again.

import { REFLOW, RELAYOUT, REPAINT, RESCROLL, RESHAPE } from '../style/changes.js';
import type { Lines } from '../text/wrap.js';
import { isEmptyText } from '../tree/mutate.js';
import { settleScroll } from '../tree/scroll.js';
import { buildBlock } from '../tree/text-content.js';
import { contains, NO_NODES, type TreeNode } from '../tree/tree.js';
import { Display } from '../yoga/enums.js';
import type { YogaNode } from '../yoga/node.js';
import { applyShrink, applyStyle } from './apply-style.js';
import { outerYoga } from './boundary.js';
import { applyBounds } from './height-bounds.js';
import { levelsOf, MAX_NESTING } from './nesting.js';
import { roundedWidth } from './rounding.js';
import { createYogaNode, hasWrongHeight, measuresTheSame } from './yoga-node.js';

function markStale(node: TreeNode): void {
  node.stale = true;
  node.placeholderYoga?.markDirty();
  for (let { box } = node; box !== undefined && !box.stale; box = box.box) {
    box.stale = true;
    box.placeholderYoga?.markDirty();
  }
}

const isLeftOut = (node: TreeNode): boolean => node.hidden && node.rules === undefined;

const isInFlow = (node: TreeNode): boolean =>
  (node.kind === 'box' || (node.kind === 'text' && !isEmptyText(node))) && !isLeftOut(node);

function collectFlow(node: TreeNode, flow: TreeNode[]): TreeNode[] {
  for (const child of node.children) {
    if (isInFlow(child)) flow.push(child);
    else if (child.kind === 'group' && !isLeftOut(child)) collectFlow(child, flow);
  }
  return flow;
}

const zIndexOf = (node: TreeNode): number => Number(node.style.zIndex) || 0;

/** Nodes in the order of painting. The same array, if that is their order already. */
export function byZIndex<Nodes extends readonly TreeNode[]>(nodes: Nodes): Nodes | TreeNode[] {
  return nodes.length > 1 && nodes.some(zIndexOf) ? nodes.toSorted((a, b) => zIndexOf(a) - zIndexOf(b)) : nodes;
}

/** A hidden node that has rules stays in Yoga's tree, where it still counts for a baseline and for the sharing of room. */
function withoutHidden(node: TreeNode, flow: TreeNode[]): TreeNode[] {
  const shown = flow.filter((child) => !child.hidden);
  if (shown.length === flow.length && node.stack.length === node.flow.length) return flow;
  for (const child of flow) {
    const [yoga, display] = [outerYoga(child), child.hidden ? Display.None : Display.Flex];
    if (yoga.getDisplay() === display) continue;
    node.tree.damage.add(child);
    yoga.setDisplay(display);
    child.placed = false;
    child.stale = true;
  }
  return shown;
}

function syncFlow(node: TreeNode, yoga: YogaNode): void {
  if (node.depth > MAX_NESTING) {
    node.tree.tooDeep.add(node);
    return;
  }
  const old = node.flow === NO_NODES ? NO_NODES : node.flow.filter((child) => child.box === node);
  // A copy has no spare room, which would be most of the array.
  const flow = node.children.every(isInFlow) ? node.children.slice() : collectFlow(node, []);
  let start = 0;
  let [oldEnd, end] = [old.length, flow.length];
  while (start < oldEnd && start < end && old[start] === flow[start]) start++;
  for (; oldEnd > start && end > start && old[oldEnd - 1] === flow[end - 1]; end--) oldEnd--;

  for (let index = start; index < oldEnd; index++) {
    const child = old[index];
    node.tree.damage.add(child);
    yoga.removeChild(outerYoga(child));
    child.box = undefined;
  }
  for (let index = start; index < end; index++) {
    const child = flow[index];
    child.depth = node.depth + levelsOf(child);
    ensureYoga(child);
    child.placeholderYoga?.markDirty();
    yoga.insertChild(outerYoga(child), index);
    child.box = node;
    applyBounds(child);
    child.placed = false;
    child.stale = true;
  }
  const turned = node.changes & RELAYOUT;
  for (let index = turned ? 0 : start; index < (turned ? flow.length : end); index++) {
    applyShrink(flow[index], outerYoga(flow[index]), node);
  }
  node.stack = byZIndex(node.tree.root.rules === undefined ? flow : withoutHidden(node, flow));
  node.flow = flow;
}

/** Gives a node and all that it shows their Yoga nodes, the first time that they are laid out. */
export function ensureYoga(node: TreeNode): YogaNode {
  if (node.yoga !== undefined) return node.yoga;
  const yoga = createYogaNode(node);
  node.yoga = yoga;
  node.changes = 0;
  node.stale = true;
  applyStyle(node, yoga);
  if (node.kind === 'text') node.block = buildBlock(node);
  else syncFlow(node, yoga);
  return yoga;
}

const coversTheSame = (node: TreeNode, { width, height }: Lines): boolean =>
  Math.max(node.height, height) === node.inkBottom && Math.max(node.width, width) === node.inkRight;

const roundsTheSame = (node: TreeNode): boolean => roundedWidth(node) === node.width && !hasWrongHeight(node);

function reshape(node: TreeNode, yoga: YogaNode): void {
  const { block: old, shrink } = node;
  const block = buildBlock(node);
  node.block = block;
  if (node.box !== undefined && (block.natural.width === 1 || old?.natural.width === 1))
    applyShrink(node, yoga, node.box);
  if (shrink !== node.shrink || node.rules?.needsLayout(node) || !measuresTheSame(node, block)) {
    node.measurements = undefined;
    yoga.markDirty();
  } else if (!block.transform && !old?.transform && roundsTheSame(node) && coversTheSame(node, block.fit(node.width))) {
    return;
  }
  node.placed = false;
  markStale(node);
}

/** Has the next layout measure a text in the columns that the last one gave it. */
export function remeasure(node: TreeNode): void {
  node.expectedWidth = node.width;
  node.measurements = undefined;
  node.yoga?.markDirty();
  node.placed = false;
  markStale(node);
}

/** Does the work that a node's changes call for, short of layout itself. */
export function syncNode(node: TreeNode): void {
  const { changes, yoga } = node;
  if (yoga !== undefined) {
    const { damage } = node.tree;
    if (changes & (REPAINT | RESHAPE)) damage.add(node);
    // The portals in a box take its text colour.
    if (changes & REPAINT && node.tree.layers.length > 0 && node.tree.layers.some((layer) => contains(node, layer)))
      damage.addAll();
    if (changes & RELAYOUT) {
      applyStyle(node, yoga);
      applyBounds(node);
      if (changes & REPAINT) node.placed = false;
    }
    if (node.kind === 'text') {
      if (changes & RESHAPE) reshape(node, yoga);
    } else {
      if (changes & REFLOW) syncFlow(node, yoga);
      if (changes & RESCROLL) rescroll(node);
    }
    if (changes & (RELAYOUT | REFLOW)) {
      if (node.box !== undefined) applyShrink(node, outerYoga(node), node.box);
      markStale(node);
    }
  }
  node.changes = 0;
}

function rescroll(node: TreeNode): void {
  const { shiftX, shiftY } = node;
  if (!settleScroll(node)) return;
  node.tree.damage.add(node);
  node.tree.layoutVersion++;
  // Children that move along an axis that is not clipped change what the box covers.
  if ((node.clipsX || shiftX === node.shiftX) && (node.clipsY || shiftY === node.shiftY)) return;
  node.placed = false;
  markStale(node);
}
