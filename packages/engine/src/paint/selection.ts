import { clamp } from '@tessera/support';
import { Brush } from '../grid/brush.js';
import { ATTRS, BLANK, CELL, CONTENT, INVERSE, VOID } from '../grid/cell.js';
import { Grid } from '../grid/grid.js';
import type { Edges, Point } from '../grid/rect.js';
import { NO_PEN } from '../text/pen.js';
import { screenPosition } from '../tree/geometry.js';
import type { TreeNode } from '../tree/tree.js';
import { CopiedLines, wrapsIn } from './copied-lines.js';
import { CopyNotes } from './copy-notes.js';
import { paintChildren, paintNode } from './paint.js';
import { type ColumnSpan, columnSpans } from './selection-columns.js';
import { restyleCell, styledAreas } from './selection-style.js';

/**
 * A stretch of text in reading order, from `start` to `end` inclusive. The points count from the origin of the
 * scope's content, so they move with it when it scrolls.
 */
export interface Selection {
  readonly scope: TreeNode;
  readonly start: Point;
  readonly end: Point;
  /** The `selectionColumn` that it keeps to. */
  readonly column?: string;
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

const WHOLE_ROW: ColumnSpan = { left: Number.NEGATIVE_INFINITY, right: Number.POSITIVE_INFINITY, startsLine: true };

/** For each of some rows of a node's content, the part that a selection can take. */
function spansOf({ scope, column }: Selection, top: number, bottom: number): (y: number) => ColumnSpan | undefined {
  if (column === undefined) return () => WHOLE_ROW;
  const spans = columnSpans(scope, column, top, bottom);
  return (y) => spans.get(y);
}

/** The columns of a row that a selection covers, widened to whole characters. `y` counts as the selection's points do. */
function coveredColumns(
  grid: Grid,
  row: number,
  y: number,
  { start, end }: Selection,
  shift: number,
  { left, right }: ColumnSpan,
): [number, number] {
  const isVoid = (x: number): boolean => x > 0 && x < grid.columns && grid.cells[grid.offset(row) + x * CELL] === VOID;
  const from = Math.max(left + shift, y === start.y ? start.x + shift : 0);
  const to = Math.min(right + shift, y === end.y ? end.x + shift + 1 : grid.columns);
  return [Math.max(0, isVoid(from) ? from - 1 : from), Math.min(grid.used[row], isVoid(to) ? to + 1 : to)];
}

/** Marks the selected text in the rows that have just been painted. */
export function highlight(grid: Grid, mask: Uint8Array, selection: Selection): void {
  const origin = contentOrigin(selection.scope);
  const view = viewportOf(selection.scope);
  const last = Math.min(grid.rows, view.bottom, origin.y + selection.end.y + 1);
  const first = Math.max(0, view.top, origin.y + selection.start.y);
  const spanAt = spansOf(selection, first - origin.y, last - origin.y);
  const areas = styledAreas(selection.scope, first, last);
  for (let row = first; row < last; row++) {
    const span = spanAt(row - origin.y);
    if (mask[row] === 0 || !span) continue;
    const [from, to] = coveredColumns(grid, row, row - origin.y, selection, origin.x, span);
    for (let x = Math.max(from, view.left); x < Math.min(to, view.right); x++) {
      const at = grid.offset(row) + x * CELL;
      if (!(grid.cells[at + ATTRS] & CONTENT)) continue;
      const area = areas.findLast(
        ({ left, top, right, bottom }) => x >= left && x < right && row >= top && row < bottom,
      );
      if (area) restyleCell(grid.cells, at, area.style, selection.scope.tree);
      else grid.cells[at + ATTRS] ^= INVERSE;
    }
  }
}

const MAX_COLUMNS = 65_536;

const contentWidth = (scope: TreeNode): number => clamp(scope.inkRight + (scope.scroll?.maxLeft ?? 0), 1, MAX_COLUMNS);

/** Paints some rows of a node's content, also those that are scrolled out of view. */
export function paintContent(scope: TreeNode, top: number, rows: number): Grid {
  const grid = new Grid(contentWidth(scope), rows, new CopyNotes(scope.tree.ambiguousWidth));
  const brush = new Brush(grid, scope.tree);
  if (scope.scroll && !scope.props.paint) paintChildren(brush, scope, 0, -top, NO_PEN, CONTENT);
  else paintNode(brush, scope, scope.shiftX, scope.shiftY - top);
  return grid;
}

/** Whether there is any text in a rectangle of a node's content. */
export function holdsText(scope: TreeNode, { left, top, right, bottom }: Edges): boolean {
  const grid = paintContent(scope, top, bottom - top);
  for (let row = 0; row < grid.rows; row++) {
    for (let x = Math.max(0, left); x < Math.min(right, grid.used[row]); x++) {
      const at = grid.offset(row) + x * CELL;
      if (grid.cells[at + ATTRS] & CONTENT && grid.cells[at] !== BLANK) return true;
    }
  }
  return false;
}

/** The cells that are painted at a time. */
const BAND_CELLS = 16_384;

/** The text that the selected cells were made from, without borders, gutters and padding. */
export function selectedText(selection: Selection): string {
  const { scope, start, end } = selection;
  const bandRows = Math.ceil(BAND_CELLS / contentWidth(scope));
  const lines = new CopiedLines(scope.tree.glyphs);
  for (let top = start.y; top <= end.y; top += bandRows) {
    const grid = paintContent(scope, top, Math.min(bandRows, end.y - top + 1));
    const spanAt = spansOf(selection, top, top + grid.rows);
    for (let row = 0; row < grid.rows; row++) {
      const span = spanAt(top + row);
      if (span) lines.addRow(grid, row, ...coveredColumns(grid, row, top + row, selection, 0, span), span);
    }
  }
  return lines.text;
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

/** Widens a point of a node's content to its row on the screen. */
export const rowAround = (_scope: TreeNode, { y }: Point): [Point, Point] => [
  { x: 0, y },
  { x: MAX_COLUMNS, y },
];

/** Widens a point of a node's content to its line, with all the rows that the line was wrapped into. */
export function lineAround(scope: TreeNode, { y }: Point): [Point, Point] {
  const continues = (row: number): boolean => wrapsIn(paintContent(scope, row, 1), 0).length > 0;
  let [first, last] = [y, y];
  while (continues(first - 1)) first--;
  while (continues(last)) last++;
  return [
    { x: 0, y: first },
    { x: MAX_COLUMNS, y: last },
  ];
}
