import type { TreeNode } from '@tessera/engine';
import type { FocusTarget } from './focus-order.js';

/** What a `FocusScope` is to the components inside it. */
export interface Scope {
  readonly parent: Scope | undefined;
  node: TreeNode | undefined;
  /** What had the focus when an Activity last hid the scope. */
  last?: FocusTarget;
}

export function isWithin(scope: Scope | undefined, outer: Scope): boolean {
  for (let at = scope; at !== undefined; at = at.parent) if (at === outer) return true;
  return false;
}

/** Where keys go: all that the keyboard and the key map need to know of the focus. */
export interface KeyRoute {
  /** The nodes that a key goes through, from the inside out. */
  path(): TreeNode[];
  /** Whether the keys reach something that was declared in a scope. */
  keysReach(scope: Scope | undefined): boolean;
}
