import { Server } from 'node:net';
import { MessagePort } from 'node:worker_threads';

// These are taken before the virtual clock replaces them.
const realNow = performance.now.bind(performance);
const realTimeout = setTimeout;

/** The milliseconds after which work counts as going on for good, as a shell or a connection does. */
const PATIENCE = 2000;

/** Node's lists of what is under way. Unlike `getActiveResourcesInfo`, they tell one socket from another. */
const active = process as unknown as Record<'_getActiveHandles' | '_getActiveRequests', () => object[]>;

export const sleepReally = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => realTimeout(resolve, milliseconds));

const onlyListens = (resource: object): boolean =>
  resource instanceof Server || /Watcher$/.test(resource.constructor?.name ?? '');

/** What a process waits for in real time: files, modules, child processes and the network. */
export class OutsideWork {
  readonly #own: Set<object>;
  readonly #threadPatience: number;
  readonly #lasting = new WeakSet<object>();
  /** Whether new work has followed on old for longer than anyone should wait. */
  #isRestless = false;

  /**
   * @param own The streams that are no work of the program's.
   * @param timeout How long a thread is waited for. On a busy machine the highlighter takes seconds, but it does end.
   */
  constructor(own: object[], timeout: number) {
    this.#threadPatience = Math.max(PATIENCE, timeout);
    this.#own = new Set(own);
  }

  /** Whether something can happen that is not a timer or a key. */
  get isUnderWay(): boolean {
    return this.#resources().length > 0;
  }

  /**
   * Waits until the work that has begun is done, so that it takes no time on the app's clock however fast the machine
   * is. `flush` lets the program deal with the results. While `mustFinish` holds, there is no limit.
   */
  async finish(flush: () => Promise<void>, mustFinish: () => boolean): Promise<void> {
    let start = realNow();
    for (;;) {
      await flush();
      const fresh = this.#resources().filter((each) => !this.#lasting.has(each) && !onlyListens(each));
      if (mustFinish()) start = realNow();
      const patience = fresh.some((each) => each instanceof MessagePort) ? this.#threadPatience : PATIENCE;
      this.#isRestless = fresh.length > 0 && (this.#isRestless || realNow() - start > patience);
      if (this.#isRestless) for (const each of fresh) this.#lasting.add(each);
      if (fresh.length === 0 || this.#isRestless) return;
      await sleepReally(1);
    }
  }

  #resources(): object[] {
    return [...active._getActiveHandles(), ...active._getActiveRequests()].filter((each) => !this.#own.has(each));
  }
}
