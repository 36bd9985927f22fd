/** Whole numbers below this, such as indexes, are kept as flags, which are many times quicker to set than a `Set`. */
const FLAGS = 2 ** 24;
/** Up to this many changes are noted beside a table of keys, before a new table is made. */
const MAX_CHANGES = 5000;

const isSmall = (key: unknown): key is number =>
  Number.isInteger(key) && (key as number) >= 0 && (key as number) < FLAGS;

/** Keys in the order in which they were added. It never changes, and a small change to a million keys makes no new table. */
export class KeySet<Key> {
  private constructor(
    readonly keys: readonly Key[],
    private readonly isInTable: (key: Key) => boolean,
    private readonly changes: ReadonlyMap<Key, boolean>,
  ) {}

  static of<Key>(given: readonly Key[]): KeySet<Key> {
    let most = -1;
    // A few large numbers are not worth their flags.
    if (given.length > MAX_CHANGES) for (const key of given) if (isSmall(key) && key > most) most = key;
    const flags = new Uint8Array(most + 1);
    const others = new Set<Key>();
    const hasFlag = (key: unknown): key is number => isSmall(key) && key <= most;
    const keys = given.filter((key) => {
      if (!hasFlag(key)) return others.size < others.add(key).size;
      if (flags[key] === 1) return false;
      flags[key] = 1;
      return true;
    });
    return new KeySet(keys, (key) => (hasFlag(key) ? flags[key] === 1 : others.has(key)), new Map());
  }

  get size(): number {
    return this.keys.length;
  }

  has(key: Key): boolean {
    return this.changes.get(key) ?? this.isInTable(key);
  }

  /** Whether these are its keys, in the same order. */
  equals(keys: readonly Key[]): boolean {
    return keys.length === this.size && keys.every((key, at) => key === this.keys[at]);
  }

  with(keys: readonly Key[]): KeySet<Key> {
    const added = KeySet.of(this.size === 0 ? keys : keys.filter((key) => !this.has(key)));
    if (this.size === 0) return added;
    return added.size === 0 ? this : this.#changed(this.keys.concat(added.keys), added, true);
  }

  without(keys: readonly Key[]): KeySet<Key> {
    if (keys.length === 0) return this;
    if (this.equals(keys)) return KeySet.of<Key>([]);
    const gone = KeySet.of(keys);
    const left = this.keys.filter((key) => !gone.isInTable(key));
    return this.#changed(left, gone, false);
  }

  #changed(keys: readonly Key[], changed: KeySet<Key>, isIn: boolean): KeySet<Key> {
    if (this.changes.size + changed.size > MAX_CHANGES) return KeySet.of(keys);
    const changes = new Map(this.changes);
    for (const key of changed.keys) changes.set(key, isIn);
    return new KeySet(keys, this.isInTable, changes);
  }
}
