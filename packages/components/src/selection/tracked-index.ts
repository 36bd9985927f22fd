import { useLayoutEffect, useRef, useState } from 'react';
import { findItem, findItems, type ItemKeys, type KeyOf, type SeenItems, seeItems } from '../collections/item-keys.js';

export interface TrackedIndexOptions {
  readonly count: number;
  /** Without them an item is known by its index. */
  readonly itemKeys?: ItemKeys;
  /** Tried before the keys, where those are only labels. One that gives `undefined` is skipped. */
  readonly likenesses?: readonly KeyOf[];
  /** The index, while the caller decides it. Once it does not, the item that was there is followed. */
  readonly index?: number;
  readonly defaultIndex: number;
  /** The index that stands for one that is out of range or cannot be selected, or -1. */
  readonly resolve: (index: number) => number;
}

export interface TrackedIndex {
  readonly index: number;
  /** Counts the moves to another item that the user or the caller has made, and not those that the data has caused. */
  readonly moves: number;
  readonly setIndex: (index: number) => void;
}

/** An item, with all that it takes to find it again, or its place if it has gone. */
export interface TrackedItem {
  readonly index: number;
  readonly own?: SeenItems;
  readonly likenesses?: readonly SeenItems[];
  readonly before?: SeenItems;
}

type Tracking = Pick<TrackedIndexOptions, 'count' | 'itemKeys' | 'likenesses'>;

/** How many of the items before one may go with it, and its place still be known. */
export const NEIGHBOURS = 16;

export function trackItem({ count, itemKeys, likenesses }: Tracking, index: number): TrackedItem {
  if (!itemKeys || !(index >= 0 && index < count)) return { index };
  const { keyOf } = itemKeys;
  return {
    index,
    own: seeItems(keyOf, count, Math.floor(index)),
    likenesses: likenesses?.map((likeness) => seeItems(likeness, count, Math.floor(index))),
    before: seeItems(keyOf, count, Math.max(0, Math.floor(index) - NEIGHBOURS), Math.floor(index)),
  };
}

/** Where an item is now, or -1 if it has gone. One without a key stays where it was. */
export function currentIndex({ count, itemKeys, likenesses = [] }: Tracking, item: TrackedItem): number {
  if (!itemKeys || !item.own) return item.index;
  for (const [at, keyOf] of likenesses.entries()) {
    const seen = item.likenesses?.[at];
    const found = seen?.keys[0] === undefined ? -1 : findItem(seen, count, { keyOf });
    if (found >= 0) return found;
  }
  return findItem(item.own, count, itemKeys);
}

/** The place of an item that has gone: after the nearest of those before it that are left. */
function placeLeftBy({ count, itemKeys }: Tracking, { index, before }: TrackedItem): number {
  if (!itemKeys || !before) return index;
  const neighbour = findItems(before, count, itemKeys).findLast((found) => found >= 0);
  if (neighbour !== undefined) return neighbour + 1;
  return before.start;
}

/**
 * An index that follows its item through new data. If that goes, the one in its place is followed from then on, so an
 * item that comes back does not take the selection. While there are no items, as during a reload, it is waited for.
 */
export function useTrackedIndex(options: TrackedIndexOptions): TrackedIndex {
  const { count, itemKeys, index: given, resolve } = options;
  const [request, setRequest] = useState(() => trackItem(options, options.defaultIndex));
  // What was last committed. As state, it would cost a second render for each change of the data.
  const committed = useRef({ request, item: request, index: -1, given, moves: 0 });
  const last = committed.current;
  const item = request === last.request ? last.item : request;

  let wanted = given ?? currentIndex(options, item);
  if (wanted < 0 && given === undefined && item.own) wanted = placeLeftBy(options, item);
  const index = wanted < 0 ? -1 : resolve(wanted);

  const isAsked = (given !== undefined && given !== last.given) || last.index < 0;
  const holdsLastItem = (at: number): boolean =>
    at >= 0 && at < count && last.item.own !== undefined && Object.is(itemKeys?.keyOf(at), last.item.own.keys[0]);
  // An app that keeps the index may only be following the item itself. Keys may repeat, so the item must also have left.
  const isMove =
    index !== last.index &&
    (!itemKeys || request !== last.request || (isAsked && (!holdsLastItem(index) || holdsLastItem(last.index))));
  const moves = last.moves + Number(isMove);

  useLayoutEffect(() => {
    // A default past the end may be for an item that is yet to come.
    const isAwaited = given === undefined && !item.own && wanted >= count;
    const follows = itemKeys && index >= 0 && !isAwaited;
    committed.current = { request, item: follows ? trackItem(options, index) : item, index, given, moves };
  });
  return { index, moves, setIndex: (to) => setRequest(trackItem(options, to)) };
}
