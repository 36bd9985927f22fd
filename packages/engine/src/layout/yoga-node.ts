import { type Config, ExperimentalFeature, MeasureMode, type Node as YogaNode } from 'yoga-layout/load';
import type { TextBlock } from '../text/text-block.js';
import type { Lines } from '../text/wrap.js';
import { NO_NODES, type TreeNode } from '../tree/tree.js';
import { layOutInside, outerYoga } from './boundary.js';
import { Yoga } from './load-yoga.js';

/** Yoga computes in 32-bit floats, so a whole number may come back a little short. */
export const TOLERANCE = 0.01;
const MEASUREMENT_SIZE = 3;
const MAX_MEASUREMENTS = 8;

let config: Config | undefined;
let live = 0;

/** How many Yoga nodes the process holds. They live in WebAssembly memory, which no garbage collector frees. */
export const liveLayoutNodes = (): number => live;

function sharedConfig(): Config {
  if (config === undefined) {
    config = Yoga.Config.create();
    // Yoga's own rounding visits the whole tree after every layout, and leaves gaps between equal columns.
    config.setPointScaleFactor(0);
    // Without this, a percentage basis keeps the value that it had at the first layout.
    config.setExperimentalFeatureEnabled(ExperimentalFeature.WebFlexBasis, true);
  }
  return config;
}

/** Rounding may paint it a cell wider, but never narrower, so it never needs more rows than it is measured to. */
const fitWithin = (block: TextBlock, width: number): Lines =>
  block.fit(block.limitIn(width, Math.floor(width + TOLERANCE)));

function measure(node: TreeNode, width: number, mode: MeasureMode): { width: number; height: number } {
  const limit = mode === MeasureMode.Undefined ? Number.POSITIVE_INFINITY : width;
  const lines = fitWithin(node.block as TextBlock, limit);
  node.measurements ??= [];
  // Where the width is given, Yoga ignores the one that we report.
  if (node.measurements.length <= MAX_MEASUREMENTS * MEASUREMENT_SIZE)
    node.measurements.push(limit, mode === MeasureMode.Exactly ? -1 : lines.width, lines.height);
  return lines;
}

/** Whether a text's new content would have given Yoga the answers that its old content gave. Then no layout is needed. */
export function measuresTheSame({ measurements }: TreeNode, block: TextBlock): boolean {
  if (measurements === undefined) return true;
  if (measurements.length > MAX_MEASUREMENTS * MEASUREMENT_SIZE) return false;
  for (let at = 0; at < measurements.length; at += MEASUREMENT_SIZE) {
    const { width, height } = fitWithin(block, measurements[at]);
    if (height !== measurements[at + 2] || (width !== measurements[at + 1] && measurements[at + 1] >= 0)) return false;
  }
  return true;
}

export function createYogaNode(node: TreeNode): YogaNode {
  const yoga = Yoga.Node.create(sharedConfig());
  live++;
  if (node.kind === 'text') yoga.setMeasureFunc((width, mode) => measure(node, width, mode));
  else if (node.props.isBoundary) {
    node.placeholderYoga = Yoga.Node.create(sharedConfig());
    live++;
    node.placeholderYoga.setMeasureFunc((width, mode) => layOutInside(yoga, width, mode));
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
