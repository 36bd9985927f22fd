import { INHERIT } from '../color/color.js';
import type { Brush } from '../grid/brush.js';
import { addAttributes, CONTENT } from '../grid/cell.js';
import { type ResolvedStyle, resolvedStyleOf } from '../style/resolve.js';
import { NO_PEN, type Pen } from '../text/pen.js';
import type { TreeNode } from '../tree/tree.js';
import { withFilter } from './filter.js';
import { withOpacity } from './opacity.js';
import { paintBorder } from './paint-border.js';
import { paintCanvas } from './paint-canvas.js';
import { paintCut } from './paint-cut.js';
import { paintText } from './paint-text.js';

/** The pen inside a node. A box's background is not handed down: it is in the cells already. */
function inherit(outer: Pen, resolved: ResolvedStyle, isText: boolean): Pen {
  if (isText && outer === NO_PEN) return resolved;
  const bg = isText ? resolved.bg : INHERIT;
  if (resolved.fg === INHERIT && bg === INHERIT && (resolved.attrs | resolved.unset) === 0 && resolved.link === '')
    return outer;
  return {
    fg: resolved.fg === INHERIT ? outer.fg : resolved.fg,
    bg,
    attrs: addAttributes(outer.attrs & ~resolved.unset, resolved.attrs),
    link: resolved.link || outer.link,
  };
}

/** The index of the first child that reaches below a row of its box. */
function firstReaching(stack: readonly TreeNode[], row: number): number {
  let low = 0;
  let high = stack.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (stack[middle].y + stack[middle].inkBottom > row) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Paints the children of a box whose content starts at (`x`, `y`). */
export function paintChildren(brush: Brush, node: TreeNode, x: number, y: number, pen: Pen, hints: number): void {
  const { stack, sorted } = node;
  for (let index = sorted ? firstReaching(stack, brush.top - y) : 0; index < stack.length; index++) {
    const child = stack[index];
    if (sorted && y + child.y + child.inkTop >= brush.bottom) break;
    paintNode(brush, child, x + child.x, y + child.y, pen, hints);
  }
}

export function paintBox(
  brush: Brush,
  node: TreeNode,
  resolved: ResolvedStyle,
  x: number,
  y: number,
  pen: Pen,
  hints: number,
): void {
  const left = x + node.borderLeft;
  const top = y + node.borderTop;
  const right = x + node.width - node.borderRight;
  const bottom = y + node.height - node.borderBottom;
  if (resolved.bg !== INHERIT) brush.fill(left, top, right - left, bottom - top, resolved.bg);
  if (resolved.border !== undefined) paintBorder(brush, node, resolved.border, x, y, pen.fg);
  const { paint } = node.props;
  if (paint) paintCanvas(brush, node, paint, x, y, pen, hints);
  if (node.stack.length > 0) paintInside(brush, node, x, y, pen, hints);
}

/** Paints the children of the box at (`x`, `y`), as it clips and scrolls them. */
export function paintInside(brush: Brush, node: TreeNode, x: number, y: number, pen: Pen, hints: number): void {
  const { clipsX, clipsY } = node;
  const inner =
    clipsX || clipsY
      ? brush.clipped(
          clipsX ? x + node.borderLeft : brush.left,
          clipsY ? y + node.borderTop : brush.top,
          clipsX ? x + node.width - node.borderRight : brush.right,
          clipsY ? y + node.height - node.borderBottom : brush.bottom,
        )
      : brush;
  paintChildren(inner, node, x - node.shiftX, y - node.shiftY, pen, hints);
}

function paintFiltered(
  brush: Brush,
  node: TreeNode,
  resolved: ResolvedStyle,
  x: number,
  y: number,
  pen: Pen,
  hints: number,
): void {
  withFilter(brush, node, x, y, () => paintBox(brush, node, resolved, x, y, pen, hints));
}

function paintOpaque(
  brush: Brush,
  node: TreeNode,
  resolved: ResolvedStyle,
  x: number,
  y: number,
  given: Pen,
  outerHints: number,
): void {
  const { palette } = node.tree;
  const isFaint =
    palette.strongerText !== INHERIT &&
    given.fg === INHERIT &&
    palette.isTextFaint(resolved.bg, node.props.widget !== undefined);
  const outer = isFaint ? { ...given, fg: palette.strongerText } : given;
  const hints = resolved.selectable === undefined ? outerHints : resolved.selectable ? CONTENT : 0;
  if (node.rules !== undefined)
    node.rules.paint(brush, node, x, y, inherit(outer, resolved, node.kind === 'text'), hints);
  else if (node.kind === 'text') paintText(brush, node, x, y, inherit(outer, resolved, true), hints);
  else if (node.props.afterPaint) paintFiltered(brush, node, resolved, x, y, inherit(outer, resolved, false), hints);
  else paintBox(brush, node, resolved, x, y, inherit(outer, resolved, false), hints);
}

function paintFaded(
  brush: Brush,
  node: TreeNode,
  resolved: ResolvedStyle,
  x: number,
  y: number,
  pen: Pen,
  hints: number,
): void {
  withOpacity(brush, resolved.opacity, y + node.inkTop, y + node.inkBottom, () =>
    paintOpaque(brush, node, resolved, x, y, pen, hints),
  );
}

/** Paints a node with its top left cell at (`x`, `y`), visiting only what the brush can reach. */
export function paintNode(
  brush: Brush,
  node: TreeNode,
  x: number,
  y: number,
  pen: Pen = NO_PEN,
  hints: number = CONTENT,
): void {
  // Rules may paint further to the side than the layout knows.
  if ((x + node.inkLeft >= brush.right || x + node.inkRight <= brush.left) && node.rules === undefined) return;
  if (!brush.paintsAny(y + node.inkTop, y + node.inkBottom)) return;
  const resolved = resolvedStyleOf(node);
  const rest = node.cut === undefined ? brush : paintCut(brush, node.cut, x, y, node.height);
  if (resolved.opacity === 1) paintOpaque(rest, node, resolved, x, y, pen, hints);
  else if (resolved.opacity > 0) paintFaded(rest, node, resolved, x, y, pen, hints);
}
