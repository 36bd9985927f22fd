import type { Clock } from '@tessera/engine';
import { useMemo } from 'react';
import { useRuntime } from '../app/runtime.js';

/** The time of an app, which in a test only moves when the test says so. */
export interface AppClock extends Clock {
  /** Calls back every `interval` milliseconds, from the timer that all animations share. The result stops that. */
  setInterval(callback: () => void, interval: number): () => void;
  /** Calls back once as the next frame begins, so that any number of changes make one render. The result cancels that. */
  requestFrame(callback: () => void): () => void;
}

/** The app's clock, for timing that the hooks such as `useInterval` do not cover. */
export function useClock(): AppClock {
  const { ticker, display } = useRuntime();
  return useMemo(
    () => ({
      now: () => ticker.clock.now(),
      setTimeout: (callback, delay) => ticker.clock.setTimeout(() => ticker.batch(callback), delay),
      setInterval: (callback, interval) => ticker.every(interval, () => callback()),
      requestFrame: (callback) => display.beforeFrame(callback),
    }),
    [ticker, display],
  );
}
