import { useLayoutEffect, useMemo, useReducer, useState } from 'react';
import { useSignal } from 'tessera-tui/state';
import type { Document } from './document.js';
import { type Match, Search } from './search.js';

/** The milliseconds of counting between keys, and between frames. */
const SLICE = 12;
const SHOW_EVERY = 100;
/** A pipe that has given this many matches is not read on just to count them. */
const ENOUGH = 100_000;

export interface PagerSearch {
  readonly search: Search | undefined;
  readonly current: Match | undefined;
  /** Such as `2 of 7`. A `+` says that more may come. */
  readonly status: string;
  readonly wantsMore: boolean;
  /** Goes to the first match from a place on, or to the last before it. */
  readonly seek: (from: Match, direction: 1 | -1) => void;
  /** Gives up a `seek` that still waits for the count. */
  readonly stop: () => void;
}

/** Counts a query's matches in slices. A `seek` takes effect as soon as the count has come far enough. */
export function useSearch(document: Document, query: string, reveal: (match: Match) => void): PagerSearch {
  const search = useMemo(() => (query === '' ? undefined : new Search(document, query)), [document, query]);
  const version = useSignal(document.version);
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const [sought, setSought] = useState<{ from: Match; direction: 1 | -1 }>();
  const [found, setFound] = useState<{ search: Search; number: number; match?: Match }>();

  useLayoutEffect(() => {
    let [task, shownAt] = [undefined as NodeJS.Immediate | undefined, 0];
    const work = (): void => {
      const hasCaughtUp = search?.advance(SLICE) ?? true;
      if (!hasCaughtUp) task = setImmediate(work);
      if (!hasCaughtUp && performance.now() - shownAt < SHOW_EVERY) return;
      shownAt = performance.now();
      redraw();
    };
    if (search) work();
    return () => clearImmediate(task);
  }, [search, version]);

  const total = search?.total ?? 0;
  const hasCaughtUp = search !== undefined && search.reached >= document.size;
  const isFinal = hasCaughtUp && document.isComplete;
  useLayoutEffect(() => {
    if (!search || !sought || total === 0 || search.reached <= sought.from.start) return;
    const wanted = search.numberAt(sought.from) + Math.min(0, sought.direction);
    // It goes round the ends only when all that has arrived is counted.
    if ((wanted < 0 || wanted >= search.total) && !hasCaughtUp) return;
    const number = (wanted + search.total) % search.total;
    const match = search.match(number);
    setSought(undefined);
    setFound({ search, number, match });
    if (match) reveal(match);
  });

  const { number, match } = (found?.search === search && found) || {};
  const count = `${total.toLocaleString('en')}${isFinal ? '' : '+'}`;
  const none = isFinal ? 'no matches' : hasCaughtUp ? 'no matches yet' : 'searching…';
  const some = number === undefined ? `${count} found` : `${(number + 1).toLocaleString('en')} of ${count}`;
  return {
    search,
    current: match,
    status: total === 0 ? none : some,
    wantsMore: search !== undefined && total < ENOUGH,
    seek: (from, direction) => setSought({ from, direction }),
    stop: () => setSought(undefined),
  };
}
