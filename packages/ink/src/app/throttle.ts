import { systemClock } from '../core.js';

/**
 * Spaces frames as Ink does: the first after a pause is drawn at once, and of those that follow, the last. It reads
 * `Date`, since some fake timers, such as those of `node:test`, leave `performance` running.
 */
export class Throttle {
  #isWanted = false;
  #askedAt = Number.NEGATIVE_INFINITY;
  #drawnAt = Number.NEGATIVE_INFINITY;
  #cancelTimer: (() => void) | undefined;

  constructor(
    readonly interval: number,
    readonly draw: () => void,
  ) {}

  request(): void {
    const now = Date.now();
    const isDue = this.#waitAt(now) <= 0;
    this.#askedAt = now;
    this.#isWanted = true;
    if (isDue || !this.#cancelTimer) this.#lookAgainIn(this.interval);
    if (isDue) this.#drawIfWanted();
  }

  /** Draws the frame that has been asked for, due or not. */
  flush(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    this.#drawIfWanted();
  }

  cancel(): void {
    this.#isWanted = false;
    this.flush();
  }

  /** A clock that has been set back holds nothing up. */
  #waitAt(now: number): number {
    return now < this.#askedAt ? 0 : Math.min(this.#askedAt, this.#drawnAt) + this.interval - now;
  }

  #lookAgainIn(delay: number): void {
    this.#cancelTimer?.();
    this.#cancelTimer = systemClock.setTimeout(() => {
      const wait = this.#waitAt(Date.now());
      if (wait > 0 && this.#isWanted) this.#lookAgainIn(wait);
      else this.flush();
    }, delay);
  }

  #drawIfWanted(): void {
    if (!this.#isWanted) return;
    this.#isWanted = false;
    this.#drawnAt = Date.now();
    this.draw();
  }
}
