import { statSync } from 'node:fs';
import { FileWatcher } from '@tessera/support';
import { useCallback, useEffect, useMemo, useReducer } from 'react';
import type { EntryNode, FileNode } from './file-entry.js';
import { listFolder } from './read-folder.js';
import { Pace, watchFolder } from './watch-folder.js';

type List = (folder: EntryNode) => Promise<FileNode[]>;

/** How often a folder is read that the system will not watch, in milliseconds. */
const POLL_INTERVAL = 1000;

/** No name is empty, so the key of a folder starts the keys of those in it, and no others. */
const keyOf = (node: FileNode): string => (node.parent ? `${keyOf(node.parent)}${node.id}\0` : '');

function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev} ${ino}`;
  } catch {
    return undefined;
  }
}

/** The rows of the open folders. Each is kept until its folder changes, so a change reads only that one again. */
class Listings {
  readonly #kept = new Map<string, { readonly rows: Promise<FileNode[]>; readonly stop: () => void }>();
  #timer: NodeJS.Timeout | undefined;
  readonly #pace = new Pace();
  /** How many folders are being read, and since when some have been. */
  readonly #reading = { count: 0, since: 0 };
  #wasClosed = false;

  /** @param onChange Hears that some rows which were given are out of date. */
  constructor(
    readonly list: List,
    readonly onChange: () => void,
  ) {}

  read(folder: EntryNode): Promise<FileNode[]> {
    const key = keyOf(folder);
    const kept = this.#kept.get(key);
    if (kept) return kept.rows;
    const unwatch = watchFolder(folder.entry.fsPath, (name, isRename) => {
      if (isRename) this.#forget((other) => other === key || other.startsWith(name ? `${key}${name}\0` : key));
    });
    const isWatched = typeof unwatch === 'function';
    const poll = isWatched
      ? undefined
      : setTimeout(() => this.#forget((other) => other === key), POLL_INTERVAL).unref();
    if (this.#reading.count++ === 0) this.#reading.since = performance.now();
    const rows = this.list(folder);
    this.#kept.set(key, { rows, stop: isWatched ? unwatch : () => clearTimeout(poll) });
    const ended = (): unknown => --this.#reading.count === 0 && this.#pace.ended(this.#reading.since);
    rows.then(ended, ended);
    return rows;
  }

  /** Stops watching the folders that have been closed. They are read again when they open. */
  keepOnly(open: readonly FileNode[]): void {
    const keys = new Set(['', ...open.map(keyOf)]);
    if (this.#drop((key) => !keys.has(key))) this.onChange();
  }

  /** Also follows the way to the root, which may come to lead to another folder. The result stops all watching. */
  open(root: string): () => void {
    let identity = identityOf(root);
    const way = new FileWatcher(() => {
      const before = identity;
      identity = identityOf(root);
      if (identity !== before) this.#forget(() => true);
    }, 0);
    way.add(root);
    if (this.#wasClosed) this.onChange();
    return () => {
      this.#wasClosed = true;
      way.close();
      this.#drop(() => true);
      clearTimeout(this.#timer);
      this.#timer = undefined;
    };
  }

  #drop(isStale: (key: string) => boolean): boolean {
    const stale = [...this.#kept].filter(([key]) => isStale(key));
    for (const [key, { stop }] of stale) {
      stop();
      this.#kept.delete(key);
    }
    return stale.length > 0;
  }

  #forget(isStale: (key: string) => boolean): void {
    this.#drop(isStale);
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.onChange();
    }, this.#pace.delay).unref();
  }
}

interface ListingOptions {
  readonly showHidden: boolean;
  readonly maxEntries: number;
  readonly reloadKey: unknown;
  readonly watch: boolean;
}

/**
 * `list` gives the rows of a folder, and is another function when any that it has given may be out of date. `keepOnly`
 * is to be told which folders are open.
 */
export function useListings(root: EntryNode, { showHidden, maxEntries, reloadKey, watch }: ListingOptions) {
  const [version, refresh] = useReducer((count: number) => count + 1, 0);
  const read: List = useCallback(
    (folder) => listFolder(folder, showHidden, maxEntries),
    [showHidden, maxEntries, reloadKey],
  );
  const listings = useMemo(() => (watch ? new Listings(read, refresh) : undefined), [watch, read, root]);
  useEffect(() => listings?.open(root.entry.path), [listings, root]);
  const list = useCallback(
    (node: FileNode) => listings?.read(node as EntryNode) ?? read(node as EntryNode),
    [listings, read, version],
  );
  return { list, keepOnly: (open: readonly FileNode[]): void => listings?.keepOnly(open) };
}
