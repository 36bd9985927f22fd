import { INHERIT, opaque } from '../color/color.js';
import { asciiFallback } from '../grid/ascii-fallback.js';
import type { Brush } from '../grid/brush.js';
import { WRAPPED_IN_WORD } from '../grid/cell.js';
import { resolveColor, resolveStyle } from '../style/resolve.js';
import { nestPen, type Pen } from '../text/pen.js';
import { shapeString } from '../text/shape.js';
import type { TreeNode } from '../tree/tree.js';
import { Edge } from '../yoga/enums.js';
import { paintElided } from './paint-text.js';
import type { Surface } from './surface.js';

/** ASCII, box drawing, blocks and braille, which need no measuring. */
const isPlain = (char: number, ambiguousWidth: number): boolean =>
  (char >= 0x20 && char < 0x7f) ||
  (char >= 0x2500 && char < 0x25a0 && ambiguousWidth === 1) ||
  (char >= 0x2800 && char < 0x2900);

/** Runs a canvas's painter, with the brush clipped to its content box. */
export function paintCanvas(
  brush: Brush,
  node: TreeNode,
  painter: (surface: Surface) => void,
  boxX: number,
  boxY: number,
  pen: Pen,
  hints: number,
): void {
  const padding = (edge: Edge): number => Math.round(node.yoga?.getComputedPadding(edge) ?? 0);
  const [insetX, insetY] = [node.borderLeft + padding(Edge.Left), node.borderTop + padding(Edge.Top)];
  const width = node.width - insetX - node.borderRight - padding(Edge.Right);
  const height = node.height - insetY - node.borderBottom - padding(Edge.Bottom);
  const [originX, originY] = [boxX + insetX, boxY + insetY];
  const inner = brush.clipped(originX, originY, originX + width, originY + height);
  if (inner.left >= inner.right || !inner.paintsAny(inner.top, inner.bottom)) return;

  const text: Surface['text'] = (left, top, source, options) => {
    const x = originX + Math.floor(left);
    const y = originY + Math.floor(top);
    if (!(x < inner.right && y < inner.bottom)) return;
    const lines = String(source);
    if (!inner.paints(y) && !lines.includes('\n')) return;
    const shaped = shapeString(lines, node.tree.ambiguousWidth, options?.literal);
    const resolved = options && resolveStyle(options, node);
    const style = resolved ? nestPen({ ...pen, attrs: pen.attrs & ~resolved.unset }, resolved) : pen;
    const marks = options?.selectable === false ? 0 : hints;
    const limit = Math.floor(options?.maxColumns ?? Number.POSITIVE_INFINITY);
    const { units } = shaped;
    for (let start = 0, row = y; start < units.length && row < inner.bottom && limit > 0; row++) {
      const found = units.indexOf('\n', start);
      const end = found < 0 ? units.length : found;
      if (end - start > limit) paintElided(inner, x, row, shaped, start, end, limit, 'truncate', style, marks);
      else inner.text(x, row, shaped, start, end, style, marks);
      start = end + 1;
    }
  };

  const fill: Surface['fill'] = (area, value) => {
    const color = resolveColor(value, node);
    const [x, y, columns, rows] = [area.x, area.y, area.width, area.height].map(Math.floor);
    if (color !== INHERIT && !Number.isNaN(x + y + columns + rows))
      inner.fill(originX + x, originY + y, columns, rows, color);
  };

  const setCell: Surface['setCell'] = (left, top, char, fg, bg) => {
    const x = originX + Math.floor(left);
    const y = originY + Math.floor(top);
    if (!(x >= inner.left && x < inner.right && inner.paints(y))) return;
    const color = fg >= 0 ? opaque(fg) : pen.fg;
    const background = bg >= 0 ? opaque(bg) : INHERIT;
    const { ambiguousWidth } = node.tree;
    const glyph = ambiguousWidth === 2 ? asciiFallback(char) : char;
    if (isPlain(glyph, ambiguousWidth)) inner.cell(x, y, glyph, color, background);
    else if (Number.isInteger(char) && char >= 0 && char <= 0x10ffff) {
      const shaped = shapeString(String.fromCodePoint(char), ambiguousWidth, true);
      if (shaped.units !== '\n')
        inner.text(x, y, shaped, 0, shaped.units.length, { fg: color, bg: background, attrs: 0, link: '' }, 0);
    }
  };

  const picture: Surface['picture'] = (left, top, encoded, paintFallback) => {
    const { pictures } = node.tree;
    if (pictures) pictures.place(inner, encoded, originX + Math.floor(left), originY + Math.floor(top), paintFallback);
    else paintFallback();
  };

  const softWrap: Surface['softWrap'] = (y) => inner.hint(inner.left, originY + Math.floor(y), WRAPPED_IN_WORD);

  const visible = {
    x: inner.left - originX,
    y: inner.top - originY,
    width: inner.right - inner.left,
    height: inner.bottom - inner.top,
  };
  painter({ width, height, visible, text, fill, softWrap, setCell, picture });
}
