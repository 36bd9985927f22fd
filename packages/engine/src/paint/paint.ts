import { INHERIT } from '../color/color.js';
import type { Brush } from '../grid/brush.js';
import { addAttributes, CONTENT } from '../grid/cell.js';
import { type Look, lookOf } from '../style/resolve.js';
import { NO_PEN, type Pen } from '../text/pen.js';
import type { TreeNode } from '../tree/tree.js';
import { withFilter } from './filter.js';
import { withOpacity } from './opacity.js';
import { paintBorder } from './paint-border.js';
import { paintCanvas } from './paint-canvas.js';
import { paintText } from './paint-text.js';

/** The pen inside a node. A box's background is not handed down: it is in the cells already. */
function inherit(outer: Pen, look: Look, isText: boolean): Pen {
  if (isText && outer === NO_PEN) return look;
  const bg = isText ? look.bg : INHERIT;
  if (look.fg === INHERIT && bg === INHERIT && (look.attrs | look.unset) === 0 && look.link === '') return outer;
  return {
    fg: look.fg === INHERIT ? outer.fg : look.fg,
    bg,
    attrs: addAttributes(outer.attrs & ~look.unset, look.attrs),
    link: look.link || outer.link,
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

function paintBox(brush: Brush, node: TreeNode, look: Look, x: number, y: number, pen: Pen, hints: number): void {
  const left = x + node.borderLeft;
  const top = y + node.borderTop;
  const right = x + node.width - node.borderRight;
  const bottom = y + node.height - node.borderBottom;
  if (look.bg !== INHERIT) brush.fill(left, top, right - left, bottom - top, look.bg);
  if (look.border !== undefined) paintBorder(brush, node, look.border, x, y, pen.fg);
  const { paint } = node.props;
  if (paint) paintCanvas(brush, node, paint, x, y, pen, hints);
  if (node.stack.length === 0) return;
  const { clipsX, clipsY } = node;
  const inner =
    clipsX || clipsY
      ? brush.clipped(
          clipsX ? left : brush.left,
          clipsY ? top : brush.top,
          clipsX ? right : brush.right,
          clipsY ? bottom : brush.bottom,
        )
      : brush;
  paintChildren(inner, node, x - node.shiftX, y - node.shiftY, pen, hints);
}

function paintFiltered(brush: Brush, node: TreeNode, look: Look, x: number, y: number, pen: Pen, hints: number): void {
  withFilter(brush, node, x, y, () => paintBox(brush, node, look, x, y, pen, hints));
}

function paintOpaque(
  brush: Brush,
  node: TreeNode,
  look: Look,
  x: number,
  y: number,
  outer: Pen,
  outerHints: number,
): void {
  const hints = look.selectable === undefined ? outerHints : look.selectable ? CONTENT : 0;
  if (node.kind === 'text') paintText(brush, node, x, y, inherit(outer, look, true), hints);
  else if (node.props.afterPaint) paintFiltered(brush, node, look, x, y, inherit(outer, look, false), hints);
  else paintBox(brush, node, look, x, y, inherit(outer, look, false), hints);
}

function paintFaded(brush: Brush, node: TreeNode, look: Look, x: number, y: number, pen: Pen, hints: number): void {
  withOpacity(brush, look.opacity, y + node.inkTop, y + node.inkBottom, () =>
    paintOpaque(brush, node, look, x, y, pen, hints),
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
  if (x + node.inkLeft >= brush.right || x + node.inkRight <= brush.left) return;
  if (!brush.paintsAny(y + node.inkTop, y + node.inkBottom)) return;
  const look = lookOf(node);
  if (look.opacity === 1) paintOpaque(brush, node, look, x, y, pen, hints);
  else if (look.opacity > 0) paintFaded(brush, node, look, x, y, pen, hints);
}
