/** The data of a collection: `items`, or `count` with `getItem` for data that is not in memory. */
export interface CollectionProps<Item> {
  readonly items?: readonly Item[];
  /** The number of items that `getItem` can give. */
  readonly count?: number;
  /** Gives one item. It is only called for those that are needed, and may be called for them again. */
  readonly getItem?: (index: number) => Item;
}

/** Items by their index, wherever they come from. */
export interface Collection<Item> {
  readonly count: number;
  readonly getItem: (index: number) => Item;
}

/** One way to read both kinds of data. `widget` names the widget in the error for a `count` without `getItem`. */
export function toCollection<Item>(
  { items = [], count, getItem }: CollectionProps<Item>,
  widget: string,
): Collection<Item> {
  if (count === undefined) return { count: items.length, getItem: (index) => items[index] };
  if (getItem === undefined) throw new Error(`<${widget} count> also needs getItem, to read the items with.`);
  return { count: count > 0 ? Math.min(Math.floor(count), Number.MAX_SAFE_INTEGER) : 0, getItem };
}
