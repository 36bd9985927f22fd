import type { Identity, TreeNode } from '@tessera/engine';
import type { Interaction, MouseHandlers } from './handlers.js';

type ElementProps = Identity & Interaction & MouseHandlers;

export const propsOf = (node: TreeNode): ElementProps => node.props as ElementProps;

/** A node and those around it, from the inside out, as far as `last` or the root. */
export function pathFrom(node: TreeNode | undefined, last?: TreeNode): TreeNode[] {
  const path: TreeNode[] = [];
  for (let at = node; at !== undefined; at = at === last ? undefined : at.parent) path.push(at);
  return path;
}

/** The nodes that a mouse event goes through. The root is always the last, for `useMouse`. */
export function mousePath(node: TreeNode | undefined): TreeNode[] {
  const path = pathFrom(node);
  const end = path.findIndex((at) => propsOf(at).isolatesMouse);
  return end < 0 ? path : path.toSpliced(end + 1, path.length - end - 2);
}

export const isDisabled = (node: TreeNode): boolean => pathFrom(node).some((at) => propsOf(at).disabled);
