import type { Key } from 'react';

/** Some items, by their keys. */
export interface Keyed {
  readonly count: number;
  readonly keyOf: (index: number) => Key;
}

/** The items that are in the scrollback. While items only come at the end, the cost of asking does not grow with them. */
export class WrittenItems {
  /** The keys of the first items, up to one that has not been written, and of the written ones after that. */
  readonly #leading: Key[] = [];
  readonly #later = new Set<Key>();

  /** @param hasEarlier Whether the scrollback has items above even the first one, such as those that were cleared. */
  constructor(readonly hasEarlier = false) {}

  /** The record for other items: itself, unless some have come or gone before its end. Those that went are forgotten. */
  follow({ count, keyOf }: Keyed): WrittenItems {
    const { length } = this.#leading;
    if (length === 0 || (length <= count && keyOf(length - 1) === this.#leading[length - 1])) return this;
    const known = new Set([...this.#leading, ...this.#later]);
    const next = new WrittenItems(true);
    for (let index = 0; index < count; index++) {
      const key = keyOf(index);
      if (!known.has(key)) continue;
      if (next.#leading.length === index) next.#leading.push(key);
      else next.#later.add(key);
    }
    return next;
  }

  /** The indexes of the items that are still to be written. */
  rest({ count, keyOf }: Keyed): number[] {
    const indexes: number[] = [];
    for (let index = this.#leading.length; index < count; index++)
      if (!this.#later.has(keyOf(index))) indexes.push(index);
    return indexes;
  }

  /** Notes that all the items up to an index have been written. */
  addThrough(last: number, { count, keyOf }: Keyed): void {
    for (let index = this.#leading.length; index < count; index++) {
      const key = keyOf(index);
      if (!this.#later.delete(key) && index > last) return;
      this.#leading.push(key);
    }
  }
}
