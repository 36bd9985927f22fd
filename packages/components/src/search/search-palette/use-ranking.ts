import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { Ranking, type RankOptions } from '../matching/ranking.js';

/** The matches for the present query and items. Until `isDone` they are the best so far. */
export interface RankingProgress<Item> {
  readonly ranking: Ranking<Item>;
  readonly order: Uint32Array;
  readonly isDone: boolean;
}

/** Matches that jump about at every slice cannot be read, and drawing them would slow the search. */
const SHOW_EVERY = 80;

const progressOf = <Item>(ranking: Ranking<Item>): RankingProgress<Item> => ({
  ranking,
  order: ranking.order,
  isDone: ranking.isDone,
});

/**
 * Ranks `syncLimit` items, or a slice of time's worth, in the render itself and the rest between frames. It gives
 * nothing for an empty query, and never what an earlier query found. A list that has only grown is not ranked again.
 */
export function useRanking<Item>(
  items: readonly Item[],
  query: string,
  syncLimit: number,
  options: RankOptions<Item>,
): RankingProgress<Item> | undefined {
  const words = query.trim();
  const search = JSON.stringify([words, options.caseSensitive, options.ignoreAccents, options.typoLimit]);
  const committed = useRef<{ search: string; ranking: Ranking<Item> }>(undefined);

  // The functions in the options are new at every render, so they start no new search.
  const first = useMemo(() => {
    if (words === '') return undefined;
    const ranking = new Ranking(items, words, options);
    if (committed.current?.search === search) ranking.resume(committed.current.ranking);
    ranking.advance(items.length <= syncLimit ? items.length : 1);
    return progressOf(ranking);
  }, [items, search]);
  const ranking = first?.ranking;
  useLayoutEffect(() => {
    committed.current = ranking && { search, ranking };
  }, [ranking, search]);

  const [later, setLater] = useState<RankingProgress<Item>>();
  useEffect(() => {
    if (!first || first.isDone) return;
    let shownAt = performance.now();
    // A turn of the event loop gets a slice or a frame, but not both.
    const rest = (): void => {
      next = setImmediate(work);
    };
    const work = (): void => {
      const { isDone } = first.ranking;
      if (isDone || performance.now() - shownAt >= SHOW_EVERY) {
        setLater(progressOf(first.ranking));
        shownAt = performance.now();
        if (!isDone) next = setImmediate(rest);
      } else {
        first.ranking.advance();
        rest();
      }
    };
    let next = setImmediate(rest);
    return () => clearImmediate(next);
  }, [first]);

  return later && later.ranking === ranking ? later : first;
}
