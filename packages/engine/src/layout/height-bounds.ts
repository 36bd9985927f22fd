// Yoga offers each child of a column the column's own height as a bound. When a transcript grows by a row, that bound
// is new to every box in it, none of their cached sizes fit, and all are laid out again. Where a column only takes the
// height of its content the bound means nothing, and calling the column a scroller has Yoga leave it out.

import type { TreeNode } from '../tree/tree.js';
import { Overflow } from '../yoga/enums.js';
import type { YogaNode } from '../yoga/node.js';

export const isColumn = ({ style: { flexDirection } }: TreeNode): boolean =>
  flexDirection === 'column' || flexDirection === 'column-reverse';

function followsContent({ style, clipsY }: TreeNode): boolean {
  const { height, maxHeight, aspectRatio, flexBasis, flexGrow, flexShrink, flexWrap, position } = style;
  return (
    (height ?? maxHeight ?? aspectRatio ?? flexBasis ?? flexWrap) === undefined &&
    !flexGrow &&
    !flexShrink &&
    !clipsY &&
    position !== 'absolute'
  );
}

/** Whether nothing limits the height of a node's children. */
function hasUnboundedHeight(node: TreeNode | undefined): boolean {
  return node?.kind === 'root' ? !node.tree.fullHeight : node?.kind === 'static' || Boolean(node?.hasUnboundedHeight);
}

/** Tells Yoga whether a box scrolls, and its descendants too if that changes what limits them. */
export function applyBounds(node: TreeNode): void {
  if (node.kind !== 'box' || node.rules !== undefined) return;
  const { overflow, overflowX = overflow, overflowY = overflow } = node.style;
  const isLoose = node.placeholderYoga !== undefined || (hasUnboundedHeight(node.box) && followsContent(node));
  const scrolls = overflowX === 'scroll' || overflowY === 'scroll' || (isLoose && isColumn(node));
  if (scrolls !== node.scrollsInYoga) (node.yoga as YogaNode).setOverflow(scrolls ? Overflow.Scroll : Overflow.Visible);
  node.scrollsInYoga = scrolls;
  const boundless = isLoose || (overflowY === 'scroll' && isColumn(node));
  if (boundless === node.hasUnboundedHeight) return;
  node.hasUnboundedHeight = boundless;
  for (const child of node.flow) if (child.box === node) applyBounds(child);
}
