// Yoga's tree is never made deeper than its stack can take: see `yoga/stack`. The first box that is too deep stays empty,
// so the layout is still whole when the error is thrown.

import { isShown, type Tree, type TreeNode } from '../tree/tree.js';

/** More than Yoga as it comes could ever lay out, and well within the stacks of Yoga and of JavaScript. */
export const MAX_NESTING = 480;

/** A boundary is two nodes of Yoga, with calls through JavaScript between them. */
export const levelsOf = (node: TreeNode): number => (node.props.isBoundary ? 2 : 1);

export const nestingError = (): Error =>
  new RangeError(
    `Boxes are nested more than ${MAX_NESTING} deep, which is too deep to lay out. ` +
      'Look for a component that renders itself, and show deep data as indented rows instead.',
  );

/** Throws, once, if a box that is too deep would show. */
export function refuseTooDeep({ tooDeep }: Tree): void {
  for (const node of tooDeep) {
    if (!node.connected) tooDeep.delete(node);
    if (!isShown(node)) continue;
    tooDeep.clear();
    throw nestingError();
  }
}
