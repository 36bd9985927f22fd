import { Brush } from '../grid/brush.js';
import { ATTRS, CELL, CONTENT, FILLER, INVERSE, VOID, WRAPPED_AT_SPACE, WRAPPED_IN_WORD } from '../grid/cell.js';
import { Grid } from '../grid/grid.js';
import type { Edges, Point } from '../grid/rect.js';
import { NO_PEN } from '../text/pen.js';
import { screenPosition } from '../tree/geometry.js';
import type { TreeNode } from '../tree/tree.js';
import { paintChildren, paintNode } from './paint.js';

/**
 * A stretch of text in reading order, from `start` to `end` inclusive. The points count from the origin of the
 * scope's content, so they move with it when it scrolls.
 */
export interface Selection {
  readonly scope: TreeNode;
  readonly start: Point;
  readonly end: Point;
}

/** Where the origin of a node's content is on the screen. */
export function contentOrigin(scope: TreeNode): Point {
  const { x, y } = screenPosition(scope);
  return { x: x - scope.shiftX, y: y - scope.shiftY };
}

/** The part of the screen in which a node's content shows. */
export function viewportOf(scope: TreeNode): Edges {
  const { x, y } = screenPosition(scope);
  const edges = {
    left: x + scope.inkLeft,
    top: y + scope.inkTop,
    right: x + scope.inkRight,
    bottom: y + scope.inkBottom,
  };
  for (let box: TreeNode | undefined = scope; box !== undefined; box = box.box) {
    const at = screenPosition(box);
    if (box.clipsX) {
      edges.left = Math.max(edges.left, at.x + box.borderLeft);
      edges.right = Math.min(edges.right, at.x + box.width - box.borderRight);
    }
    if (box.clipsY) {
      edges.top = Math.max(edges.top, at.y + box.borderTop);
      edges.bottom = Math.min(edges.bottom, at.y + box.height - box.borderBottom);
    }
  }
  return edges;
}

/** The columns of a row that a selection covers, widened to whole characters. `y` counts as the selection's points do. */
function coveredColumns(
  grid: Grid,
  row: number,
  y: number,
  { start, end }: Selection,
  shift: number,
): [number, number] {
  const isVoid = (x: number): boolean => x > 0 && x < grid.columns && grid.cells[grid.offset(row) + x * CELL] === VOID;
  const from = y === start.y ? start.x + shift : 0;
  const to = y === end.y ? end.x + shift + 1 : grid.columns;
  return [Math.max(0, isVoid(from) ? from - 1 : from), Math.min(grid.used[row], isVoid(to) ? to + 1 : to)];
}

/** Inverts the selected text in the rows that have just been painted. */
export function highlight(grid: Grid, mask: Uint8Array, selection: Selection): void {
  const origin = contentOrigin(selection.scope);
  const view = viewportOf(selection.scope);
  const last = Math.min(grid.rows, view.bottom, origin.y + selection.end.y + 1);
  for (let row = Math.max(0, view.top, origin.y + selection.start.y); row < last; row++) {
    if (mask[row] === 0) continue;
    const [from, to] = coveredColumns(grid, row, row - origin.y, selection, origin.x);
    for (let x = Math.max(from, view.left); x < Math.min(to, view.right); x++) {
      const at = grid.offset(row) + x * CELL + ATTRS;
      if (grid.cells[at] & CONTENT) grid.cells[at] ^= INVERSE;
    }
  }
}

const MAX_COLUMNS = 4096;

/** Paints some rows of a node's content, also those that are scrolled out of view. */
export function paintContent(scope: TreeNode, top: number, rows: number): Grid {
  const grid = new Grid(Math.max(1, Math.min(MAX_COLUMNS, scope.inkRight + (scope.scroll?.maxLeft ?? 0))), rows);
  const brush = new Brush(grid, scope.tree);
  if (scope.scroll && !scope.props.paint) paintChildren(brush, scope, 0, -top, NO_PEN, CONTENT);
  else paintNode(brush, scope, scope.shiftX, scope.shiftY - top);
  return grid;
}

/** How the line in a row goes on: one of the two wrap hints, or 0 if it ends there. */
export function wrapOf(grid: Grid, row: number): number {
  let wrap = 0;
  for (let x = 0; x < grid.used[row]; x++) wrap |= grid.cells[grid.offset(row) + x * CELL + ATTRS];
  return wrap & (WRAPPED_AT_SPACE | WRAPPED_IN_WORD);
}

/** The text in some columns of a row, or `undefined` if they hold nothing but a border. */
function rowText(grid: Grid, row: number, from: number, to: number, scope: TreeNode): string | undefined {
  let text = '';
  let gap = '';
  let ruled = false;
  for (let x = from; x < to; x++) {
    const at = grid.offset(row) + x * CELL;
    const attrs = grid.cells[at + ATTRS];
    if (attrs & CONTENT) {
      text += (text && gap) + scope.tree.glyphs.text(grid.cells[at]);
      gap = '';
    } else if (attrs & FILLER) ruled = true;
    else gap += ' ';
  }
  return ruled && text === '' ? undefined : text;
}

const BAND_ROWS = 64;

/** The selected text, without borders, gutters and padding, and with wrapped lines joined again. */
export function selectedText(selection: Selection): string {
  const { scope, start, end } = selection;
  let result = '';
  let joint = '';
  for (let top = start.y; top <= end.y; top += BAND_ROWS) {
    const grid = paintContent(scope, top, Math.min(BAND_ROWS, end.y - top + 1));
    for (let row = 0; row < grid.rows; row++) {
      const text = rowText(grid, row, ...coveredColumns(grid, row, top + row, selection, 0), scope);
      if (text === undefined) continue;
      const wrap = wrapOf(grid, row);
      result += joint + (wrap ? text : text.trimEnd());
      joint = wrap & WRAPPED_AT_SPACE ? ' ' : wrap ? '' : '\n';
    }
  }
  return result;
}

const isWordPart = (char: string): boolean => /^[\p{L}\p{N}\p{M}_\-./~@%+]/u.test(char);

/** Widens a point of a node's content to the word that it is in. */
export function wordAround(scope: TreeNode, { x, y }: Point): [Point, Point] {
  const grid = paintContent(scope, y, 1);
  const inWord = (column: number): boolean => {
    if (column < 0 || column >= grid.columns || !(grid.cells[column * CELL + ATTRS] & CONTENT)) return false;
    const char = grid.cells[column * CELL];
    return char === VOID ? inWord(column - 1) : isWordPart(scope.tree.glyphs.text(char));
  };
  let [first, last] = [x, x];
  while (inWord(first) && inWord(first - 1)) first--;
  while (inWord(last) && inWord(last + 1)) last++;
  // A full stop at the end is the sentence's, not the word's.
  while (last > x && grid.cells[last * CELL] === 0x2e) last--;
  return [
    { x: first, y },
    { x: last, y },
  ];
}

/** Widens a point of a node's content to its line, with all the rows that the line was wrapped into. */
export function lineAround(scope: TreeNode, { y }: Point): [Point, Point] {
  const continues = (row: number): boolean => wrapOf(paintContent(scope, row, 1), 0) !== 0;
  let [first, last] = [y, y];
  while (continues(first - 1)) first--;
  while (continues(last)) last++;
  return [
    { x: 0, y: first },
    { x: MAX_COLUMNS, y: last },
  ];
}
