import * as tanstack from '@tanstack/react-query';
import { useApp, useTerminalFocus } from '@tessera/react';
import { MAX_TIMER_DELAY } from '@tessera/support';
import { use, useEffect, useRef } from 'react';
import { clientOf, configureForTerminal } from './client.js';

/** The cache that the queries here use: that of a `QueryClientProvider`, or else the app's own. */
export function useQueryClient(): tanstack.QueryClient {
  configureForTerminal();
  const app = useApp();
  return use(tanstack.QueryClientContext) ?? clientOf(app);
}

function useClient(given: tanstack.QueryClient | undefined): tanstack.QueryClient {
  const client = useQueryClient();
  return given ?? client;
}

/** The timers of retries and polling do not hold the process, so a component that waits for one does. */
function useKeepAlive(isWaiting: boolean): void {
  useEffect(() => {
    const timer = isWaiting ? setInterval(() => {}, MAX_TIMER_DELAY) : undefined;
    return () => clearInterval(timer);
  }, [isWaiting]);
}

/** TanStack's own notion of focus is not used: it would stop the polling of a dashboard in a pane beside the active one. */
function useRefetchOnFocus(client: tanstack.QueryClient): void {
  const isFocused = useTerminalFocus();
  const wasFocused = useRef(isFocused);
  useEffect(() => {
    if (isFocused && !wasFocused.current) client.getQueryCache().onFocus();
    wasFocused.current = isFocused;
  }, [client, isFocused]);
}

function adapt<Hook>(useHook: Hook): Hook {
  return function useTerminalQuery(options: tanstack.UseQueryOptions, given?: tanstack.QueryClient) {
    const client = useClient(given);
    const result = (useHook as typeof tanstack.useQuery)(options, client);
    const { refetchInterval, queryHash } = client.defaultQueryOptions(options);
    const query = client.getQueryCache().get(queryHash);
    const interval = typeof refetchInterval === 'function' ? query && refetchInterval(query) : refetchInterval;
    useKeepAlive(result.isFetching || (result.isEnabled && Boolean(interval)));
    useRefetchOnFocus(client);
    return result;
  } as Hook;
}

/** TanStack Query's `useQuery`. It needs no provider, retries and polls, and refetches when the window regains the focus. */
export const useQuery: typeof tanstack.useQuery = adapt(tanstack.useQuery);

/** TanStack Query's `useInfiniteQuery`, made to work in a terminal as `useQuery` is. */
export const useInfiniteQuery: typeof tanstack.useInfiniteQuery = adapt(tanstack.useInfiniteQuery);

/** TanStack Query's `useMutation`. It needs no provider. */
export const useMutation: typeof tanstack.useMutation = (options, given) => {
  const result = tanstack.useMutation(options, useClient(given));
  useKeepAlive(result.isPending);
  return result;
};
