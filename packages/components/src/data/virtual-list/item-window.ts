/** A line of the content: an item, and how many of its rows lie above that line. */
export interface Position {
  readonly index: number;
  readonly offset: number;
}

/** The items of a `VirtualList` that are in view. */
export interface ItemWindow extends Position {
  /** The item after the last one in view. */
  readonly end: number;
  /** The rows of that last one that lie below the view. */
  readonly below: number;
  readonly isAtEnd: boolean;
}

export interface Extent {
  readonly count: number;
  /** The height of the view. */
  readonly room: number;
  /** At least 1, and a guess for an item that has not been measured. */
  readonly heightOf: (index: number) => number;
}

/**
 * What shows from a position on. Its offset may be negative or pass its item, and the view is kept within the
 * content. No sum of all heights is needed, so the cost follows the view and the distance.
 */
export function windowAt(position: Position, extent: Extent): ItemWindow {
  const { count, room, heightOf } = extent;
  let { index, offset } = position;
  if (index >= count) [index, offset] = [count, -room];
  while (offset < 0 && index > 0) offset += heightOf(--index);
  while (index < count && offset >= heightOf(index)) offset -= heightOf(index++);
  offset = index < count ? Math.max(0, offset) : 0;

  let end = index;
  let below = -offset - room;
  while (end < count && below < 0) below += heightOf(end++);
  if (below < 0 && (index > 0 || offset > 0)) return windowAt({ index: count, offset: 0 }, extent);
  return { index, offset, end, below: Math.max(0, below), isAtEnd: end === count && below <= 0 };
}
