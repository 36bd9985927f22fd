import type { TextBlock } from '../text/text-block.js';
import { NO_NODES, type TreeNode } from '../tree/tree.js';
import { MeasureMode } from '../yoga/enums.js';
import { YogaNode } from '../yoga/node.js';
import type { Size } from '../yoga/runtime.js';
import { layOutInside, outerYoga } from './boundary.js';

/** Yoga computes in 32-bit floats, so a whole number may come back a little short. */
export const TOLERANCE = 0.01;
const MEASUREMENT_SIZE = 3;
const MAX_MEASUREMENTS = 8;

let live = 0;

/** How many Yoga nodes are in use in the process. They live in WebAssembly memory, which no garbage collector frees. */
export const liveLayoutNodes = (): number => live;

/**
 * The columns that a text is measured in. Whether a fraction is rounded up or down depends on where the text comes to
 * lie, which is not known yet. So this is a guess, and `hasWrongHeight` checks it.
 */
const expectedColumns = ({ expectedWidth }: TreeNode, width: number): number =>
  Math.abs(expectedWidth - width) < 1 - TOLERANCE / 10 ? expectedWidth : Math.max(0, Math.round(width));

function sizeWithin(node: TreeNode, block: TextBlock, width: number, isExact: boolean): Size {
  if (node.rules !== undefined) return node.rules.measure(block, width);
  if (!isExact) {
    const lines = block.fit(Math.max(0, Math.ceil(width - TOLERANCE)));
    if (lines.width <= width + TOLERANCE) return lines;
  }
  // Text that could use the fraction takes it, so that its edge is rounded with the edge of its box.
  return { width, height: block.fit(expectedColumns(node, width)).height };
}

function measure(node: TreeNode, width: number, mode: MeasureMode): Size {
  const limit = mode === MeasureMode.Undefined ? Number.POSITIVE_INFINITY : width;
  const isExact = mode === MeasureMode.Exactly;
  const size = sizeWithin(node, node.block as TextBlock, limit, isExact);
  // Where the width is given, Yoga ignores the one that we report.
  const reported = isExact ? -1 : size.width;
  const { measurements } = node;
  if (measurements === undefined) node.measurements = [limit, reported, size.height];
  else if (measurements.length <= MAX_MEASUREMENTS * MEASUREMENT_SIZE) measurements.push(limit, reported, size.height);
  return size;
}

/** Whether a text's new content would have given Yoga the answers that its old content gave. Then no layout is needed. */
export function measuresTheSame(node: TreeNode, block: TextBlock): boolean {
  const { measurements } = node;
  if (measurements === undefined) return true;
  if (measurements.length > MAX_MEASUREMENTS * MEASUREMENT_SIZE) return false;
  for (let at = 0; at < measurements.length; at += MEASUREMENT_SIZE) {
    const isExact = measurements[at + 1] < 0;
    const { width, height } = sizeWithin(node, block, measurements[at], isExact);
    if (height !== measurements[at + 2] || (!isExact && width !== measurements[at + 1])) return false;
  }
  return true;
}

/** Whether rounding gave a text another width than was expected, and it has another number of lines at that width. */
export function hasWrongHeight(node: TreeNode): boolean {
  if (node.rawWidth === node.width) return false;
  const block = node.block as TextBlock;
  const expected = expectedColumns(node, node.rawWidth);
  return expected !== node.width && block.fit(expected).height !== block.fit(node.width).height;
}

export function createYogaNode(node: TreeNode): YogaNode {
  const isStock = node.rules !== undefined;
  live++;
  if (node.kind === 'text') return YogaNode.create(isStock, (width, mode) => measure(node, width, mode));
  const yoga = YogaNode.create(isStock);
  if (node.props.isBoundary) {
    node.placeholderYoga = YogaNode.create(false, (width, mode) => layOutInside(yoga, width, mode));
    live++;
  }
  return yoga;
}

/** Takes a node out of the layout for good. Its children must follow. */
export function freeLayout(node: TreeNode): void {
  const { yoga } = node;
  if (yoga === undefined) return;
  node.box?.yoga?.removeChild(outerYoga(node));
  for (const child of node.flow) child.box = undefined;
  yoga.free();
  node.placeholderYoga?.free();
  live -= node.placeholderYoga ? 2 : 1;
  node.yoga = node.placeholderYoga = node.box = node.block = undefined;
  node.flow = node.stack = NO_NODES;
}
