import { FileWatcher } from '@tessera/support';
import { useEffect, useState } from 'react';
import { Pace, watchFolder } from './watch-folder.js';

/** How a task says what its result depends on. */
export interface Watch {
  /** The entries of a folder, or those that `matter`. It returns false when no more folders can be watched. */
  folder(path: string | Buffer, matter: (name: string, isRename: boolean) => boolean): boolean;
  /** A file, which need not exist. */
  file(path: string): void;
}

/** Reads something from the disk. It has no `watch` if nobody follows the result, and may `show` that before it ends. */
export type DiskTask<Value> = (
  signal: AbortSignal,
  watch: Watch | undefined,
  show: (value: Value) => void,
) => Promise<Value>;

/** All of a user's programs share the system's watchers, of which Linux may have only 8,192. */
const MAX_WATCHED = 2000;
const MIN_POLL_INTERVAL = 5000;
/** Polling goes on while nothing changes, so it gets only this fraction of the time. */
const POLL_SHARE = 1 / 50;

/** Runs a task, and again after what it watches has changed. A run is never cut short, so endless changes still show. */
function follow<Value>(task: DiskTask<Value>, signal: AbortSignal, onResult: (value?: Value) => void): void {
  let watched = new Map<string, () => void>();
  let timer: NodeJS.Timeout | undefined;
  let state: 'running' | 'outdated' | 'waiting' | 'idle' = 'idle';
  const pace = new Pace();
  const runAfter = (delay: number): void => {
    clearTimeout(timer);
    timer = setTimeout(run, delay).unref();
  };
  const changed = (): void => {
    if (state === 'running') state = 'outdated';
    if (state !== 'idle') return;
    state = 'waiting';
    runAfter(pace.delay);
  };
  const files = new FileWatcher(changed, 0);

  async function run(): Promise<void> {
    // Each run has new watchers, since one goes deaf when its folder is replaced. The old ones listen until it ends.
    const fresh = new Map<string, () => void>();
    let isComplete = true;
    const folder: Watch['folder'] = (path, matter) => {
      const key = String(path);
      if (fresh.has(key)) return true;
      if (fresh.size >= MAX_WATCHED || signal.aborted) {
        isComplete = false;
        return false;
      }
      const stop = watchFolder(path, (name, isRename) => (name === undefined || matter(name, isRename)) && changed());
      if (stop === 'refused') isComplete = false;
      if (typeof stop === 'string') return true;
      fresh.set(key, stop);
      // It may have changed between the task's reading and now.
      if (!watched.has(key)) changed();
      return true;
    };
    state = 'running';
    const start = performance.now();
    const value = await task(signal, { folder, file: (path) => signal.aborted || files.add(path) }, onResult).catch(
      () => {},
    );
    const duration = pace.ended(start);
    for (const stop of (signal.aborted ? fresh : watched).values()) stop();
    if (signal.aborted) return;
    watched = fresh;
    const isOutdated = state !== 'running';
    state = 'idle';
    if (isOutdated) changed();
    else if (!isComplete) runAfter(Math.max(MIN_POLL_INTERVAL, duration / POLL_SHARE));
    onResult(value ?? undefined);
  }

  signal.addEventListener('abort', () => {
    state = 'outdated';
    clearTimeout(timer);
    files.close();
    for (const stop of watched.values()) stop();
  });
  void run();
}

/**
 * What a task has read from the disk, kept up to date while `isWatching`. There is nothing if it has failed. The last
 * result stays until the next, until there is no task, or until the `subject` that the tasks are about is another.
 */
export function useFollowed<Value>(
  task: DiskTask<Value> | undefined,
  subject: unknown,
  isWatching: boolean,
): Value | undefined {
  const [result, setResult] = useState<{ value?: Value; subject: unknown }>();
  const isObsolete = task === undefined || result?.subject !== subject;
  if (isObsolete && result) setResult(undefined);
  useEffect(() => {
    if (task === undefined) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const show = (value?: Value): unknown =>
      signal.aborted ||
      setResult((last) => (last?.value === value && last?.subject === subject ? last : { value, subject }));
    if (isWatching) follow(task, signal, show);
    else task(signal, undefined, show).then(show, () => show());
    return () => controller.abort();
  }, [task, subject, isWatching]);
  return isObsolete ? undefined : result?.value;
}
