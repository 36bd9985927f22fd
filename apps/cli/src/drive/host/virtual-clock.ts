import { AsyncResource } from 'node:async_hooks';
import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers';
import promises from 'node:timers/promises';
import { promisify } from 'node:util';
import { MAX_TIMER_DELAY } from '@tessera/support';

/** A program that reads the time this often without its moving is taken to wait for it in a loop. */
const READS_OF_A_SPIN = 100_000;
/** The milliseconds that each further read then takes. */
const SPIN_STEP = 0.01;

/** Stands in for Node's `Timeout`. */
class Timer {
  due = 0;
  #isReferenced = true;

  constructor(
    readonly clock: VirtualClock,
    readonly id: number,
    readonly callback: () => void,
    readonly delay: number,
    readonly repeats: boolean,
  ) {}

  hasRef(): boolean {
    return this.#isReferenced;
  }

  ref(): this {
    this.#isReferenced = true;
    this.clock.holdProcess();
    return this;
  }

  unref(): this {
    this.#isReferenced = false;
    this.clock.holdProcess();
    return this;
  }

  refresh(): this {
    this.clock.schedule(this);
    return this;
  }

  close(): this {
    this.clock.cancel(this);
    return this;
  }

  [Symbol.toPrimitive](): number {
    return this.id;
  }

  [Symbol.dispose](): void {
    this.close();
  }
}

/** The time of a whole process, which only moves when it is told to: its timers, `Date` and `performance.now`. */
export class VirtualClock {
  time = 0;
  /** In the order of scheduling, which decides between those that are due together. */
  readonly #timers = new Map<number, Timer>();
  readonly #cancelled = new WeakSet<Timer>();
  /** A real timer, which keeps the process alive for as long as one of these would. */
  readonly #holder = setInterval(() => {}, MAX_TIMER_DELAY).unref();
  #lastId = 0;
  #reads = 0;

  /** When the next timer is due. */
  get nextDue(): number {
    return this.#next()?.due ?? Number.POSITIVE_INFINITY;
  }

  /** Moves on to a time that is not past `nextDue`, and fires one timer if it is due. */
  moveTo(time: number): void {
    this.time = Math.max(this.time, time);
    this.#reads = 0;
    const timer = this.#next();
    if (timer === undefined || timer.due > this.time) return;
    this.#timers.delete(timer.id);
    if (timer.repeats) this.schedule(timer);
    this.holdProcess();
    timer.callback();
  }

  schedule(timer: Timer): void {
    if (this.#cancelled.has(timer)) return;
    timer.due = this.time + timer.delay;
    this.#timers.delete(timer.id);
    this.#timers.set(timer.id, timer);
    this.holdProcess();
  }

  cancel(timer: Timer): void {
    this.#cancelled.add(timer);
    this.#timers.delete(timer.id);
    this.holdProcess();
  }

  holdProcess(): void {
    this.#holder.unref();
    for (const timer of this.#timers.values()) if (timer.hasRef()) return void this.#holder.ref();
  }

  /** Takes the place of the process's own time, with `Date` starting at a moment. */
  install(date: number): void {
    this.#replaceTimers();
    this.#replaceReadings(date);
    syncBuiltinESMExports();
  }

  #next(): Timer | undefined {
    let first: Timer | undefined;
    for (const timer of this.#timers.values()) if (first === undefined || timer.due < first.due) first = timer;
    return first;
  }

  #read(): number {
    if (++this.#reads > READS_OF_A_SPIN) this.time += SPIN_STEP;
    return this.time;
  }

  #replaceTimers(): void {
    const starter =
      (repeats: boolean) =>
      (callback: (...args: unknown[]) => void, delay?: number, ...args: unknown[]): Timer => {
        if (typeof callback !== 'function') throw new TypeError('The "callback" argument must be of type function.');
        const wait = Number(delay) >= 1 && Number(delay) <= MAX_TIMER_DELAY ? Math.trunc(Number(delay)) : 1;
        const run = AsyncResource.bind(() => callback.apply(timer, args));
        const timer: Timer = new Timer(this, ++this.#lastId, run, wait, repeats);
        this.schedule(timer);
        return timer;
      };
    const start = starter(false);
    const clearReal = clearTimeout;
    const clear = (given: unknown): void => {
      const timer = given instanceof Timer ? given : typeof given !== 'object' && this.#timers.get(Number(given));
      if (timer) this.cancel(timer);
      else clearReal(given as NodeJS.Timeout);
    };
    const sleep = (delay?: number, value?: unknown, options: { signal?: AbortSignal; ref?: boolean } = {}) =>
      new Promise((resolve, reject) => {
        const { signal, ref = true } = options;
        const abort = (): void => {
          timer.close();
          const error = new Error('The operation was aborted', { cause: signal?.reason });
          reject(Object.assign(error, { name: 'AbortError', code: 'ABORT_ERR' }));
        };
        const timer = start(() => {
          signal?.removeEventListener('abort', abort);
          resolve(value);
        }, delay);
        if (!ref) timer.unref();
        if (signal?.aborted) abort();
        else signal?.addEventListener('abort', abort, { once: true });
      });
    async function* repeat(...args: Parameters<typeof sleep>): AsyncGenerator<unknown> {
      for (;;) yield await sleep(...args);
    }

    Object.assign(start, { [promisify.custom]: sleep });
    for (const owner of [globalThis, timers])
      Object.assign(owner, {
        setTimeout: start,
        setInterval: starter(true),
        clearTimeout: clear,
        clearInterval: clear,
      });
    Object.assign(promises, { setTimeout: sleep, setInterval: repeat });
    Object.assign(promises.scheduler, { wait: (delay: number, options?: object) => sleep(delay, undefined, options) });
    AbortSignal.timeout = (delay) => {
      const controller = new AbortController();
      const reason = new DOMException('The operation was aborted due to timeout', 'TimeoutError');
      start(() => controller.abort(reason), delay).unref();
      return controller.signal;
    };
  }

  #replaceReadings(date: number): void {
    const now = (): number => Math.floor(date + this.#read());
    Date.now = now;
    globalThis.Date = new Proxy(Date, {
      construct: (real, args, target) => Reflect.construct(real, args.length > 0 ? args : [now()], target),
      apply: (real) => new real(now()).toString(),
    });
    Date.prototype.constructor = Date;
    performance.now = () => this.#read();
    process.uptime = () => this.#read() / 1000;
    const bigint = (): bigint => BigInt(Math.round(this.#read() * 1e6));
    const hrtime = ([seconds, nanoseconds] = [0, 0]): [number, number] => {
      const passed = Number(bigint()) - seconds * 1e9 - nanoseconds;
      return [Math.floor(passed / 1e9), passed % 1e9];
    };
    process.hrtime = Object.assign(hrtime, { bigint });
  }
}
