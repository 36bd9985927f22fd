import { useBackgroundEffect, useLatest, useUnmount } from '@tessera/react';
import { toError } from '@tessera/support';
import { useMemo, useRef, useState } from 'react';

/** How a task stands. */
export interface TaskState<Data> {
  readonly status: 'idle' | 'running' | 'done' | 'error' | 'cancelled';
  /** The result of the last run that succeeded. */
  readonly data: Data | undefined;
  readonly error: Error | undefined;
}

/** What `useTask` gives. */
export interface Task<Arguments extends unknown[], Data> extends TaskState<Data> {
  /** Starts it, and cancels the run before. It never rejects: if the run fails or is cancelled, the result is `undefined`. */
  readonly run: (...args: Arguments) => Promise<Data | undefined>;
  readonly cancel: () => void;
}

/** Async work that a key or a click starts. Its signal is aborted by `cancel`, by the next run, and when the component goes. */
export function useTask<Arguments extends unknown[], Data>(
  work: (signal: AbortSignal, ...args: Arguments) => Promise<Data>,
): Task<Arguments, Data> {
  const [state, setState] = useState<TaskState<Data>>({ status: 'idle', data: undefined, error: undefined });
  const latest = useLatest(work);
  const running = useRef<AbortController>(undefined);

  const controls = useMemo(() => {
    const cancel = (): void => {
      if (running.current === undefined) return;
      running.current.abort();
      running.current = undefined;
      setState((old) => ({ ...old, status: 'cancelled' }));
    };
    const run = async (...args: Arguments): Promise<Data | undefined> => {
      cancel();
      const controller = new AbortController();
      running.current = controller;
      setState((old) => ({ ...old, status: 'running', error: undefined }));
      const finish = (outcome: Partial<TaskState<Data>>): Data | undefined => {
        if (running.current !== controller) return undefined;
        running.current = undefined;
        setState((old) => ({ ...old, ...outcome }));
        return outcome.data;
      };
      const { signal } = controller;
      // Work that ignores its signal must not keep the caller waiting.
      const cancelled = new Promise<undefined>((resolve) => signal.addEventListener('abort', () => resolve(undefined)));
      try {
        return finish({ status: 'done', data: await Promise.race([latest.current(signal, ...args), cancelled]) });
      } catch (error) {
        return finish({ status: 'error', error: toError(error) });
      }
    };
    return { run, cancel };
  }, [latest]);

  useBackgroundEffect(() => controls.cancel, [controls]);
  // A run that began while the component was hidden has no effect to cancel it.
  useUnmount(controls.cancel);
  return { ...state, ...controls };
}
