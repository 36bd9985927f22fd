import type { Clock } from 'tessera-tui';

const FRAME = 1000 / 60;

/** A clock that only moves when it is told to, by a fixed step. */
export function steppedClock(milliseconds = FRAME): Clock & { step(): void } {
  let now = 0;
  const timers = new Map<() => void, number>();
  return {
    now: () => now,
    setTimeout(callback, delay) {
      timers.set(callback, now + delay);
      return () => void timers.delete(callback);
    },
    step() {
      now += milliseconds;
      for (const [callback, due] of [...timers]) if (due < now + 1 && timers.delete(callback)) callback();
    },
  };
}
