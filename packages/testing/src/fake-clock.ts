import type { Clock } from '@tessera/react';

interface Timer {
  readonly due: number;
  readonly callback: () => void;
}

/** A clock that only moves when it is told to. */
export class FakeClock implements Clock {
  #time = 0;
  readonly #timers = new Set<Timer>();

  now(): number {
    return this.#time;
  }

  setTimeout(callback: () => void, delay: number): () => void {
    const timer = { due: this.#time + delay, callback };
    this.#timers.add(timer);
    return () => void this.#timers.delete(timer);
  }

  get pendingTimers(): number {
    return this.#timers.size;
  }

  /** Moves on, firing the timers on the way in order, and waits for `afterEach` after each. */
  async advance(milliseconds: number, afterEach: () => Promise<void>): Promise<void> {
    const end = this.#time + milliseconds;
    for (;;) {
      const [next] = [...this.#timers].filter(({ due }) => due <= end + 1e-6).sort((a, b) => a.due - b.due);
      if (next === undefined) break;
      this.#timers.delete(next);
      this.#time = Math.max(this.#time, next.due);
      next.callback();
      await afterEach();
    }
    this.#time = Math.max(this.#time, end);
  }
}
