// A filter is a box's `afterPaint`: a function that changes the box's cells once they are painted.

import type { Brush } from '../grid/brush.js';
import { ATTRS, BLANK, blankCell, CELL, FG, VOID } from '../grid/cell.js';
import { screenPosition } from '../tree/geometry.js';
import type { Tree, TreeNode } from '../tree/tree.js';
import { CellWindow, type FilterPass, WIDE } from './cell-window.js';

/** Marks the wide characters that lie, with either half, in the words from `start` to before `end` of each row. */
function markWide(words: Int32Array, stride: number, start: number, end: number): void {
  for (let row = 0; row < words.length; row += stride) {
    for (let at = row + start, stop = row + Math.min(end + CELL, stride); at < stop; at += CELL) {
      if (words[at] === VOID) words[at - CELL + ATTRS] |= WIDE;
    }
  }
}

/** Takes the marks off again, and brings back what a grid promises: whole wide characters, and blanks without style. */
function repairCells(words: Int32Array, stride: number, start: number, end: number): void {
  for (let row = 0; row < words.length; row += stride) {
    const rowEnd = row + stride;
    let at = row + start;
    if (start > 0 && words[at - CELL + ATTRS] & WIDE) at -= CELL;
    for (; at < row + end; at += CELL) {
      const isWide = (words[at + ATTRS] & WIDE) !== 0;
      if (isWide) words[at + ATTRS] &= ~WIDE;
      if (isWide && at + CELL < rowEnd && words[at + CELL] === VOID) {
        words.copyWithin(at + CELL + FG, at + FG, at + CELL);
        at += CELL;
      } else if (isWide || words[at] <= BLANK) blankCell(words, at);
    }
    if (at < rowEnd && words[at] === VOID) blankCell(words, at);
  }
}

/** Paints a box whose top left cell is at (`x`, `y`), and then runs its filter on what the brush reaches of it. */
export function withFilter(brush: Brush, node: TreeNode, x: number, y: number, paint: () => void): void {
  const { grid, left, top, right, bottom } = brush.clipped(x, y, x + node.width, y + node.height);
  if (left >= right || !brush.paintsAny(top, bottom)) return void paint();
  const words = grid.cells.subarray(grid.offset(top), grid.offset(bottom));
  const under = words.slice();
  paint();

  const stride = grid.offset(1);
  const pass: FilterPass = {
    node,
    visible: { x: left - x, y: top - y, width: right - left, height: bottom - top },
    origin: (y - top) * stride + x * CELL,
    stride,
    isOpen: true,
  };
  markWide(under, stride, left * CELL, right * CELL);
  markWide(words, stride, left * CELL, right * CELL);
  for (let row = top; row < bottom; row++) grid.used[row] = Math.max(grid.used[row], right);
  try {
    node.props.afterPaint?.(new CellWindow(pass, words, new CellWindow(pass, under)));
  } finally {
    pass.isOpen = false;
    repairCells(words, stride, left * CELL, right * CELL);
  }
}

/** The rows of a mask that starts at the tree's row `top`, on which a box can show. */
function rowsOf(node: TreeNode, top: number, mask: Uint8Array): Uint8Array {
  let [first, end] = [0, mask.length];
  for (let at: TreeNode | undefined = node; at !== undefined; at = at.box) {
    if (at !== node && !at.clipsY) continue;
    const y = screenPosition(at).y - top;
    [first, end] = [Math.max(first, y), Math.min(end, y + at.height)];
  }
  return mask.subarray(first, Math.max(first, end));
}

/** A filter may read any of its rows, so where one is to be painted, this adds the others to the mask. */
export function joinFilteredRows(tree: Tree, top: number, mask: Uint8Array): void {
  const spans = [...tree.filtered].filter((node) => node.box).map((node) => rowsOf(node, top, mask));
  const isPartial = (rows: Uint8Array): boolean => rows.includes(1) && rows.includes(0);
  for (let rows = spans.find(isPartial); rows; rows = spans.find(isPartial)) rows.fill(1);
}
