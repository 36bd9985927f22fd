// `useFocus` makes a component focusable without rendering an element, so only React's own tree knows its place.
// This is the one module that reads that tree. The reconciler's version is pinned for it.
import { TreeNode } from '@tessera/engine';

interface Hook {
  readonly memoizedState: unknown;
  readonly next: Hook | null;
}

export interface Fiber {
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
  readonly stateNode: unknown;
  readonly memoizedState: unknown;
}

export interface FiberVisitor {
  /** The result says whether to visit what is inside the node. */
  node(node: TreeNode): boolean;
  /** A value that a component holds in `useState`, and the node around the component. */
  state(value: unknown, parent: TreeNode): void;
}

/** Visits the nodes and the components' states below a fiber, in the order of the JSX. */
export function visitFibers(fiber: Fiber, parent: TreeNode, visitor: FiberVisitor): void {
  for (let { child } = fiber; child !== null; child = child.sibling) {
    const { stateNode } = child;
    if (stateNode instanceof TreeNode) {
      if (visitor.node(stateNode)) visitFibers(child, stateNode, visitor);
      continue;
    }
    // Of the fibers that have state, only those of function components have no instance.
    for (let hook = stateNode === null ? (child.memoizedState as Hook | null) : null; hook; hook = hook.next) {
      visitor.state(hook.memoizedState, parent);
    }
    visitFibers(child, parent, visitor);
  }
}
