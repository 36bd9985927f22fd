import type { RenderOptions } from '@tessera/react';
import { MAX_TIMER_DELAY } from '@tessera/support';

/** The timers of all connections that are due, in order. */
const due = new Set<() => void>();
let isScheduled = false;

function runNext(): void {
  const [next] = due;
  due.delete(next);
  isScheduled = due.size > 0;
  if (isScheduled) setImmediate(runNext);
  next?.();
}

/**
 * The clock of served apps. Node runs all timers that are due before it reads a socket, so a key would wait for the
 * frames of all the apps that tick together. With one timer for each turn of the event loop, it waits for one.
 */
export const fairClock: NonNullable<RenderOptions['clock']> = {
  now: () => performance.now(),
  setTimeout(callback, delay, options) {
    // The same callback may be waiting twice.
    const run = (): void => callback();
    const onDue = (): void => {
      due.add(run);
      if (!isScheduled) setImmediate(runNext);
      isScheduled = true;
    };
    const timer = setTimeout(onDue, Math.min(Math.ceil(delay), MAX_TIMER_DELAY));
    if (options?.keepsAlive === false) timer.unref();
    return () => {
      clearTimeout(timer);
      due.delete(run);
    };
  },
};
