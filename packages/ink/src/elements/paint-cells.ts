import { type Brush, NO_PEN, type Pen, paintElided, resolvedStyleOf, type TreeNode } from '../core.js';
import type { InkBlock } from '../text/ink-block.js';

const INHERIT = NO_PEN.bg;
const DEFAULT_COLOR = 0;

/** Ink's text brings its background along, and hides what is under it. In a widget, it takes the widget's. */
function backgroundBehind(text: TreeNode): number {
  if (text.props.backgroundColor === '') return DEFAULT_COLOR;
  for (let { box } = text; box !== undefined; box = box.box) {
    if (box.rules === undefined) return INHERIT;
    if (box.props.backgroundColor) return resolvedStyleOf(box).bg;
  }
  return DEFAULT_COLOR;
}

/** Paints a text for a terminal, straight from its shape. Lines that are too long reach past its box. */
export function paintCells(brush: Brush, node: TreeNode, x: number, y: number, own: Pen, hints: number): void {
  const { width } = node;
  const block = node.block as InkBlock;
  const { spans, height } = block.fit(width);
  const pen = own.bg === INHERIT ? { fg: own.fg, bg: backgroundBehind(node), attrs: own.attrs, link: own.link } : own;
  for (let line = Math.max(0, brush.top - y), last = Math.min(height, brush.bottom - y); line < last; line++) {
    const start = spans[line * 3];
    const end = spans[line * 3 + 1];
    if (end - start <= width || !block.truncates) brush.text(x, y + line, block.shaped, start, end, pen, hints);
    else if (width > 0) paintElided(brush, x, y + line, block.shaped, start, end, width, block.mode, pen, hints);
  }
}
