import { INHERIT } from '../color/color.js';
import type { StyleSupport } from '../diff/encoder.js';
import { serializeRow } from '../diff/serialize-row.js';
import { Brush } from '../grid/brush.js';
import { Grid } from '../grid/grid.js';
import { layOut, layOutAlone } from '../layout/layout.js';
import { resolvedStyleOf } from '../style/resolve.js';
import { NO_PEN } from '../text/pen.js';
import { Passage } from '../tree/cut.js';
import { screenPosition } from '../tree/geometry.js';
import type { Tree } from '../tree/tree.js';
import { isShown, type TreeNode } from '../tree/tree.js';
import { Align } from '../yoga/enums.js';
import { joinFilteredRows } from './filter.js';
import { paintJoins } from './joins.js';
import { paintNode } from './paint.js';

/** Paints a node alone, where it is in its layer and in the text colour that it has there. */
function paintLayer(brush: Brush, node: TreeNode, top: number): void {
  let { parent } = node;
  while (parent !== undefined && resolvedStyleOf(parent).fg === INHERIT) parent = parent.parent;
  const { x, y } = screenPosition(node);
  paintNode(brush, node, x, y - top, parent ? { ...NO_PEN, fg: resolvedStyleOf(parent).fg } : NO_PEN);
  if (node.tree.joins.size > 0) paintJoins(brush, node, top);
}

/** Paints the app and its portals, from its row `top` to its end, into the rows of a grid that the mask allows. */
export function paintTree(tree: Tree, grid: Grid, top: number, mask?: Uint8Array): void {
  if (mask !== undefined && tree.filtered.size > 0) joinFilteredRows(tree, top, mask);
  // A drawn picture shows whole or not at all, so it too is painted with all its rows.
  while (mask !== undefined && tree.pictures?.drawn.joinRows(mask)) joinFilteredRows(tree, top, mask);
  for (let y = 0; y < grid.rows; y++) if (mask === undefined || mask[y] !== 0) grid.clearRow(y);
  const brush = new Brush(grid, tree, mask, 0, 0, grid.columns, Math.min(grid.rows, tree.height - top));
  paintLayer(brush, tree.root, top);
  for (const layer of tree.layers) paintLayer(brush, layer, top);
}

const BAND_ROWS = 64;
const PLAIN: StyleSupport = { colorDepth: 'none', styles: false, links: false, underlineStyles: false };

/** Paints the rows `from` to before `to` of something of any height, a band at a time, and hands over each row. */
export function forEachRow(
  tree: Tree,
  paint: (brush: Brush, top: number) => void,
  from: number,
  to: number,
  visit: (grid: Grid, y: number) => void,
  columns = tree.size.columns,
): void {
  if (from >= to) return;
  const band = new Grid(columns, Math.min(BAND_ROWS, to - from));
  for (let top = from; top < to; top += band.rows) {
    band.clear();
    paint(new Brush(band, tree), top);
    for (let y = 0; y < band.rows && top + y < to; y++) visit(band, y);
  }
}

/** The painter of some nodes that are laid out on their own, for `forEachRow`. */
export const painterOf =
  (...nodes: TreeNode[]) =>
  (brush: Brush, top: number): void => {
    for (const node of nodes) {
      if (node instanceof Passage) paintLayer(brush, node.source, node.top + top);
      else paintLayer(brush, node, top);
    }
  };

/** Lays out the `Static` nodes that are ready to be written, each only once. */
export function takeFinished(tree: Tree): TreeNode[] {
  const nodes = [...tree.finished].filter(isShown);
  layOut(tree);
  for (const node of nodes) {
    tree.finished.delete(node);
    layOutAlone(node, undefined);
    if (node.inkRight <= tree.size.columns) continue;
    // Yoga does not shrink the items of a row that takes the width of its content, and what is cut here is lost.
    node.flow[0].yoga?.setAlignSelf(Align.Stretch);
    layOutAlone(node, undefined);
  }
  return nodes;
}

/** The text of each row of a node, as it would be painted with nothing around it. */
export function paintedText(node: TreeNode): string[] {
  const lines: string[] = [];
  const paint = (brush: Brush, top: number): void => paintNode(brush, node, 0, -top);
  const read = (grid: Grid, y: number): unknown => lines.push(serializeRow(grid, y, node.tree.glyphs, PLAIN));
  forEachRow(node.tree, paint, 0, node.height, read, Math.max(1, node.width));
  return lines;
}
