import * as tanstack from '@tanstack/react-query';
import { PendingWork } from './pending-work.js';

let isConfigured = false;

/** Without a `window`, TanStack Query takes itself to be on a server, where it never retries, polls or forgets. */
function configureForTerminal(): void {
  if (isConfigured) return;
  isConfigured = true;
  tanstack.environmentManager.setIsServer(() => false);
  // If timers have been set already, it warns that another provider may not be able to clear them. This one can.
  const { error } = console;
  console.error = () => {};
  try {
    tanstack.timeoutManager.setTimeoutProvider<NodeJS.Timeout>({
      // Most of these only make data stale or forget it. `PendingWork` holds the process for those of retries.
      setTimeout: (callback, delay) => setTimeout(callback, delay).unref(),
      // There is one of these for as long as a mounted query polls.
      setInterval: (callback, delay) => setInterval(callback, delay),
      clearTimeout: (timer) => clearTimeout(timer),
      clearInterval: (timer) => clearInterval(timer),
    });
  } finally {
    console.error = error;
  }
}

const works = new WeakMap<tanstack.QueryClient, PendingWork>();

/** What a client has under way. The first call makes the client fit for a terminal. */
export function workOf(client: tanstack.QueryClient): PendingWork {
  let work = works.get(client);
  if (work === undefined) {
    configureForTerminal();
    // A client that was made by TanStack's own class may have timers from before, which would keep the process.
    for (const query of client.getQueryCache().getAll())
      if (query.getObserversCount() === 0) (query as unknown as { scheduleGc?(): void }).scheduleGc?.();
    work = new PendingWork(client);
    works.set(client, work);
  }
  return work;
}

/** TanStack Query's `QueryClient`. It also works before any app has begun, as for `prefetchQuery`. */
export type QueryClient = tanstack.QueryClient;

// Unlike a subclass, this leaves `instanceof` true for all clients.
/** TanStack Query's `QueryClient`. It also works before any app has begun, as for `prefetchQuery`. */
export const QueryClient: typeof tanstack.QueryClient = new Proxy(tanstack.QueryClient, {
  construct(target, args, newTarget): QueryClient {
    const client: QueryClient = Reflect.construct(target, args, newTarget);
    workOf(client);
    return client;
  },
});

/** The timer that forgets an entry would keep all the data of an app that has ended, for five minutes by default. */
function stopGcTimer(entry: object): void {
  const removable = entry as { gcTime: number; scheduleGc?(): void };
  removable.gcTime = Number.POSITIVE_INFINITY;
  removable.scheduleGc?.();
}

const ownClients = new WeakMap<AbortSignal, QueryClient>();

/** Each app, known by its exit signal, has a client of its own, so that tests share no cache. */
export function clientOf(exit: AbortSignal): QueryClient {
  const known = ownClients.get(exit);
  if (known) return known;
  const client = new QueryClient();
  ownClients.set(exit, client);
  // As under a provider, it resumes what is paused when it is online again.
  client.mount();
  exit.addEventListener('abort', () => {
    client.unmount();
    void client.cancelQueries({ predicate: ({ state }) => state.fetchFailureCount > 0 });
    for (const entry of [...client.getQueryCache().getAll(), ...client.getMutationCache().getAll()]) stopGcTimer(entry);
  });
  return client;
}
