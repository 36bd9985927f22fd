import type { TreeNode } from '@tessera/engine';

const isRow = ({ style }: TreeNode): boolean => (style.flexDirection ?? 'row') === 'row';

/** Whether a node shows one row, however far it has been stretched. */
function isOneRow(node: TreeNode): boolean {
  if (node.kind === 'text') return (node.block?.fit(node.width).height ?? 0) <= 1;
  return !node.style.borderStyle && !node.props.paint && node.flow.every((child) => child.y === 0 && isOneRow(child));
}

/**
 * The box whose rows pass into the scrollback with those of a node: the outermost that gives it a bullet, a border or a
 * background. One that has anything above the node, or more than a bullet beside it, has to stay live.
 */
export function withSurroundings(node: TreeNode): TreeNode {
  let found = node;
  for (let inner = node; inner.box?.kind === 'box'; inner = inner.box) {
    const { flow, style, clipsY, placeholderYoga } = inner.box;
    if (clipsY || placeholderYoga || (style.height ?? style.maxHeight) !== undefined) break;
    const isFramed = Boolean(style.borderStyle || style.backgroundColor);
    const hasBullet = flow.length > 1 && isRow(inner.box);
    if (hasBullet && !(flow.at(-1) === inner && flow.slice(0, -1).every(isOneRow))) break;
    if (flow.length > 1 && !hasBullet && (isFramed || flow[0] !== inner || style.flexDirection !== 'column')) break;
    if (isFramed || hasBullet) found = inner.box;
  }
  return found;
}
