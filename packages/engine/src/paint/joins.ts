import { INHERIT } from '../color/color.js';
import { asciiFallback } from '../grid/ascii-fallback.js';
import type { Brush } from '../grid/brush.js';
import { ATTRS, BLANK, CELL, CONTENT, FILLER } from '../grid/cell.js';
import type { Point } from '../grid/rect.js';
import { resolvedStyleOf } from '../style/resolve.js';
import type { Pen } from '../text/pen.js';
import { nodeInLayerAt, screenPosition, visiblePosition } from '../tree/geometry.js';
import type { Tree, TreeNode } from '../tree/tree.js';
import { Edge } from '../yoga/enums.js';
import { type Arm, junction } from './junctions.js';

/** One end of a line: the way that it points, the side of a box that lies there, and the arm that it adds. */
interface End {
  readonly dx: number;
  readonly dy: number;
  readonly edge: Edge;
  readonly border: 'borderLeft' | 'borderRight' | 'borderTop' | 'borderBottom';
  readonly arm: Arm;
}

const ACROSS: End[] = [
  { dx: -1, dy: 0, edge: Edge.Left, border: 'borderLeft', arm: 'right' },
  { dx: 1, dy: 0, edge: Edge.Right, border: 'borderRight', arm: 'left' },
];
const UPRIGHT: End[] = [
  { dx: 0, dy: -1, edge: Edge.Top, border: 'borderTop', arm: 'down' },
  { dx: 0, dy: 1, edge: Edge.Bottom, border: 'borderBottom', arm: 'up' },
];

const lastCell = (node: TreeNode, { dx, dy }: End): Point => ({
  x: dx > 0 ? node.width - 1 : 0,
  y: dy > 0 ? node.height - 1 : 0,
});

/** The side of a box that is its dividing line. */
interface Line {
  readonly ends: readonly End[];
  readonly char: number;
  readonly pen: Pen;
  /** Whether it is the bottom or the right side. */
  readonly isFar: boolean;
}

function lineOf(node: TreeNode): Line | undefined {
  const { border } = resolvedStyleOf(node);
  if (border === undefined || node.width * node.height === 0) return undefined;
  const { chars, top, left, bottom, right } = border;
  if (top) return { ends: ACROSS, char: chars[1], pen: top, isFar: false };
  if (left) return { ends: UPRIGHT, char: chars[7], pen: left, isFar: false };
  if (bottom) return { ends: ACROSS, char: chars[5], pen: bottom, isFar: true };
  return right ? { ends: UPRIGHT, char: chars[3], pen: right, isFar: true } : undefined;
}

/** Where the last cell of a line is painted, unless it is clipped. */
function tipOf(node: TreeNode, { isFar }: Line, end: End): Point | undefined {
  const { x, y } = lastCell(node, end);
  if (!isFar) return visiblePosition(node, { x, y });
  return visiblePosition(node, end.dy === 0 ? { x, y: node.height - 1 } : { x: node.width - 1, y });
}

/** The cells between an end of a line and the border around it, if they are all padding. Otherwise none. */
function paddingBeyond(node: TreeNode, from: Point, end: End): number {
  let padding = 0;
  for (let { box } = node; box !== undefined; box = box.box) {
    padding += Math.round(box.yoga?.getComputedPadding(end.edge) ?? 0);
    const [origin, last] = [screenPosition(box), lastCell(box, end)];
    const distance = (origin.x + last.x - from.x) * end.dx + (origin.y + last.y - from.y) * end.dy;
    if (distance !== padding + box[end.border]) return 0;
    if (box[end.border] > 0) return padding;
  }
  return 0;
}

function withInheritedColor(node: TreeNode, pen: Pen): Pen {
  let { fg } = pen;
  for (let at: TreeNode | undefined = node; fg === INHERIT && at !== undefined; at = at.box)
    fg = resolvedStyleOf(at).fg;
  return { ...pen, fg };
}

/** Whether an ASCII stroke is one of a box's border, and not of some text. */
const isBorder = (node: TreeNode, stroke: number): boolean =>
  resolvedStyleOf(node).border?.chars.some((char) => asciiFallback(char) === stroke) === true;

function paintEnd(brush: Brush, layer: TreeNode, node: TreeNode, line: Line, end: End, top: number): void {
  const from = tipOf(node, line, end);
  if (from === undefined) return;
  const { grid } = brush;
  const padding = paddingBeyond(node, from, end);
  for (let step = 1; step <= padding + 1; step++) {
    const [x, y] = [from.x + end.dx * step, from.y + end.dy * step - top];
    if (!brush.paints(y) || !grid.has({ x, y })) continue;
    const at = grid.offset(y) + x * CELL;
    if (grid.cells[at + ATTRS] & CONTENT) continue;
    if (step <= padding) {
      if (grid.cells[at] === BLANK)
        brush.repeat(x, y, 1, line.char, withInheritedColor(node, line.pen), end.dx === 0 ? 0 : FILLER);
      continue;
    }
    const drawn = brush.context.asciiOnly ? asciiFallback(line.char) : line.char;
    const joined = junction(
      String.fromCharCode(Math.min(grid.cells[at], 0xffff)),
      end.arm,
      String.fromCodePoint(drawn),
    );
    if (joined === undefined) continue;
    const met = nodeInLayerAt(layer, { x, y: y + top });
    // The lines on a canvas, such as a scrollbar's, are a picture, and a hyphen in a caption is no line.
    if (!met.props.paint && (joined !== '+' || isBorder(met, grid.cells[at]))) grid.cells[at] = joined.charCodeAt(0);
  }
}

/**
 * Runs the ends of a layer's dividing lines through any padding, and joins them to the lines that they touch. It comes
 * last, as those may be painted later.
 */
export function paintJoins(brush: Brush, layer: TreeNode, top: number): void {
  for (const node of layer.tree.joins) {
    let outermost = node;
    while (outermost !== layer && outermost.box !== undefined) outermost = outermost.box;
    const line = outermost === layer ? lineOf(node) : undefined;
    if (line) for (const end of line.ends) paintEnd(brush, layer, node, line, end, top);
  }
}

const lastJoinExtents = new WeakMap<Tree, string>();

/**
 * A node's damage ends one row beyond it, and an upright line that runs through padding reaches further. So when such
 * a line has come, gone, moved or changed its look, this damages everything. Call it after layout.
 */
export function damageJoins(tree: Tree): void {
  let reaches = '';
  for (const node of tree.joins) {
    const line = node.box && node.borderTop === 0 ? lineOf(node) : undefined;
    if (line?.ends !== UPRIGHT) continue;
    for (const end of UPRIGHT) {
      const from = tipOf(node, line, end);
      const padding = from ? paddingBeyond(node, from, end) : 0;
      if (padding > 0) reaches += JSON.stringify([from, padding, line.char, withInheritedColor(node, line.pen)]);
    }
  }
  if (reaches === (lastJoinExtents.get(tree) ?? '')) return;
  lastJoinExtents.set(tree, reaches);
  tree.damage.addAll();
}
