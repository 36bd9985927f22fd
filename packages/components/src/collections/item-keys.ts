/** Names the item at an index, whatever its place. */
export type KeyOf = (index: number) => unknown;

/** How the items of a collection are known again after they have changed places. */
export interface ItemKeys {
  /** Names the item at an index. Keys are compared as those of a `Map` are. */
  readonly keyOf: KeyOf;
  /** Where the item with a key is, or -1, if that is known without a search. @default a search with `keyOf` */
  readonly indexOf?: (key: unknown) => number;
  /** Keeps a search within 1,000 items of where an item was, as reading them may be costly. @default false */
  readonly isCostly?: boolean;
}

/** Keys of which some can be found without a search. */
export interface RecalledKeys extends ItemKeys {
  /** Where the item with a key is, -1 if it is known not to show, or `undefined` if it has to be searched for. */
  readonly recall?: (key: unknown) => number | undefined;
}

/** Items that follow each other, as they were when they were last seen. */
export interface SeenItems {
  /** The index of the first. */
  readonly start: number;
  readonly keys: readonly unknown[];
  /** How many items the collection had. */
  readonly count: number;
}

const NEAR = 1000;

export function seeItems(keyOf: KeyOf, count: number, start: number, end = start + 1): SeenItems {
  const keys: unknown[] = [];
  for (let index = start; index < Math.min(end, count); index++) keys.push(keyOf(index));
  return { start, keys, count };
}

/**
 * Where each of some items is now, or -1. Items that come or go in one place shift the others by nothing or by the
 * change in the count, so the search starts at those two places. It only goes through everything if most are not near.
 */
export function findItems(
  seen: SeenItems,
  count: number,
  { keyOf, indexOf, recall, isCostly }: RecalledKeys,
): number[] {
  const { start, keys } = seen;
  const growth = count - seen.count;
  const holds = (index: number, key: unknown): boolean => index >= 0 && index < count && Object.is(keyOf(index), key);
  const missing = new Map<unknown, number>();
  let shift = 0;
  const found = keys.map((key, at) => {
    const tried = [shift, growth, 0].find((by) => holds(start + at + by, key));
    shift = tried ?? shift;
    if (tried !== undefined) return start + at + tried;
    const known = (indexOf ?? recall)?.(key);
    if (known !== undefined) return known;
    if (!missing.has(key)) missing.set(key, at);
    return -1;
  });

  const visit = (index: number): void => {
    if (index < 0 || index >= count) return;
    const key = keyOf(index);
    const at = missing.get(key);
    if (at === undefined) return;
    found[at] = index;
    missing.delete(key);
  };
  for (let distance = 0; distance <= NEAR && missing.size > 0; distance++) {
    for (const from of growth === 0 ? [start] : [start + growth, start]) {
      visit(from + distance);
      visit(from - distance - 1);
    }
  }
  if (isCostly || count <= NEAR) return found;
  for (let index = 0; index < count && 2 * missing.size > keys.length; index++) visit(index);
  return found;
}

/** Where one item is now, or -1. */
export const findItem = (seen: SeenItems, count: number, keys: ItemKeys): number =>
  findItems(seen, count, keys)[0] ?? -1;

/** The fields of an item that are not objects or functions, as text. It is the same for a copy that a render has made. */
export function plainFields(item: unknown): string {
  if (typeof item !== 'object' || item === null) return String(item);
  return Object.values(item)
    .map((value) => (Object(value) === value ? '' : String(value)))
    .join('\0');
}

export const idOf = (item: unknown): unknown => (item as { id?: unknown } | undefined)?.id;

/** Ways to tell apart items that have one label and no keys, the surest first. */
export const likenessesOf = (items: readonly unknown[]): KeyOf[] => [
  (index) => items[index],
  (index) => idOf(items[index]),
  (index) => plainFields(items[index]),
];
