// Where a node is on the terminal's screen. `origin` is the row of the screen that is the app's first.
import { internal, type Point, type Rect } from '@tessera/react';

type TreeNode = internal.TreeNode;

function isWithin(node: TreeNode, ancestor: TreeNode): boolean {
  return node === ancestor || (node.parent !== undefined && isWithin(node.parent, ancestor));
}

/** The rectangle of a node, or of the text that it is a span of. */
function boxOf(node: TreeNode, origin: number): Rect {
  if (node.kind === 'span' || node.kind === 'group') return boxOf(node.parent as TreeNode, origin);
  const { x, y } = internal.screenPosition(node);
  return { x, y: y + origin, width: node.width, height: node.height };
}

/** The cells of the screen at which the mouse would hit a node, row by row. */
function cellsOf(node: TreeNode, origin: number): Point[] {
  const box = boxOf(node, origin);
  const { columns, rows } = node.tree.size;
  const cells: Point[] = [];
  for (let y = Math.max(0, box.y); y < Math.min(rows, box.y + box.height); y++)
    for (let x = Math.max(0, box.x); x < Math.min(columns, box.x + box.width); x++)
      if (isWithin(internal.nodeAt(node.tree, { x, y: y - origin }), node)) cells.push({ x, y });
  return cells;
}

/** A span has no box, so its rectangle is the one around those of its cells that show. */
export function rectOf(node: TreeNode, origin: number): Rect {
  if (node.kind !== 'span') return boxOf(node, origin);
  const cells = cellsOf(node, origin);
  if (cells.length === 0) return { ...boxOf(node, origin), width: 0, height: 0 };
  const columns = cells.map(({ x }) => x);
  const [x, y] = [Math.min(...columns), cells[0].y];
  return { x, y, width: Math.max(...columns) - x + 1, height: cells[cells.length - 1].y - y + 1 };
}

/** The cell nearest to a node's middle at which the mouse would hit it. */
export function pointIn(node: TreeNode, origin: number): Point | undefined {
  const { x, y, width, height } = rectOf(node, origin);
  const distance = (cell: Point): number => Math.hypot(cell.x - x - (width - 1) / 2, cell.y - y - (height - 1) / 2);
  return cellsOf(node, origin).sort((a, b) => distance(a) - distance(b))[0];
}
