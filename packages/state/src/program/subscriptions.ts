import { toError } from '@tessera/support';
import { isStream, readStream } from '../tasks/read-stream.js';
import type { Failure } from './program.js';
import type { Source, Subscription } from './subscription.js';

/** Gives the source for one that a subscription only names, or nothing if its events are fed in by key. */
export type SourceSupplier = (
  named: Exclude<Subscription<unknown>['source'], Source<never>>,
) => Source<unknown> | undefined;

interface Running<Message> {
  /** All that were declared with this key. They share one source. */
  declared: Subscription<Message>[];
  readonly controller: AbortController;
  receive?: (data: unknown) => void;
  flush?: () => Promise<void> | undefined;
  /** Whether it has failed, or its stream has come to its end. */
  hasEnded?: boolean;
}

/** A source that is no longer declared or heard, and stays for the sends of the update that has dropped it. */
interface Leaving<Message> {
  readonly key: string;
  readonly running: Running<Message>;
  sendsLeft: number;
}

const isThenable = (value: unknown): boolean => typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Keeps the sources running that a program's model asks for. */
export class Subscriptions<Message> {
  readonly #running = new Map<string, Running<Message>>();
  readonly #leaving = new Set<Leaving<Message>>();
  /** The sources that have been stopped, and are still sending what they were given. */
  readonly flushing = new Set<Promise<void>>();

  constructor(
    readonly supply: SourceSupplier,
    readonly dispatch: (message: Message | Failure) => void,
    /** Hears of what a stopped source could not send. */
    readonly undelivered: (failure: Failure) => void,
  ) {}

  get keys(): string[] {
    return [...this.#running.keys()];
  }

  /**
   * One that has failed or ended stays stopped until its key goes and comes again. A pause stops all the others.
   * One that goes first gets the sends that `sendsTo` announces, unless the result is called before they come.
   */
  update(declared: readonly Subscription<Message>[], isPaused: boolean, sendsTo: readonly string[] = []): () => void {
    const leaving: Leaving<Message>[] = [];
    for (const [key, running] of this.#running) {
      const same = declared.filter((each) => each.key === key);
      if (same.length > 0) running.declared = same;
      if (same.length > 0 && (running.hasEnded || !isPaused)) continue;
      this.#running.delete(key);
      const sendsLeft = sendsTo.filter((each) => each === key).length;
      if (sendsLeft > 0) leaving.push({ key, running, sendsLeft });
      else this.#stop(key, running);
    }
    for (const each of leaving) this.#leaving.add(each);
    for (const { key, source } of declared) {
      if (isPaused || this.#running.has(key)) continue;
      const running = { declared: declared.filter((each) => each.key === key), controller: new AbortController() };
      this.#running.set(key, running);
      void this.#start(key, running, typeof source === 'function' ? (source as Source<unknown>) : this.supply(source));
    }
    return () => this.#release(leaving);
  }

  stopAll(): void {
    this.update([], false);
    this.#release(this.#leaving);
  }

  emit(key: string, event: unknown): void {
    const running = this.#running.get(key);
    if (running === undefined || running.controller.signal.aborted) return;
    for (const { toMessage } of running.declared) {
      let message: Message | Failure | undefined;
      try {
        message = toMessage(event as never);
      } catch (error) {
        message = { type: 'failure', error: toError(error), key };
      }
      if (message !== undefined) this.dispatch(message);
    }
  }

  send(key: string, data: unknown): void {
    const leaving = [...this.#leaving].find((each) => each.key === key);
    const running = this.#running.get(key) ?? leaving?.running;
    if (!running?.receive || running.controller.signal.aborted)
      throw new Error(`No running subscription with the key "${key}" takes data.`);
    running.receive(data);
    if (leaving && --leaving.sendsLeft === 0) this.#release([leaving]);
  }

  #release(leaving: Iterable<Leaving<Message>>): void {
    for (const each of leaving) if (this.#leaving.delete(each)) this.#stop(each.key, each.running);
  }

  #stop(key: string, { controller, flush }: Running<Message>): void {
    const flushed = flush?.()
      ?.catch((error) => this.undelivered({ type: 'failure', error: toError(error), key }))
      .finally(() => {
        this.flushing.delete(flushed as Promise<void>);
        controller.abort();
      });
    if (flushed) this.flushing.add(flushed);
    else controller.abort();
  }

  async #start(key: string, running: Running<Message>, source: Source<unknown> | undefined): Promise<void> {
    const { signal } = running.controller;
    const emit = (event: unknown): void => (this.#running.get(key) === running ? this.emit(key, event) : undefined);
    const report = (error: unknown): void => this.dispatch({ type: 'failure', error: toError(error), key });
    const fail = (error: unknown): void => {
      if (signal.aborted) return;
      running.hasEnded = true;
      running.controller.abort();
      if (this.#running.get(key) === running) report(error);
    };
    const onSend = (receive: (data: unknown) => void): void => {
      running.receive = receive;
    };
    const onFlush = (flush: Running<Message>['flush']): void => {
      running.flush = flush;
    };
    const latestOptions = (): unknown => running.declared[0].options;
    try {
      const started = source?.({ emit, fail, signal, onSend, onFlush, latestOptions });
      const result = isThenable(started) ? await started : started;
      if (typeof result === 'function') {
        const stop = (): void => void (async () => result())().catch(report);
        if (signal.aborted) stop();
        else signal.addEventListener('abort', stop);
      } else if (isStream(result)) {
        await readStream(result, signal, emit, running.declared[0]?.bytes);
        running.hasEnded = true;
      }
    } catch (error) {
      fail(error);
    }
  }
}
