import type { TreeNode } from '../tree/tree.js';

/** The part of a row that a box of a `selectionColumn` takes. */
export interface ColumnSpan {
  readonly left: number;
  readonly right: number;
  /** Whether a line starts there. The later rows of a box may only be those that its neighbour needs. */
  readonly startsLine: boolean;
}

/** Where the boxes of one `selectionColumn` are in some rows of a node's content, by row. */
export function columnSpans(scope: TreeNode, name: string, top: number, bottom: number): Map<number, ColumnSpan> {
  const spans = new Map<number, ColumnSpan>();
  const search = (box: TreeNode, originX: number, originY: number): void => {
    for (const child of box.stack) {
      const [left, y] = [originX + child.x, originY + child.y];
      if (y + child.inkBottom <= top || y + child.inkTop >= bottom) continue;
      if (child.props.selectionColumn !== name) search(child, left - child.shiftX, y - child.shiftY);
      else
        for (let row = Math.max(y, top); row < Math.min(y + child.height, bottom); row++)
          spans.set(row, { left, right: left + child.width, startsLine: row === y && child.stack.length > 0 });
    }
  };
  search(scope, 0, 0);
  return spans;
}
