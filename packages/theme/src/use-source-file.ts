import { realpathSync, watch } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readTextFileSync, useLatest, useStderr } from '@tessera/react';
import { useEffect, useMemo, useState } from 'react';

/** How a file is followed. */
export interface WatchProps {
  /** Loads the file again whenever it is saved. @default false */
  readonly watch?: boolean;
  /** Hears of a save that could not be loaded. The last good one stays. @default prints the message */
  readonly onError?: (error: Error) => void;
}

/** An editor's save is several steps, and between them the file may be empty or missing. */
const DEBOUNCE_DELAY = 40;

/** Watches the folder, since an editor that saves by renaming leaves a watcher of the file with the old one. */
function watchFile(path: string, onChange: () => void, onError: (error: Error) => void): () => void {
  let timer: NodeJS.Timeout | undefined;
  const changed = (): void => {
    clearTimeout(timer);
    timer = setTimeout(onChange, DEBOUNCE_DELAY).unref();
  };
  const watchers = [...new Set([resolve(path), realpathSync(path)])].map((file) =>
    watch(
      dirname(file),
      { persistent: false },
      (_event, name) => (name ?? basename(file)) === basename(file) && changed(),
    ).on('error', onError),
  );
  // It may have been saved since it was read.
  changed();
  return () => {
    clearTimeout(timer);
    for (const watcher of watchers) watcher.close();
  };
}

/** What `parse` makes of a file. The first load is part of the render, so no frame shows without it, and it throws. */
export function useSourceFile<Value>(
  src: string | URL | undefined,
  parse: (text: string, path: string) => Value,
  { watch: isWatching, onError }: WatchProps,
): Value | undefined {
  const path = src instanceof URL ? fileURLToPath(src) : src;
  const { write } = useStderr();
  const latest = useLatest({ parse, report: onError ?? ((error: Error) => write(`${error.message}\n`)) });
  const first = useMemo(() => {
    const text = path === undefined ? '' : readTextFileSync(path);
    return path === undefined ? undefined : { path, text, value: parse(text, path) };
  }, [path]);
  const [saved, setSaved] = useState<{ from: typeof first; value: Value }>();

  useEffect(() => {
    if (!isWatching || first === undefined) return undefined;
    let seen: string | undefined = first.text;
    const reload = (): void => {
      const before = seen;
      try {
        seen = undefined;
        seen = readTextFileSync(first.path);
        if (seen !== before) setSaved({ from: first, value: latest.current.parse(seen, first.path) });
      } catch (error) {
        latest.current.report(error as Error);
      }
    };
    return watchFile(first.path, reload, (error) => latest.current.report(error));
  }, [first, isWatching, latest]);

  return saved && saved.from === first ? saved.value : first?.value;
}
