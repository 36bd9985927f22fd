import { fillView, type ItemHeights, type ItemRow, rowAt } from '@tessera/support';
import type { Blocks } from './formatter.js';

/** A row of a document: `offset` rows below the place that is `fraction` of the way through a block. */
export interface Anchor {
  readonly index: number;
  readonly fraction?: number;
  readonly offset?: number;
  /** The part of the view that lies above it. */
  readonly lead?: number;
}

/** What to show for an anchor: the top row, and the blocks to lay out, from `first` to before `end`. */
export interface Plan {
  readonly top: ItemRow;
  readonly first: number;
  readonly end: number;
}

export const END: Anchor = { index: Number.POSITIVE_INFINITY, fraction: 1 };

/** Blocks may have no height, and then no number of them fills a view. */
const MAX_OVERSCAN_BLOCKS = 1000;

/** The rows of some blocks. One that has never been laid out counts a row for each of its lines. */
export class BlockWindow implements ItemHeights {
  constructor(
    readonly blocks: Blocks,
    readonly heights: Map<number, number>,
  ) {}

  has(index: number): boolean {
    return this.blocks.at(index) !== undefined;
  }

  heightOf(index: number): number {
    return this.heights.get(index) ?? Math.max(1, this.blocks.linesIn(index));
  }

  rowsBetween(from: number, to: number): number {
    let rows = 0;
    for (let index = from; index < to; index++) rows += this.heightOf(index);
    return rows;
  }

  /** The rows in a view, as far as the document has any. */
  rowsFrom(top: ItemRow, height: number): ItemRow[] {
    const rows: ItemRow[] = [];
    for (
      let row = top;
      rows.length < height && this.blocks.at(row.index);
      row = rowAt(this, { index: row.index, offset: row.offset + 1 })
    ) {
      if (row.offset >= this.heightOf(row.index)) break;
      rows.push(row);
    }
    return rows;
  }

  /** The line of the source that a row shows. Inside a block the lines are spread evenly over the rows. */
  lineOf({ index, offset }: ItemRow): number {
    const within = Math.ceil(((offset + 1) * this.blocks.linesIn(index)) / Math.max(1, this.heightOf(index))) - 1;
    return (this.blocks.at(index)?.line ?? 0) + (offset === 0 ? 0 : Math.max(0, within));
  }

  /** The gutter of some rows that follow each other, and the greatest number to leave room for. */
  numbersOf(rows: readonly ItemRow[], kind: 'source' | 'visual'): { numbers: (number | undefined)[]; most: number } {
    const { blocks } = this;
    if (kind === 'visual') {
      const above = rows.length > 0 ? this.#rowsAbove(rows[0]) : 0;
      // The room does not go by the rows, as their number goes by the room.
      return {
        numbers: rows.map((_, y) => above + y + 1),
        most: Math.max(blocks.lineCount * 10, blocks.length / 10) >> 0,
      };
    }
    const numbers = rows.map((row) =>
      row.offset > 0 || blocks.at(row.index)?.columns?.start ? undefined : this.lineOf(row) + 1,
    );
    return { numbers, most: blocks.lineCount };
  }

  #rowsAbove({ index, offset }: ItemRow): number {
    let rows = (this.blocks.at(index)?.line ?? 0) + offset;
    for (const [other, height] of this.heights) if (other < index) rows += height - this.blocks.linesIn(other);
    return rows;
  }

  /** A view stays full at the end. It has its own height again laid out on either side, so that a page is exact. */
  plan({ index: wanted, fraction = 0, offset = 0, lead = 0 }: Anchor, height: number): Plan {
    const index = this.blocks.clamp(wanted);
    const from = { index, offset: Math.floor(fraction * this.heightOf(index)) + offset - Math.floor(lead * height) };
    const { top, end } = fillView(this, from, height, { overscan: height, maxItems: MAX_OVERSCAN_BLOCKS + 2 * height });
    let first = top.index;
    for (let above = top.offset; above < height && first > 0 && top.index - first < MAX_OVERSCAN_BLOCKS; )
      above += this.heightOf(--first);
    return { top, first, end };
  }
}
