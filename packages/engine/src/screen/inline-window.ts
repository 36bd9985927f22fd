import { clamp } from '@tessera/support';
import { screenPosition } from '../tree/geometry.js';
import { isShown, type Tree, type TreeNode } from '../tree/tree.js';

/** The rows that stay in view around the focus, for a field's label and its error. */
const MARGIN = 3;

interface Span {
  readonly top: number;
  readonly bottom: number;
}

function spanOf(node: TreeNode): Span {
  const { y } = screenPosition(node);
  return { top: y, bottom: y + node.height };
}

function outermostBox(node: TreeNode): TreeNode {
  let at = node;
  while (at.box !== undefined) at = at.box;
  return at;
}

const MARKED_ROLES = new Set(['listbox', 'list', 'grid', 'table', 'tree', 'menu', 'radiogroup']);

function currentItem(node: TreeNode): TreeNode | undefined {
  for (const child of node.flow) {
    const { 'aria-state': state, 'aria-role': role } = child.props;
    const found = state?.selected || (role === 'radio' && state?.checked) ? child : currentItem(child);
    if (found) return found;
  }
  return undefined;
}

/**
 * Which rows of an inline app show when it is taller than the window: the last ones, unless that would hide the
 * focus. The result is in the tree's `windowTop`, as portals follow it.
 */
export class InlineWindow {
  /** The rows from this one on stay out of the scrollback, as the user may come back and change them. */
  editableFrom = Number.POSITIVE_INFINITY;
  /** The first row that has to show. */
  neededFrom = Number.POSITIVE_INFINITY;
  /** Whether there is a row to spare on both sides of the focus. */
  hasMargin = false;
  /** What has had the focus since the app became too tall. */
  readonly #visited = new Set<TreeNode>();

  constructor(readonly tree: Tree) {}

  /** Goes back to the end of the app. */
  release(): void {
    if (this.#visited.size > 0) this.#visited.clear();
    this.editableFrom = this.neededFrom = Number.POSITIVE_INFINITY;
    this.tree.setWindowTop(undefined);
  }

  /** @param shownTop The row that is at the top of the window now. */
  follow(focused: TreeNode | undefined, caretRow: number | undefined, shownTop: number): void {
    const { tree } = this;
    const { rows } = tree.size;
    const last = tree.root.height - rows;
    if (focused && outermostBox(focused) !== tree.root) {
      // An overlay lies over the window, wherever that is.
      if (tree.windowTop !== undefined && tree.windowTop >= last) tree.setWindowTop(undefined);
      this.neededFrom = last;
      return;
    }
    const span = this.#spanToShow(focused, caretRow);
    if (span === undefined) {
      this.release();
      return;
    }
    const margin = clamp((rows - (span.bottom - span.top)) >> 1, 0, MARGIN);
    this.#visit(focused);
    this.neededFrom = span.top;
    this.hasMargin = margin > 0;
    // What is below the focus, such as its menu, matters more than a margin. Only a label and the mark need rows.
    const needsAbove = Math.min(margin, this.editableFrom < last ? 2 : 1);
    const top = Math.max(0, Math.min(span.top - margin, Math.max(shownTop, span.bottom + margin - rows)));
    tree.setWindowTop(span.top - needsAbove >= last ? undefined : top);
  }

  #visit(focused: TreeNode | undefined): void {
    if (focused) this.#visited.add(focused);
    this.editableFrom = Number.POSITIVE_INFINITY;
    for (const node of this.#visited) {
      if (!isShown(node) || node.props.disabled) this.#visited.delete(node);
      // A box around the whole app, which only takes its keys, says nothing of where the user edits.
      else if (node.height <= this.tree.size.rows || node.props['aria-role'] !== undefined)
        this.editableFrom = Math.min(this.editableFrom, Math.max(0, spanOf(node).top - 1));
    }
  }

  /** All of what has the focus, or if that is too tall, its caret or its current item. */
  #spanToShow(focused: TreeNode | undefined, caretRow: number | undefined): Span | undefined {
    const { rows } = this.tree.size;
    if (focused && focused.height <= rows) return spanOf(focused);
    if (caretRow !== undefined) return { top: caretRow, bottom: caretRow + 1 };
    const item = focused && MARKED_ROLES.has(focused.props['aria-role'] ?? '') ? currentItem(focused) : undefined;
    return item && spanOf(item);
  }
}
