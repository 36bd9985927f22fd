import { MAX_TIMER_DELAY } from '@tessera/support';

/** The source of time for frames, animations and timeouts. Tests give an app one that they move by hand. */
export interface Clock {
  /** Milliseconds since some fixed moment. It never goes back. */
  now(): number;
  /** Calls back once, after a delay in milliseconds. The result cancels that. With `keepsAlive: false`, the process may end first. */
  setTimeout(callback: () => void, delay: number, options?: { readonly keepsAlive?: boolean }): () => void;
}

export const systemClock: Clock = {
  now: () => performance.now(),
  setTimeout(callback, delay, options) {
    const timer = setTimeout(callback, Math.min(Math.ceil(delay), MAX_TIMER_DELAY));
    if (options?.keepsAlive === false) timer.unref();
    return () => clearTimeout(timer);
  },
};

const SETTLED = Promise.resolve();

/** Runs a callback as a microtask. Node's `queueMicrotask` makes an `AsyncResource` each time, and every frame needs two. */
export const scheduleMicrotask = (callback: () => void): void => void SETTLED.then(callback);

/** Timers round to milliseconds, so one that fires this much early is on time. */
export const TIMER_TOLERANCE = 1;
