import { useMemo, useState } from 'react';

/** Names an item, whatever its place. */
export type GetKey<Item> = (item: Item, index: number) => unknown;

/** An item's name, and where it was last seen. */
export interface Kept {
  readonly index: number;
  readonly key?: unknown;
}

export function keep<Item>(items: readonly Item[] | undefined, getKey: GetKey<Item> | undefined, index: number): Kept {
  const item = items?.[index];
  return { index, key: item === undefined ? undefined : getKey?.(item, index) };
}

/** Where an item is now, or -1 if it has gone. One without a key stays where it was. */
export function useFoundIndex<Item>(
  items: readonly Item[] | undefined,
  getKey: GetKey<Item> | undefined,
  kept: Kept | undefined,
): number | undefined {
  // `getKey` is usually written in place, and a new one must not start a search.
  return useMemo(() => {
    if (!items || !getKey || kept?.key === undefined) return kept?.index;
    const holds = (at: number): boolean => at < items.length && Object.is(getKey(items[at], at), kept.key);
    return holds(kept.index) ? kept.index : items.findIndex((_, at) => holds(at));
  }, [items, items?.length, kept]);
}

/** An index that follows its item through new data. If that has gone, the one in its last place stands for it. */
export function useKeptIndex<Item>(
  items: readonly Item[] | undefined,
  getKey: GetKey<Item> | undefined,
  defaultIndex: number,
): [index: number, setIndex: (index: number) => void] {
  const [kept, setKept] = useState(() => keep(items, getKey, defaultIndex));
  const found = useFoundIndex(items, getKey, kept) ?? -1;
  if (found >= 0 && found !== kept.index) setKept({ ...kept, index: found });
  return [found < 0 ? kept.index : found, (index) => setKept(keep(items, getKey, index))];
}
