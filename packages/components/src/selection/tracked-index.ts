import { useMemo, useState } from 'react';

/** Names an item, whatever its place. */
export type GetKey<Item> = (item: Item, index: number) => unknown;

/** An item's name, and where it was last seen. */
export interface TrackedItem {
  readonly index: number;
  readonly key?: unknown;
}

export function trackItem<Item>(
  items: readonly Item[] | undefined,
  getKey: GetKey<Item> | undefined,
  index: number,
): TrackedItem {
  const item = items?.[index];
  return { index, key: item === undefined ? undefined : getKey?.(item, index) };
}

/** Where an item is now, or -1 if it has gone. One without a key stays where it was. */
export function useCurrentIndex<Item>(
  items: readonly Item[] | undefined,
  getKey: GetKey<Item> | undefined,
  tracked: TrackedItem | undefined,
): number | undefined {
  // `getKey` is usually written in place, and a new one must not start a search.
  return useMemo(() => {
    if (!items || !getKey || tracked?.key === undefined) return tracked?.index;
    const isAt = (at: number): boolean => at < items.length && Object.is(getKey(items[at], at), tracked.key);
    return isAt(tracked.index) ? tracked.index : items.findIndex((_, at) => isAt(at));
  }, [items, items?.length, tracked]);
}

/** An index that follows its item through new data. If that has gone, the one in its last place stands for it. */
export function useTrackedIndex<Item>(
  items: readonly Item[] | undefined,
  getKey: GetKey<Item> | undefined,
  defaultIndex: number,
): [index: number, setIndex: (index: number) => void] {
  const [tracked, setTracked] = useState(() => trackItem(items, getKey, defaultIndex));
  const found = useCurrentIndex(items, getKey, tracked) ?? -1;
  if (found >= 0 && found !== tracked.index) setTracked({ ...tracked, index: found });
  return [found < 0 ? tracked.index : found, (index) => setTracked(trackItem(items, getKey, index))];
}
