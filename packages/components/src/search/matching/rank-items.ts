import { type RankedItem, Ranking, type RankOptions } from './ranking.js';

/** The options of `rankItemsAsync`. */
export interface RankAsyncOptions<Item> extends RankOptions<Item> {
  /** Stops the work, and rejects the promise with the signal's reason. */
  readonly signal?: AbortSignal;
}

const RESULTS_PER_SLICE = 2000;

/**
 * The items that match a query, best first: those that have its words as subsequences, then, in a short list, those
 * that match but for a typo. Equal matches keep their order, and an empty query gives all the items.
 */
export function rankItems<Item>(
  items: readonly Item[],
  query: string,
  options: RankOptions<Item> = {},
): RankedItem<Item>[] {
  const ranking = new Ranking(items, query, options);
  ranking.advance(items.length);
  return Array.from(ranking.order, (index) => ranking.result(index));
}

/** `rankItems` for long lists: it works for a few milliseconds at a time, so that keys and frames come in between. */
export async function rankItemsAsync<Item>(
  items: readonly Item[],
  query: string,
  { signal, ...options }: RankAsyncOptions<Item> = {},
): Promise<RankedItem<Item>[]> {
  const pause = async (): Promise<void> => {
    await new Promise((resolve) => setImmediate(resolve));
    signal?.throwIfAborted();
  };
  signal?.throwIfAborted();
  const ranking = new Ranking(items.slice(), query, options);
  do {
    ranking.advance();
    await pause();
  } while (!ranking.isDone);

  const results: RankedItem<Item>[] = [];
  for (const index of ranking.order) if (results.push(ranking.result(index)) % RESULTS_PER_SLICE === 0) await pause();
  return results;
}
