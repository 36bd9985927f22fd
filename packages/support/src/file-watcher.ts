// `fs.watch` follows an inode, and goes deaf once that is replaced. chokidar 4 also loses a folder that is away for a
// moment, and links that are pointed elsewhere. So this watches every step of a path, and retraces it after each change.
import { type FSWatcher, lstatSync, readlinkSync, statSync, watch } from 'node:fs';
import { dirname, isAbsolute, join, parse, sep } from 'node:path';

/** Where Linux gives up on a chain of links, which may be a loop. */
const MAX_LINKS = 40;
const POLL_INTERVAL = 250;
const SEPARATOR = sep === '/' ? '/' : /[/\\]/;

/** Some file systems report a name in another case or Unicode form than it was opened by. */
const fold = (name: string): string => name.normalize().toLowerCase();

/** A path that no longer depends on the working directory. Unlike `resolve`, it keeps a `..`, which may follow a link. */
export const anchorPath = (path: string): string => (isAbsolute(path) ? path : `${process.cwd()}${sep}${path}`);

/** Where a link points; `true` for any other entry, and `false` if the way ends here. */
type Entry = string | boolean;

function entryAt(path: string): Entry {
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    return stats?.isSymbolicLink() ? readlinkSync(path) : stats !== undefined;
  } catch {
    return false;
  }
}

function stampOf(path: string): string | undefined {
  try {
    const { ino, size, ctimeMs } = statSync(path);
    return `${ino} ${size} ${ctimeMs}`;
  } catch {
    return undefined;
  }
}

interface Folder {
  /** The entries that lie on the way to a file. */
  readonly entries: Map<string, Entry>;
  /** Their names, folded. */
  readonly names: Set<string>;
  /** Missing if the system has refused one. */
  watcher?: FSWatcher;
}

/**
 * Says when what some paths lead to may have changed: by a save of any kind, or because a folder or link on the way was
 * made, removed or replaced. The files need not exist. It does not keep the process alive.
 */
export class FileWatcher {
  readonly #paths = new Set<string>();
  #folders = new Map<string, Folder>();
  readonly #polls = new Map<string, NodeJS.Timeout>();
  #timer: NodeJS.Timeout | undefined;

  /** @param delay The milliseconds of quiet before `onChange`. A save is several steps, between which the file may be empty or missing. */
  constructor(
    readonly onChange: () => void,
    readonly delay: number,
    readonly watchFolder: typeof watch = watch,
  ) {}

  /** Follows a path. `onChange` is called soon after, as the file may have changed since the caller read it. */
  add(path: string): void {
    const anchored = anchorPath(path);
    if (this.#paths.has(anchored)) return;
    this.#paths.add(anchored);
    this.#trace(anchored);
    this.#changed();
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const { watcher } of this.#folders.values()) watcher?.close();
    for (const poll of this.#polls.values()) clearInterval(poll);
    for (const each of [this.#paths, this.#folders, this.#polls]) each.clear();
  }

  readonly #changed = (): void => {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      // All watchers are made anew, since a new folder often gets the inode number of the one that it replaces.
      const old = this.#folders;
      this.#folders = new Map();
      for (const path of this.#paths) this.#trace(path);
      for (const { watcher } of old.values()) watcher?.close();
      this.onChange();
    }, this.delay).unref();
  };

  /** Walks a path as the system does. Each folder is watched before its entry is read, so no change falls in between. */
  #trace(path: string): void {
    let folder = '';
    const steps: string[] = [];
    const follow = (target: string): void => {
      const { root } = parse(target);
      folder = root || folder;
      steps.unshift(...target.slice(root.length).split(SEPARATOR));
    };
    follow(path);
    for (let followed = 0; steps.length > 0 && followed <= MAX_LINKS; ) {
      const name = steps.shift() as string;
      if (name === '..') folder = dirname(folder);
      if (name === '' || name === '.' || name === '..') continue;
      const { entries, names, watcher } = this.#watch(folder);
      if (watcher === undefined) this.#poll(path);
      if (!entries.has(name)) {
        names.add(fold(name));
        entries.set(name, entryAt(join(folder, name)));
      }
      const target = entries.get(name);
      if (!target) return;
      if (target === true) folder = join(folder, name);
      else {
        followed++;
        follow(target);
      }
    }
  }

  #watch(path: string): Folder {
    const known = this.#folders.get(path);
    if (known) return known;
    const folder: Folder = { entries: new Map(), names: new Set() };
    this.#folders.set(path, folder);
    try {
      folder.watcher = this.watchFolder(path, { persistent: false }, (_event, name) => {
        if (!name || folder.names.has(fold(name))) this.#changed();
      }).on('error', this.#changed);
      // Deno ignores `persistent`.
      folder.watcher.unref();
    } catch {
      // It has just gone, or may not be listed, or the system has no watchers left. Polling serves in each case.
    }
    return folder;
  }

  #poll(path: string): void {
    if (this.#polls.has(path)) return;
    let last = stampOf(path);
    const check = (): void => {
      const before = last;
      last = stampOf(path);
      if (last !== before) this.#changed();
    };
    this.#polls.set(path, setInterval(check, POLL_INTERVAL).unref());
  }
}
