import { fillView, type ItemHeights, type ItemRow } from '@tessera/support';

/** The items of a `VirtualList` that are in view. */
export interface ItemWindow extends ItemRow {
  /** The item after the last one in view. */
  readonly end: number;
  /** The rows of that last one that lie below the view. */
  readonly below: number;
  readonly isAtEnd: boolean;
}

/** The items, each at least one row high, and their view. */
export interface Extent extends ItemHeights {
  readonly count: number;
  /** The height of the view. */
  readonly room: number;
}

/** What shows from a row on, kept within the content. An index past the last item stands for the end. */
export function windowAt(from: ItemRow, extent: Extent): ItemWindow {
  const { count, room, heightOf } = extent;
  const emptyAtEnd = { index: count, offset: 0, end: count, below: 0, isAtEnd: true };
  if (count === 0) return emptyAtEnd;
  const start = from.index < count ? from : { index: count - 1, offset: heightOf(count - 1) - room };
  const { top, end, below } = fillView(extent, start, room);
  // Only a view without rows can start below the last item.
  if (top.offset >= heightOf(top.index)) return emptyAtEnd;
  return { ...top, end, below, isAtEnd: end === count && below === 0 };
}
