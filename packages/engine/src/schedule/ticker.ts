import { type Clock, TIMER_TOLERANCE } from './clock.js';

interface Subscription {
  readonly callback: (now: number) => void;
  readonly interval: number;
  due: number;
}

/** Runs all of an app's animations from one timer, so that those which fall due together make one frame. */
export class Ticker {
  readonly #subscriptions = new Set<Subscription>();
  #cancelTimer: (() => void) | undefined;
  #timerDue = Number.POSITIVE_INFINITY;

  /** @param batch Runs the callbacks of one tick. */
  constructor(
    readonly clock: Clock,
    readonly batch: (work: () => void) => void,
  ) {}

  /** Calls back every `interval` milliseconds, without drift. Ticks that have been missed are skipped. */
  every(interval: number, callback: (now: number) => void): () => void {
    const period = Math.max(1, interval || 0);
    const subscription = { callback, interval: period, due: this.clock.now() + period };
    this.#subscriptions.add(subscription);
    if (subscription.due < this.#timerDue) this.#wakeAt(subscription.due);
    return () => {
      this.#subscriptions.delete(subscription);
      if (this.#subscriptions.size === 0) this.#wakeAt(Number.POSITIVE_INFINITY);
    };
  }

  #wakeAt(due: number): void {
    this.#cancelTimer?.();
    this.#timerDue = due;
    this.#cancelTimer = Number.isFinite(due)
      ? this.clock.setTimeout(() => this.#tick(), Math.max(0, due - this.clock.now()))
      : undefined;
  }

  #tick(): void {
    const now = this.clock.now();
    this.batch(() => {
      for (const subscription of [...this.#subscriptions]) {
        const { due, interval } = subscription;
        if (due >= now + TIMER_TOLERANCE || !this.#subscriptions.has(subscription)) continue;
        subscription.due += interval * (1 + Math.max(0, Math.floor((now - due) / interval)));
        subscription.callback(Math.max(now, due));
      }
    });
    let next = Number.POSITIVE_INFINITY;
    for (const { due } of this.#subscriptions) next = Math.min(next, due);
    this.#wakeAt(next);
  }
}
