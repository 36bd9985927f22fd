import {
  type Mutation,
  type MutationCacheNotifyEvent,
  onlineManager,
  type Query,
  type QueryCacheNotifyEvent,
  type QueryClient,
} from '@tanstack/react-query';
import { holdProcess } from '../hold-process.js';

/**
 * Holds the process for a client's queries and mutations, and settles those that it stops holding it for. A request
 * holds the process by itself, but the wait for a retry does not.
 */
export class PendingWork {
  /** The exit signals of the running apps that use the client. */
  readonly #apps = new Set<AbortSignal>();
  readonly #queries = new Set<Query>();
  /** Queries whose last component went in mid-fetch. TanStack sits out their delay, but does not try them again. */
  readonly #abandoned = new WeakSet<Query>();
  readonly #mutations = new Set<Mutation>();
  readonly #rejections = new Set<(error: Error) => void>();
  #release: (() => void) | undefined;

  constructor(readonly client: QueryClient) {
    const [queries, mutations] = [client.getQueryCache(), client.getMutationCache()];
    for (const query of queries.getAll()) this.#noteQuery(query);
    for (const mutation of mutations.getAll()) if (mutation.state.failureCount > 0) this.#noteMutation(mutation);
    queries.subscribe((event) => this.#queryChanged(event));
    mutations.subscribe((event) => this.#mutationChanged(event));
  }

  usedBy(exit: AbortSignal): void {
    if (exit.aborted || this.#apps.has(exit)) return;
    this.#apps.add(exit);
    exit.addEventListener('abort', () => this.#appEnded(exit));
    this.#update();
  }

  /** The result of a mutation, which rejects if the app ends while that waits to be online. TanStack's would never settle. */
  settled<Result>(result: Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#rejections.add(reject);
      void result.then(resolve, reject).then(() => this.#rejections.delete(reject));
    });
  }

  #queryChanged(event: QueryCacheNotifyEvent): void {
    const query = event.query as Query;
    const isTriedAgain = event.type === 'updated' && (event.action.type === 'fetch' || event.action.type === 'failed');
    if (event.type === 'observerRemoved' && query.getObserversCount() === 0) this.#abandoned.add(query);
    else if (event.type === 'observerAdded' || isTriedAgain) this.#abandoned.delete(query);
    this.#noteQuery(query);
  }

  #noteQuery(query: Query): void {
    const { fetchStatus, fetchFailureCount } = query.state;
    const isAwaited = query.getObserversCount() > 0 || (fetchFailureCount > 0 && !this.#abandoned.has(query));
    // A query that has been removed is cancelled, though its state does not say so.
    const isCached = this.client.getQueryCache().get(query.queryHash) === query;
    if (fetchStatus === 'fetching' && isAwaited && isCached) this.#queries.add(query);
    else this.#queries.delete(query);
    this.#update();
  }

  #mutationChanged(event: MutationCacheNotifyEvent): void {
    if (event.type === 'updated') this.#noteMutation(event.mutation as Mutation);
  }

  #noteMutation(mutation: Mutation): void {
    if (mutation.state.status === 'pending') this.#mutations.add(mutation);
    else this.#mutations.delete(mutation);
    this.#update();
    this.#rejectStranded();
  }

  #appEnded(exit: AbortSignal): void {
    this.#apps.delete(exit);
    if (this.#apps.size > 0) return;
    void this.client.cancelQueries({
      predicate: (query) =>
        query.state.fetchStatus === 'paused' || (this.#abandoned.has(query) && query.state.fetchFailureCount > 0),
    });
    this.#update();
    this.#rejectStranded();
  }

  #rejectStranded(): void {
    const isStranded = (): boolean =>
      this.#apps.size === 0 &&
      this.#mutations.size > 0 &&
      !onlineManager.isOnline() &&
      [...this.#mutations].every(({ state }) => state.isPaused);
    if (!isStranded()) return;
    // A mutation that has just ended settles its own promise first.
    setImmediate(() => {
      if (!isStranded()) return;
      const message = 'The app ended while the mutation waited to be online.';
      // Nobody awaits a plain `mutate`, so only a warning can say that it was not sent.
      if (this.#mutations.size > this.#rejections.size) process.emitWarning(`${message} It was not sent.`);
      for (const reject of this.#rejections) reject(new Error(message));
      this.#rejections.clear();
      this.#mutations.clear();
    });
  }

  #update(): void {
    if (this.#queries.size > 0 || this.#awaitsMutation()) this.#release ??= holdProcess();
    else {
      this.#release?.();
      this.#release = undefined;
    }
  }

  /** What the user has asked to be written is still retried after the app has ended. */
  #awaitsMutation(): boolean {
    if (this.#apps.size > 0) return this.#mutations.size > 0;
    return [...this.#mutations].some(({ state }) => state.failureCount > 0 && !state.isPaused);
  }
}
