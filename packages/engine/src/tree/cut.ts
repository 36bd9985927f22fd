// A box whose first rows are in the scrollback keeps them in its layout, so that the rest stays as it was at any width.
// A negative margin takes their room away, and they are neither painted nor hit.

import { styleOf } from '../style/cascade.js';
import { RELAYOUT, REPAINT } from '../style/changes.js';
import type { Style } from '../style/style.js';
import { screenPosition } from './geometry.js';
import { TreeNode } from './tree.js';

const rowsOf = (margin: Style['margin']): number => Math.max(0, Math.round(Number(margin)) || 0);

/** The margin above a box, as its own style has it. */
export function marginAbove(node: TreeNode): number {
  const { margin, marginY = margin, marginTop = marginY } = node.cut ? styleOf(node, node.props, false) : node.style;
  return rowsOf(marginTop);
}

export function marginBelow({ style: { margin, marginY = margin, marginBottom = marginY } }: TreeNode): number {
  return rowsOf(marginBottom);
}

/** Takes away the first `written` rows of a box, counted from the top of its margin, and the `held` ones after them. */
export function setCut(node: TreeNode, written: number, held = 0): void {
  const top = written + held > 0 ? written + held - marginAbove(node) : undefined;
  if (top === node.cut?.top && held === (node.cut?.held ?? 0)) return;
  node.tree.holders[held > 0 ? 'add' : 'delete'](node);
  node.cut = top === undefined ? undefined : { top, held };
  node.style = styleOf(node, node.props);
  if (node.connected) node.tree.mark(node, RELAYOUT | REPAINT);
}

/** Some rows of a box, as they are laid out now, in the form in which a screen takes finished output. */
export class Passage extends TreeNode {
  /** The row of the app at which it starts. */
  readonly top: number;

  constructor(
    readonly source: TreeNode,
    from: number,
    to: number,
  ) {
    super(source.tree, 'static', {});
    const { x, y } = screenPosition(source);
    this.top = y - marginAbove(source) + from;
    this.height = this.inkBottom = to - from;
    this.width = this.inkRight = x + source.inkRight;
  }
}
