import * as tanstack from '@tanstack/react-query';
import { useExitSignal, useTerminalFocus } from '@tessera/react';
import { use, useCallback, useEffect, useRef } from 'react';
import { clientOf, workOf } from './client.js';

/** The cache that the queries here use: that of a `QueryClientProvider`, or else the app's own. */
export function useQueryClient(): tanstack.QueryClient {
  return useClient(undefined);
}

function useClient(given: tanstack.QueryClient | undefined): tanstack.QueryClient {
  const exit = useExitSignal();
  const client = given ?? use(tanstack.QueryClientContext) ?? clientOf(exit);
  workOf(client).usedBy(exit);
  return client;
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
  const client = useClient(given);
  const result = tanstack.useMutation(options, client);
  const mutateAsync = useCallback<typeof result.mutateAsync>(
    (...args) => workOf(client).settled(result.mutateAsync(...args)),
    [client, result.mutateAsync],
  );
  return { ...result, mutateAsync };
};
