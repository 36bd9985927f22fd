import type { Tree, TreeNode } from '@tessera/engine';

/** What an element's methods need of the app that the element is in. */
export interface ElementOwner {
  readonly focus: {
    readonly current: unknown;
    focus(node: TreeNode): void;
    blur(): void;
  };
  requestFrame(): void;
}

const owners = new WeakMap<Tree, ElementOwner>();

export const setOwner = (tree: Tree, owner: ElementOwner): void => void owners.set(tree, owner);
export const ownerOf = (node: TreeNode): ElementOwner => owners.get(node.tree) as ElementOwner;
