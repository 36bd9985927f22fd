import type { TreeNode } from '@tessera/engine';
import type { BubblingEvent } from './handlers.js';
import { elementOf } from './node-element.js';

/**
 * Takes an event along a path, and says whether it was stopped. `visit` is given each node and a function that makes
 * the common part of its event, so that nodes without a handler cost nothing.
 */
export function bubble(
  path: TreeNode[],
  visit: (node: TreeNode, base: () => BubblingEvent, isStopped: () => boolean) => void,
): boolean {
  let stopped = false;
  const stopPropagation = (): void => {
    stopped = true;
  };
  for (const node of path) {
    visit(
      node,
      () => ({ target: elementOf(path[0]), currentTarget: elementOf(node), stopPropagation }),
      () => stopped,
    );
    if (stopped) break;
  }
  return stopped;
}
