// After each layout Yoga walks its whole tree, even with rounding off: 0.7 ms for 200 KB of Markdown. A boundary is the
// root of a Yoga tree of its own, and a leaf stands in for it in its parent's, so the walk ends there.

import type { TreeNode } from '../tree/tree.js';
import { MeasureMode } from '../yoga/enums.js';
import type { YogaNode } from '../yoga/node.js';

/** The Yoga node that a node's box places. */
export const outerYoga = (node: TreeNode): YogaNode => (node.placeholderYoga ?? node.yoga) as YogaNode;

/** Lays out what is inside a boundary. It costs nothing if neither that nor the width has changed. */
export function layOutInside(yoga: YogaNode, width: number, mode: MeasureMode): { width: number; height: number } {
  yoga.setMaxWidth(mode === MeasureMode.AtMost ? width : undefined);
  yoga.calculateLayout(mode === MeasureMode.Exactly ? width : undefined, undefined);
  return { width: yoga.getComputedWidth(), height: yoga.getComputedHeight() };
}
