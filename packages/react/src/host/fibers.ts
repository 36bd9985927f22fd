// Only React's own tree knows the place of a component that renders no element, the contexts around it, and
// which components have rendered an element.
// This is the one module that reads that tree. The reconciler's version is pinned for it.
import { TreeNode } from '@tessera/engine';

interface Hook {
  readonly memoizedState: unknown;
  readonly next: Hook | null;
}

export interface Fiber {
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
  readonly return: Fiber | null;
  readonly type: unknown;
  /** What the JSX has named, which for `memo` and `lazy` is not `type`. */
  readonly elementType: unknown;
  readonly memoizedProps: unknown;
  readonly stateNode: unknown;
  readonly memoizedState: unknown;
}

export interface FiberVisitor {
  /** The result says whether to visit what is inside the node. */
  node(node: TreeNode): boolean;
  /** A value that a component holds in `useState`, the node around the component, and the fibers above it. */
  state(value: unknown, parent: TreeNode, ancestors: readonly Fiber[]): void;
}

/** Visits the nodes and the components' states below a fiber, in the order of the JSX. */
export function visitFibers(fiber: Fiber, parent: TreeNode, visitor: FiberVisitor, ancestors: Fiber[] = []): void {
  ancestors.push(fiber);
  for (let { child } = fiber; child !== null; child = child.sibling) {
    const { stateNode } = child;
    if (stateNode instanceof TreeNode) {
      if (visitor.node(stateNode)) visitFibers(child, stateNode, visitor, ancestors);
      continue;
    }
    // Of the fibers that have state, only those of function components have no instance.
    for (let hook = stateNode === null ? (child.memoizedState as Hook | null) : null; hook; hook = hook.next) {
      visitor.state(hook.memoizedState, parent, ancestors);
    }
    visitFibers(child, parent, visitor, ancestors);
  }
  ancestors.pop();
}

const CONTEXT = Symbol.for('react.context');

/** Whether a fiber hands something down: a context's provider, or a `StyleScope`. */
export function providesSomething({ type, stateNode }: Fiber): boolean {
  return stateNode instanceof TreeNode
    ? stateNode.props.resolver !== undefined
    : (type as { $$typeof?: symbol } | null)?.$$typeof === CONTEXT;
}

const ELEMENTS: readonly string[] = ['box', 'text', 'span'];

/** The components between a node and the element around it. */
export function componentsOf(node: TreeNode): unknown[] {
  const components: unknown[] = [];
  for (let at = (node.origin as Fiber | undefined)?.return; at; at = at.return) {
    if (at.stateNode instanceof TreeNode && ELEMENTS.includes(at.stateNode.kind)) break;
    components.push(at.type, at.elementType);
  }
  return components;
}
