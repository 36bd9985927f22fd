import { fileURLToPath } from 'node:url';
import { readDecodedFileSync, useLatest, useStderr } from '@tessera/react';
import { anchorPath, FileWatcher, guessedEncoding } from '@tessera/support';
import { useEffect, useMemo, useState } from 'react';

/** How a file is followed. */
export interface WatchProps {
  /** Loads the file again whenever it is saved. @default false */
  readonly watch?: boolean;
  /** Hears of a save that could not be loaded. The last good one stays. @default prints the message */
  readonly onError?: (error: Error) => void;
}

const DEBOUNCE_DELAY = 40;

/** A file's text, and its encoding if that is a guess. `refuse` may throw another error for one of reading. */
export function readSource(path: string, refuse?: (error: unknown) => never): { text: string; guess?: string } {
  try {
    const { text, encoding, isEncodingGuessed } = readDecodedFileSync(path);
    return { text, guess: isEncodingGuessed ? encoding : undefined };
  } catch (error) {
    refuse?.(error);
    throw error;
  }
}

/** What `parse` makes of a file. The first load is part of the render, so no frame shows without it, and it throws. */
export function useSourceFile<Value>(
  src: string | URL | undefined,
  parse: (text: string, path: string) => Value,
  { watch: isWatching, onError }: WatchProps,
  refuse?: (error: unknown) => never,
): Value | undefined {
  const path = src instanceof URL ? fileURLToPath(src) : src;
  const { write } = useStderr();
  const first = useMemo(() => {
    if (path === undefined) return undefined;
    const file = readSource(path, refuse);
    return { ...file, path, anchored: anchorPath(path), value: parse(file.text, path) };
  }, [path]);
  const [saved, setSaved] = useState<{ from: typeof first; text: string; guess?: string; value: Value }>();
  const shown = saved && saved.from === first ? saved : first;
  const report = onError ?? ((error: Error) => write(`${error.message}\n`));
  const latest = useLatest({ parse, report, text: shown?.text });

  const guess = shown?.guess;
  useEffect(() => {
    if (path !== undefined && guess) write(`${guessedEncoding(path, guess)}\n`);
  }, [path, guess, write]);

  useEffect(() => {
    if (!isWatching || first === undefined) return undefined;
    let seen = latest.current.text;
    let lastFailure: string | undefined;
    const watcher = new FileWatcher(() => {
      const before = seen;
      try {
        seen = undefined;
        const file = readSource(first.anchored, refuse);
        seen = file.text;
        lastFailure = undefined;
        if (seen !== before) setSaved({ ...file, from: first, value: latest.current.parse(seen, first.path) });
      } catch (error) {
        // A file that stays away is reported once, however much goes on around it.
        if ((error as Error).message !== lastFailure) latest.current.report(error as Error);
        lastFailure = (error as Error).message;
      }
    }, DEBOUNCE_DELAY);
    watcher.add(first.anchored);
    return () => watcher.close();
  }, [first, isWatching, latest]);

  return shown?.value;
}
