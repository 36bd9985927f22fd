import { findItems, type ItemKeys, type SeenItems } from '../collections/item-keys.js';

/** An item that was in view, to hold the view to. */
export interface Foothold {
  /** Its index now. */
  readonly index: number;
  /** How many items were in view above it. */
  readonly above: number;
}

/**
 * The first of the items that were in view that has not gone or left the others behind. There is none if all have gone
 * or been scattered, as by a sort: the view then has nothing to follow.
 */
export function findFoothold(seen: SeenItems, count: number, itemKeys: ItemKeys): Foothold | undefined {
  const { start, keys } = seen;
  const stays = (at: number): boolean => start + at < count && Object.is(itemKeys.keyOf(start + at), keys[at]);
  if (keys.length === 0) return undefined;
  if (stays(0) && stays(keys.length - 1)) return { index: start, above: 0 };

  const left = findItems(seen, count, itemKeys).flatMap((index, above) => (index < 0 ? [] : [{ index, above }]));
  const areTogether = (first: Foothold, second: Foothold): boolean =>
    second.index >= first.index && second.index - first.index <= keys.length;
  const together = left.find((item, at) => left.slice(at + 1, at + 3).some((next) => areTogether(item, next)));
  if (!together && left.length > 2) return undefined;
  // Of two items that have parted, as when many come between them, the one that has moved less has stayed.
  const distance = ({ index, above }: Foothold): number => Math.abs(index - above - start);
  const other = together ?? left.at(-1);
  return other && distance(other) < distance(left[0]) ? other : left.at(0);
}
