import type { CellNotes, Wrap } from '../grid/grid.js';
import type { AmbiguousWidth } from '../text/clusters.js';
import { runAt, type Shaped, textOf } from '../text/shaped.js';
import { sourceColumns } from '../text/source-columns.js';
import type { TreeNode } from '../tree/tree.js';

/** Whether a column is in a `Text` inside a `Text` that is kept out of copies. */
function isLeftOut({ runs }: Shaped, column: number): boolean {
  let span = runs?.[runAt(runs, column)].pen.owner as TreeNode | undefined;
  for (; span !== undefined && span.kind !== 'text'; span = span.parent)
    if (span.style.selectable !== undefined) return !span.style.selectable;
  return false;
}

/** What the cells of a grid stand for in a copy, where that is not what they show. */
export class CopyNotes implements CellNotes {
  readonly texts = new Map<number, string>();
  readonly wraps = new Map<number, Wrap>();

  constructor(readonly ambiguous: AmbiguousWidth) {}

  erase(from: number, to: number): void {
    for (let cell = from; cell < to && this.texts.size + this.wraps.size > 0; cell++) {
      this.texts.delete(cell);
      this.wraps.delete(cell);
    }
  }

  noteText(cell: number, shaped: Shaped, from: number, to: number, wanted: number): void {
    for (let column = from; column < to; column++) {
      const text = this.#differing(shaped, column);
      if (text !== undefined) this.texts.set(cell + column - from, text);
    }
    // The last cell of a text that its box cuts off stands for the rest, as an ellipsis does.
    let end = wanted;
    while (end > to && shaped.units[end - 1] === ' ' && this.#differing(shaped, end - 1) === undefined) end--;
    if (end === to) return;
    this.texts.set(cell + to - 1 - from, this.sourceOf(shaped, to - 1, end));
  }

  sourceOf(shaped: Shaped, from: number, to: number): string {
    let text = '';
    for (let column = from; column < to; column++)
      text += this.#differing(shaped, column) ?? textOf(shaped, column, column + 1);
    return text;
  }

  #differing(shaped: Shaped, column: number): string | undefined {
    return isLeftOut(shaped, column) ? '' : sourceColumns(shaped, this.ambiguous).get(column);
  }
}
