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

/** How long to wait after a reading that took this long, so that a busy disk takes at most a fifth of our time. */
export const pauseAfter = (duration: number): number => Math.max(SETTLE_DELAY, 4 * duration);
