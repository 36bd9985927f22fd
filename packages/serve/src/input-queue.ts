import type { Size } from './client.js';

const ESC = 0x1b;
/** Each key is committed by itself, so this bounds how long one client keeps the thread. */
const SLICE_BYTES = 128;
/** Past this many slices, the client is not read until all have been handled. */
const MAX_WAITING = 512;
/** A client may run this far ahead of its rate, in milliseconds. */
const BURST = 1000;
/** A client that never stops sending gets one part in this many of the thread's time. */
const TIME_SHARE = 2;

export interface InputHooks {
  deliver(input: Buffer | Size): void;
  pause(): void;
  resume(): void;
}

/** Hands a client's input to its app, whole and in order, at a pace that leaves time for the other apps. */
export class InputQueue {
  #waiting: (Buffer | Size)[] = [];
  /** When what has been delivered is paid for. */
  #readyAt = Number.NEGATIVE_INFINITY;
  #cancel: (() => void) | undefined;
  #isPaused = false;
  #isStopped = false;

  /** @param rate In bytes a second. */
  constructor(
    readonly rate: number,
    readonly hooks: InputHooks,
  ) {}

  add(input: Buffer | Size): void {
    if (this.#isStopped) return;
    const waiting = this.#waiting;
    const last = waiting.at(-1);
    if (!Buffer.isBuffer(input)) {
      // Of several sizes in a row, only the last matters.
      if (last && !Buffer.isBuffer(last)) waiting.pop();
      waiting.push(input);
    } else if (Buffer.isBuffer(last) && last.length + input.length <= SLICE_BYTES && last.at(-1) !== ESC) {
      // Keys that have had to wait share a frame, so the app catches up.
      waiting[waiting.length - 1] = Buffer.concat([last, input]);
    } else {
      for (let start = 0, end = 0; start < input.length; start = end) {
        // A slice that ended with ESC could pass for the Escape key.
        end = start + SLICE_BYTES + (input[start + SLICE_BYTES - 1] === ESC ? 1 : 0);
        waiting.push(input.subarray(start, end));
      }
    }
    if (waiting.length > MAX_WAITING && !this.#isPaused) {
      this.#isPaused = true;
      this.hooks.pause();
    }
    if (this.#cancel === undefined) this.#next();
  }

  stop(): void {
    this.#isStopped = true;
    this.#cancel?.();
    this.#waiting = [];
    this.#resume();
  }

  readonly #next = (): void => {
    this.#cancel = undefined;
    const start = performance.now();
    if (this.#waiting.length === 0) {
      this.#resume();
    } else if (start < this.#readyAt) {
      const timer = setTimeout(this.#next, this.#readyAt - start);
      this.#cancel = () => clearTimeout(timer);
    } else {
      const immediate = setImmediate(this.#next);
      this.#cancel = () => clearImmediate(immediate);
      const input = this.#waiting.shift() as Buffer | Size;
      this.hooks.deliver(input);
      const byRate = Buffer.isBuffer(input) ? (1000 * input.length) / this.rate : 0;
      // One slow key, such as one that loads a module, must not hold up the next.
      const byTime = Math.min((performance.now() - start) * TIME_SHARE, BURST);
      this.#readyAt = Math.max(this.#readyAt, start - BURST) + Math.max(byRate, byTime);
    }
  };

  #resume(): void {
    if (!this.#isPaused) return;
    this.#isPaused = false;
    this.hooks.resume();
  }
}
