import type { Brush } from '../grid/brush.js';
import { DIM } from '../grid/cell.js';
import { NO_PEN } from '../text/pen.js';
import { shapeString } from '../text/shape.js';
import type { Cut } from '../tree/tree.js';

const MARK_PEN = { ...NO_PEN, attrs: DIM };

/** Marks the rows that a box at (`x`, `y`) holds back, in place of one more, and gives the brush for the rest. */
export function paintCut(brush: Brush, { top, held }: Cut, x: number, y: number, height: number): Brush {
  // A box that holds back all its rows has none for the mark.
  if (held > 0 && top < height && brush.paints(y + top)) {
    const mark = shapeString(`↑ ${held + 1} more lines`, brush.context.ambiguousWidth);
    brush.text(x, y + top, mark, 0, mark.units.length, MARK_PEN, 0);
  }
  return brush.clipped(brush.left, y + top + Math.min(held, 1), brush.right, brush.bottom);
}
