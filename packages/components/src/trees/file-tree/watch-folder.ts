import { watch } from 'node:fs';

/** Hears of an entry that has changed, if the system says which. `isRename` is false if only its content has. */
export type FolderListener = (name: string | undefined, isRename: boolean) => void;

/**
 * Watches the entries of one folder, without keeping the process alive. The result stops that. Or it says that the
 * folder has gone or may not be listed, or that the system has refused for another reason, as when no watchers are left.
 */
export function watchFolder(path: string | Buffer, listener: FolderListener): (() => void) | 'unreadable' | 'refused' {
  try {
    const watcher = watch(path, { persistent: false }, (event, name) =>
      listener(name ?? undefined, event === 'rename'),
    );
    watcher.on('error', () => listener(undefined, true));
    return () => watcher.close();
  } catch (error) {
    return /^(ENOENT|ENOTDIR|EACCES)$/.test((error as NodeJS.ErrnoException).code ?? '') ? 'unreadable' : 'refused';
  }
}

/** The least time from a change to the next reading, in milliseconds. A save is several steps. */
const SETTLE_DELAY = 100;

/** The share of the time that readings may take while changes go on, and the milliseconds that they may take at once. */
const SHARE = 1 / 5;
const BURST = 3000;
/** On a loaded machine a reading is mostly waiting, so no pause is longer than this, or than the reading before it. */
const LONG_PAUSE = 1000;

/** Spaces readings out once they have taken too much time, so that a busy disk does not keep the app busy too. */
export class Pace {
  /** When the readings so far will have been made up for. */
  #evenAt = 0;

  /** Notes that a reading which began at a time has ended, and gives its duration. */
  ended(start: number): number {
    const duration = performance.now() - start;
    const limit = start + duration + BURST / SHARE + Math.max(LONG_PAUSE, duration);
    this.#evenAt = Math.min(limit, Math.max(this.#evenAt, start) + duration / SHARE);
    return duration;
  }

  /** How long to wait before the next reading. */
  get delay(): number {
    return Math.max(SETTLE_DELAY, this.#evenAt - BURST / SHARE - performance.now());
  }
}
