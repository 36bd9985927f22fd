import { type Color, INHERIT, isOpaqueRgb, opaque } from '../color/color.js';
import { contrastOf, inkFor, mixUntil, TEXT_CONTRAST } from '../color/contrast.js';
import { parseColor } from '../color/parse-color.js';
import type { Brush } from '../grid/brush.js';
import { BOLD, FILLER } from '../grid/cell.js';
import { type Border, resolveColor } from '../style/resolve.js';
import type { Pen } from '../text/pen.js';
import { shapeString } from '../text/shape.js';
import type { TreeNode } from '../tree/tree.js';
import { alignmentOffset, paintElided } from './paint-text.js';

const SPACE = 32;
/** On each side of a title: the corner, one stroke and a space. */
const TITLE_MARGIN = 3;

/** A theme's colour for a line may be too faint for letters. A colour that the app has spelled out is left as it is. */
function readableColor(node: TreeNode, pen: Pen): Color {
  const given = node.style.borderTopColor ?? node.style.borderColor;
  if (typeof given !== 'string' || parseColor(given) !== undefined) return INHERIT;
  if (given === 'border.unfocused') return resolveColor('text.muted', node);
  const under = pen.bg === INHERIT ? resolveColor('bg.base', node) : pen.bg;
  if (!isOpaqueRgb(pen.fg) || !isOpaqueRgb(under)) return INHERIT;
  const reads = (hex: number): boolean => contrastOf(hex, under) >= TEXT_CONTRAST;
  return reads(pen.fg) ? INHERIT : opaque(mixUntil(pen.fg, inkFor(under), reads));
}

function paintTitle(brush: Brush, node: TreeNode, x: number, y: number, pen: Pen): void {
  const { borderTitle, borderTitleAlign, borderTitleColor, borderTitleBold } = node.style;
  const room = node.width - 2 * TITLE_MARGIN;
  if (room < 1) return;
  const shaped = shapeString(String(borderTitle).replace(/\r?\n|\t/g, ' '), node.tree.ambiguousWidth);
  const { length } = shaped.units;
  const color = borderTitleColor ? resolveColor(borderTitleColor, node) : readableColor(node, pen);
  const colored = color === INHERIT ? pen : { ...pen, fg: color, attrs: 0 };
  const titlePen = borderTitleBold ? { ...colored, attrs: colored.attrs | BOLD } : colored;
  const start = x + TITLE_MARGIN + alignmentOffset(borderTitleAlign, room - length);
  brush.repeat(start - 1, y, Math.min(length, room) + 2, SPACE, pen, FILLER);
  if (length > room) paintElided(brush, start, y, shaped, 0, length, room, 'truncate', titlePen, FILLER);
  else brush.text(start, y, shaped, 0, length, titlePen, FILLER);
}

/** Paints a box's border. Sides without a colour of their own take `color`. */
export function paintBorder(brush: Brush, node: TreeNode, border: Border, x: number, y: number, color: Color): void {
  const { width, height } = node;
  if (width === 0 || height === 0) return;
  const { chars } = border;
  const withInheritedColor = (pen: Pen): Pen => (pen.fg === INHERIT && color !== INHERIT ? { ...pen, fg: color } : pen);

  const rule = (row: number, pen: Pen, left: number, middle: number, right: number): void => {
    brush.repeat(x, row, width, middle, pen, FILLER);
    if (border.left) brush.repeat(x, row, 1, left, pen, FILLER);
    if (border.right) brush.repeat(x + width - 1, row, 1, right, pen, FILLER);
  };
  if (border.top && brush.paints(y)) {
    rule(y, withInheritedColor(border.top), chars[0], chars[1], chars[2]);
    if (node.style.borderTitle) paintTitle(brush, node, x, y, withInheritedColor(border.top));
  }
  if (border.bottom && brush.paints(y + height - 1))
    rule(y + height - 1, withInheritedColor(border.bottom), chars[6], chars[5], chars[4]);

  const left = border.left && withInheritedColor(border.left);
  const right = border.right && withInheritedColor(border.right);
  const end = Math.min(y + height - node.borderBottom, brush.bottom);
  for (let row = Math.max(y + node.borderTop, brush.top); row < end; row++) {
    if (left) brush.repeat(x, row, 1, chars[7], left, 0);
    if (right) brush.repeat(x + width - 1, row, 1, chars[3], right, 0);
  }
}
