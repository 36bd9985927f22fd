import type { Brush } from '../grid/brush.js';
import { ATTRS, CELL, CONTENT } from '../grid/cell.js';
import { lookOf } from '../style/resolve.js';
import { visiblePosition } from '../tree/geometry.js';
import type { TreeNode } from '../tree/node.js';

/** For each direction of a new arm: the characters that take one, and what they become for a light, heavy and double one. */
const JUNCTIONS = {
  right: ['│┃║╎┤|', '├┠╟├┼+', '┝┣╠┝┼+', '╞┣╠╞┼+'],
  left: ['│┃║╎├|', '┤┨╢┤┼+', '┥┫╣┥┼+', '╡┫╣╡┼+'],
  down: ['─━═╌┴-', '┬┯╤┬┼+', '┰┳╦┰┼+', '╥┳╦╥┼+'],
  up: ['─━═╌┬-', '┴┷╧┴┼+', '┸┻╩┸┼+', '╨┻╩╨┼+'],
};

function addArm(brush: Brush, x: number, y: number, direction: keyof typeof JUNCTIONS, line: number): void {
  const { grid } = brush;
  const at = grid.offset(y) + x * CELL;
  if (!brush.paints(y) || !grid.has({ x, y }) || grid.cells[at + ATTRS] & CONTENT) return;
  const [lines, ...joined] = JUNCTIONS[direction];
  const index = lines.indexOf(String.fromCharCode(grid.cells[at]));
  const weight = ['━┃', '═║'].findIndex((chars) => chars.includes(String.fromCharCode(line))) + 1;
  if (index >= 0) grid.cells[at] = joined[weight].charCodeAt(index);
}

/** Joins the ends of a layer's dividing lines to the lines that they touch. It comes last, as those may be painted later. */
export function paintJoins(brush: Brush, layer: TreeNode, top: number): void {
  for (const node of layer.tree.joins) {
    let outermost = node;
    while (outermost.box !== undefined) outermost = outermost.box;
    const { border } = lookOf(node);
    if (outermost !== layer || border === undefined || node.width * node.height === 0) continue;
    const first = visiblePosition(node, { x: 0, y: 0 });
    const last = visiblePosition(node, border.top ? { x: node.width - 1, y: 0 } : { x: 0, y: node.height - 1 });
    if (border.top) {
      if (first) addArm(brush, first.x - 1, first.y - top, 'right', border.chars[1]);
      if (last) addArm(brush, last.x + 1, last.y - top, 'left', border.chars[1]);
    } else if (border.left) {
      if (first) addArm(brush, first.x, first.y - 1 - top, 'down', border.chars[7]);
      if (last) addArm(brush, last.x, last.y + 1 - top, 'up', border.chars[7]);
    }
  }
}
