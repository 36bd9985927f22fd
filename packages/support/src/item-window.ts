// Scrolling through items whose heights are only known once they have been laid out. A place is an item and a row of it,
// so no sum of all heights is needed, and the cost follows the view and the distance.

/** Items from index 0 on. Their number need not be known. */
export interface ItemHeights {
  readonly has: (index: number) => boolean;
  /** In rows, and a guess for an item that has not been measured. */
  readonly heightOf: (index: number) => number;
}

/** A row of the content: an item, and how many of its rows lie above that one. */
export interface ItemRow {
  readonly index: number;
  readonly offset: number;
}

/** The items that fill a view. */
export interface FilledView {
  readonly top: ItemRow;
  /** The item after the last one to lay out. */
  readonly end: number;
  /** The rows of those items that lie below the view. */
  readonly below: number;
}

export interface FillViewOptions {
  /** The rows to fill below the view as well. @default 0 */
  readonly overscan?: number;
  /** For items that may have no height, of which no number fills a view. @default no limit */
  readonly maxItems?: number;
}

/** The row some rows below the top of an item, or above it. It stops at the start, and goes on past the last item. */
export function rowAt(items: ItemHeights, { index, offset }: ItemRow): ItemRow {
  while (offset < 0 && index > 0) offset += items.heightOf(--index);
  while (offset >= items.heightOf(index) && items.has(index + 1)) offset -= items.heightOf(index++);
  return { index, offset: Math.max(0, offset) };
}

/** What shows from a row on, whose offset may be negative or pass its item. Near the end the view moves up to stay full. */
export function fillView(
  items: ItemHeights,
  from: ItemRow,
  height: number,
  { overscan = 0, maxItems = Number.POSITIVE_INFINITY }: FillViewOptions = {},
): FilledView {
  let top = rowAt(items, from);
  let end = top.index;
  let below = -top.offset - height;
  while (below < overscan && end - top.index < maxItems && items.has(end)) below += items.heightOf(end++);
  if (below < 0 && !items.has(end)) top = rowAt(items, { index: top.index, offset: top.offset + below });
  return { top, end, below: Math.max(0, below) };
}

/** The rows of all the items, counted no further than `limit`. */
export function totalHeight(items: ItemHeights, limit: number): number {
  let rows = 0;
  for (let index = 0; rows < limit && items.has(index); index++) rows += items.heightOf(index);
  return Math.min(rows, limit);
}

/** A row of an item, when that had a certain height. */
export interface HeldRow {
  readonly offset: number;
  readonly height: number;
}

/** The row that is as far through an item that has wrapped anew. It errs upwards, as the last row may be almost empty. */
export const rewrappedRow = (held: HeldRow, height: number): number =>
  height === held.height ? held.offset : Math.floor((held.offset / held.height) * Math.max(0, height - 1));

/** What to hold for a top row. The last one serves until the view moves, or each rewrap would round the place up. */
export const holdRow = (last: HeldRow | undefined, offset: number, height: number): HeldRow =>
  last && rewrappedRow(last, height) === offset ? last : { offset, height: Math.max(1, height) };
