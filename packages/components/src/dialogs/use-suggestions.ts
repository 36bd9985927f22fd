import { useClock, useLatest } from '@tessera/react';
import { useLayoutEffect, useState } from 'react';
import { type Option, type OptionItem, toOptionItem } from '../controls/option.js';
import { isPromiseLike, type MaybePromise, messageOf } from '../forms/validation.js';

/** Gives the options for a query. The signal aborts once they are no longer wanted. */
export type OptionSearch<Value = string> = (
  query: string,
  context: { readonly signal: AbortSignal },
) => MaybePromise<readonly Option<Value>[]>;

interface Answer<Value> {
  readonly query: string;
  readonly items: readonly OptionItem<Value>[];
  readonly error?: string;
}

/** The latest answer to a search, which is for an earlier query while another is awaited. Late ones are dropped. */
export function useSuggestions<Value>(
  query: string,
  search: OptionSearch<Value>,
  delay: number,
): Answer<Value> | undefined {
  const latest = useLatest(search);
  const [answer, setAnswer] = useState<Answer<Value>>();
  const [rested, setRested] = useState(query);
  const isDue = !(delay > 0) || rested === query;
  useLayoutEffect(() => {
    if (!isDue) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const found = (options: readonly Option<Value>[]): void => {
      if (!signal.aborted) setAnswer({ query, items: options.map(toOptionItem<Value>) });
    };
    const failed = (thrown: unknown): void => {
      if (!signal.aborted) setAnswer({ query, items: [], error: messageOf(thrown) });
    };
    try {
      const result = latest.current(query, { signal });
      if (isPromiseLike(result)) Promise.resolve(result).then(found).catch(failed);
      else found(result);
    } catch (thrown) {
      failed(thrown);
    }
    return () => controller.abort();
  }, [latest, query, isDue]);
  const clock = useClock();
  useLayoutEffect(
    () => (isDue ? undefined : clock.setTimeout(() => setRested(query), delay)),
    [clock, query, isDue, delay],
  );
  return answer;
}
