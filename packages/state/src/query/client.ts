import { environmentManager, QueryClient, timeoutManager } from '@tanstack/react-query';
import type { AppProps } from '@tessera/react';

let isConfigured = false;

/** Without a `window`, TanStack Query takes itself to be on a server, where it never retries, polls or forgets. */
export function configureForTerminal(): void {
  if (isConfigured) return;
  isConfigured = true;
  environmentManager.setIsServer(() => false);
  // Its timers last for minutes, and must not keep a process that has finished.
  timeoutManager.setTimeoutProvider<NodeJS.Timeout>({
    setTimeout: (callback, delay) => setTimeout(callback, delay).unref(),
    setInterval: (callback, delay) => setInterval(callback, delay).unref(),
    clearTimeout,
    clearInterval,
  });
}

const clients = new WeakMap<AppProps, QueryClient>();

/** Each app has a client of its own, so that tests share no cache. */
export function clientOf(app: AppProps): QueryClient {
  const client = clients.get(app) ?? new QueryClient();
  clients.set(app, client);
  return client;
}
