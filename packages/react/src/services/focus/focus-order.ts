import { isShown, type Tree, TreeNode } from '@tessera/engine';
import { isDisabled, propsOf } from '../../element/event-path.js';
import { type Fiber, visitFibers } from '../../host/fibers.js';

/** A component that `useFocus` has made focusable. It has no element of its own. */
export class FocusEntry {
  id = '';
  isActive = true;
  isMounted = false;
  /** The node around the component, and the first that it renders, as of the last `focusOrder`. */
  parent: TreeNode | undefined;
  firstNode: TreeNode | undefined;
}

export type FocusTarget = TreeNode | FocusEntry;

export const isFocusable = (node: TreeNode): boolean => Boolean(propsOf(node).focusable ?? propsOf(node).autoFocus);
export const idOf = (target: FocusTarget | undefined): string | undefined =>
  target instanceof TreeNode ? propsOf(target).id : target?.id;
/** The node that a target's keys start from. */
export const anchorOf = (target: FocusTarget | undefined): TreeNode | undefined =>
  target instanceof FocusEntry ? target.parent : target;

export function canHoldFocus(target: FocusTarget): boolean {
  const node = anchorOf(target);
  const wantsFocus = target instanceof FocusEntry ? target.isMounted && target.isActive : isFocusable(target);
  return wantsFocus && node !== undefined && isShown(node) && !isDisabled(node);
}

/** All that is marked as focusable, in the order of the JSX, whether or not it can take the focus now. */
export function focusOrder(tree: Tree, root: Fiber): FocusTarget[] {
  const order: FocusTarget[] = [];
  const withoutNode: FocusEntry[] = [];
  visitFibers(root, tree.root, {
    node(node): boolean {
      if (withoutNode.length > 0) for (const entry of withoutNode.splice(0)) entry.firstNode = node;
      if (isFocusable(node)) order.push(node);
      return node.kind !== 'static';
    },
    state(value, parent): void {
      if (!(value instanceof FocusEntry)) return;
      value.parent = parent;
      order.push(value);
      withoutNode.push(value);
    },
  });
  return order;
}
