import { freeLayout } from '../layout/yoga-node.js';
import { differInIdentity, STATE_BITS, scopeOf, styledElementOf, styleFromScope, styleOf } from '../style/cascade.js';
import { changesBetween, NON_STYLE, REFLOW, REFLOW_PARENT, RELAYOUT, REPAINT, RESHAPE } from '../style/changes.js';
import { isOwnText } from './text-content.js';
import type { Tree } from './tree.js';
import { NO_NODES, type NodeProps, type TreeNode } from './tree.js';

/** Marks the text or box that holds a node's children as out of date. */
function contentChanged(node: TreeNode | undefined): void {
  let holder = node;
  while (holder?.kind === 'span' || holder?.kind === 'group') holder = holder.parent;
  if (holder?.connected) holder.tree.mark(holder, holder.kind === 'text' ? RESHAPE : REFLOW);
}

/** Notes a box with `shrinksParents` as it comes or goes. */
function trackShrinker(node: TreeNode): void {
  const { tree } = node;
  tree.shrinkers[node.connected && node.props.shrinksParents ? 'add' : 'delete'](node);
  for (let at = node.parent; at?.connected; at = at.parent) if (at.kind === 'box') tree.mark(at, RELAYOUT);
}

function connect(node: TreeNode): void {
  const { tree } = node;
  node.connected = true;
  if (node.kind === 'string') return;
  node.scope = scopeOf(node);
  node.cascaded = styleFromScope(node);
  node.style = styleOf(node, node.props);
  if (node.kind === 'portal') tree.portals.add(node);
  else if (node.kind === 'static') tree.finished.add(node);
  if (node.props.cursor) tree.carets.add(node);
  if (node.props.afterPaint) tree.filtered.add(node);
  if (node.style.borderJoin) tree.joins.add(node);
  if (node.props.shrinksParents) trackShrinker(node);
  tree.observer?.connected(node);
  for (const child of node.children) connect(child);
}

function disconnect(node: TreeNode): void {
  const { tree } = node;
  node.connected = false;
  if (node.kind === 'string') return;
  if (node.kind === 'portal') tree.portals.delete(node);
  else if (node.kind === 'static') tree.finished.delete(node);
  // These are mostly empty, and asking them is cheaper than reading props that have not been read for long.
  if (tree.carets.size > 0) tree.carets.delete(node);
  if (tree.filtered.size > 0) tree.filtered.delete(node);
  if (tree.shrinkers.size > 0 && tree.shrinkers.has(node)) trackShrinker(node);

  tree.observer?.disconnected(node);
  // Only the outermost boxes are still in a layout: each takes its children out of it.
  if (node.box !== undefined) tree.damage.add(node);
  if (tree.joins.size > 0) tree.joins.delete(node);
  freeLayout(node);
  for (const child of node.children) disconnect(child);
}

function unlink(parent: TreeNode, child: TreeNode): void {
  const children = parent.children as TreeNode[];
  children.splice(children.indexOf(child), 1);
}

/** Adds a child before another, or at the end. If it is already a child, it moves. */
export function insertChild(parent: TreeNode, child: TreeNode, before?: TreeNode): void {
  if (child.parent === parent) unlink(parent, child);
  child.parent = parent;
  if (parent.children === NO_NODES) parent.children = [child];
  else if (before === undefined) (parent.children as TreeNode[]).push(child);
  else (parent.children as TreeNode[]).splice(parent.children.indexOf(before), 0, child);
  if (!parent.connected) return;
  if (!child.connected) connect(child);
  contentChanged(parent);
}

export function removeChild(parent: TreeNode, child: TreeNode): void {
  parent.tree.observer?.removing(child);
  disconnect(child);
  unlink(parent, child);
  child.parent = undefined;
  contentChanged(parent);
}

const isAbsent = (children: unknown): boolean => children === undefined || children === null;

/** A `Text` without children takes no part in layout, not even as a gap. */
export const isEmptyText = (node: TreeNode): boolean => node.kind === 'text' && isAbsent(node.props.children);

/** Marks what a change of a node's style puts out of date. */
function styleChanged(node: TreeNode, changes: number): void {
  if (changes & REPAINT) node.resolved = undefined;
  if (!node.connected) return;
  if (node.style.borderJoin) node.tree.joins.add(node);
  else if (node.tree.joins.size > 0 && node.tree.joins.delete(node)) node.tree.damage.addAll();
  if (changes & NON_STYLE) node.tree.observer?.changed(node);
  const own = changes & ~(NON_STYLE | REFLOW_PARENT);
  if (changes & REFLOW_PARENT) contentChanged(node.parent);
  if (own === 0) return;
  if (node.kind === 'span') contentChanged(node);
  else node.tree.mark(node, own);
}

/** Asks the scope again for the style of a node, or of its whole subtree. With a new scope, tokens have changed too. */
function restyle(node: TreeNode, isDeep: boolean, hasNewScope: boolean): void {
  if (node.kind === 'string') return;
  const { style } = node;
  node.tree.styleVersion++;
  if (hasNewScope) node.scope = scopeOf(node);
  node.cascaded = styleFromScope(node);
  node.style = styleOf(node, node.props);
  styleChanged(node, changesBetween(style, node.style) | (hasNewScope ? REPAINT : 0));
  if (isDeep) for (const child of node.children) restyle(child, true, hasNewScope);
}

/** Has all colours resolved and painted anew, as the terminal's have changed. */
export function repaintAll(tree: Tree): void {
  restyle(tree.root, true, true);
  tree.damage.addAll();
}

/** Has a node enter or leave a state, and restyles only what that can affect. */
export function setState(node: TreeNode, state: keyof typeof STATE_BITS, holds: boolean): void {
  node.states = holds ? node.states | STATE_BITS[state] : node.states & ~STATE_BITS[state];
  const reach = node.connected ? node.scope?.reach?.(styledElementOf(node), state) : undefined;
  if (reach === 'self' || reach === 'subtree') restyle(node, reach === 'subtree', false);
}

export function setProps(node: TreeNode, props: NodeProps): void {
  const { props: old, style } = node;
  node.props = props;
  node.style = styleOf(node, props);
  let changes = changesBetween(style, node.style);
  if (node.scope !== undefined) {
    const hasNewScope = old.resolver !== props.resolver;
    if (hasNewScope || (node.scope.style && differInIdentity(old, props))) restyle(node, true, hasNewScope);
  }
  if (old.children !== props.children && (node.kind === 'text' || node.kind === 'span')) {
    if (isOwnText(props.children) || isOwnText(old.children)) changes |= RESHAPE;
    if (isAbsent(props.children) !== isAbsent(old.children)) changes |= REFLOW_PARENT;
  }
  if (changes === 0) return;
  if (old.shrinksParents !== props.shrinksParents) trackShrinker(node);
  if (old.cursor !== props.cursor) node.tree.carets[props.cursor ? 'add' : 'delete'](node);
  if (old.afterPaint !== props.afterPaint) node.tree.filtered[props.afterPaint ? 'add' : 'delete'](node);
  styleChanged(node, changes);
}

/** Has a text gathered again, for a reason that lies outside it. */
export const markReshaped = (node: TreeNode): void => contentChanged(node);

export function setText(node: TreeNode, value: string): void {
  node.value = value;
  contentChanged(node.parent);
}

export function setSuppressed(node: TreeNode, suppressed: boolean): void {
  node.suppressed = suppressed;
  styleChanged(node, REFLOW_PARENT | NON_STYLE);
}
