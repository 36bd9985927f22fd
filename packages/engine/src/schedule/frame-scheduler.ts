import { type Clock, scheduleMicrotask, TIMER_TOLERANCE } from './clock.js';

/** Decides when to draw: at once after a pause, and at most once an interval in a burst. It has no timer when idle. */
export class FrameScheduler {
  #wanted = false;
  #queued = false;
  #lastFrame = Number.NEGATIVE_INFINITY;
  #cancelTimer: (() => void) | undefined;

  /** @param canDraw While this is false frames are skipped. Call `resume` when it may have become true. */
  constructor(
    readonly clock: Clock,
    readonly interval: number,
    readonly draw: () => void,
    readonly canDraw: () => boolean,
  ) {}

  /** Asks for a frame, after whatever else the present task changes. */
  request(): void {
    this.#wanted = true;
    if (this.#queued || this.#cancelTimer) return;
    this.#queued = true;
    scheduleMicrotask(() => {
      this.#queued = false;
      this.resume();
    });
  }

  /** Draws the frame that has been asked for if it is due, and otherwise waits until it is. */
  resume(): void {
    if (!this.#wanted || this.#cancelTimer) return;
    const wait = this.#lastFrame + this.interval - this.clock.now();
    if (wait < TIMER_TOLERANCE) this.flush();
    else this.#cancelTimer = this.clock.setTimeout(() => this.flush(), wait);
  }

  /** Draws the frame that has been asked for, due or not. */
  flush(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    if (!this.#wanted || !this.canDraw()) return;
    this.#wanted = false;
    // A frame that is only a little off the beat keeps it. Timers are late, and the rate would otherwise fall short.
    const now = this.clock.now();
    const due = this.#lastFrame + this.interval;
    this.#lastFrame = now > due - TIMER_TOLERANCE && now < due + this.interval / 4 ? due : now;
    this.draw();
  }

  get wanted(): boolean {
    return this.#wanted;
  }

  cancel(): void {
    this.#wanted = false;
    this.flush();
  }
}
