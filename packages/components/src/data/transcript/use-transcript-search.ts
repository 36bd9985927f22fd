import { type BoxProps, type DOMElement, readLines, useKeymap } from '@tessera/react';
import { type Key, type RefObject, useLayoutEffect, useMemo, useState } from 'react';
import type { ItemListHandle } from '../virtual-list/item-list.js';
import { findInRows, markMatches, type PaintedMatch, searchPattern } from './find-text.js';
import type { Keyed } from './written-items.js';

/** A match in the text of an item, by how many come before it there. */
interface Match {
  readonly key: Key;
  readonly ordinal: number;
}

interface Searched extends Keyed {
  /** It is another whenever the texts may be. */
  readonly items: unknown;
  readonly textOf: (index: number) => string;
}

export interface TranscriptSearch {
  /** It is undefined while the search is closed. */
  readonly query: string | undefined;
  readonly status: string;
  readonly setQuery: (query: string | undefined) => void;
  readonly step: (direction: 1 | -1) => void;
  readonly itemProps: ((key: Key) => BoxProps) | undefined;
}

function findAll({ count, keyOf, textOf }: Searched, pattern: RegExp | undefined): (Match & { index: number })[] {
  const matches = [];
  for (let index = 0; pattern && index < count; index++) {
    const found = textOf(index).match(pattern)?.length ?? 0;
    for (let ordinal = 0; ordinal < found; ordinal++) matches.push({ key: keyOf(index), index, ordinal });
  }
  return matches;
}

/** Brings a row of an item to the middle of the view, unless it is in view. */
function reveal({ view }: ItemListHandle, index: number, row: number): void {
  let y = row - view.offset;
  for (let at = view.index; at < Math.min(index, view.end); at++) y += view.heightOf(at);
  const isInView = index >= view.index && index < view.end && y >= 0 && y < view.room;
  if (!isInView) view.scrollTo({ index, offset: row - Math.floor(view.room / 2) });
}

/** Searches the texts of the items, from the view upwards, and finds the current match in the rows of its item. */
export function useTranscriptSearch(
  list: RefObject<ItemListHandle | null>,
  searched: Searched,
  { isActive, keysWithin }: { isActive: boolean; keysWithin?: RefObject<DOMElement | null> },
): TranscriptSearch {
  const [typed, setTyped] = useState<string>();
  const [current, setCurrent] = useState<Match>();
  const [painted, setPainted] = useState<PaintedMatch>();
  if (!isActive && typed !== undefined) setTyped(undefined);
  const query = isActive ? typed : undefined;
  const pattern = useMemo(() => searchPattern(query ?? ''), [query]);
  const matches = useMemo(() => findAll(searched, pattern), [searched.items, searched.count, pattern]);
  const at = matches.findIndex(({ key, ordinal }) => key === current?.key && ordinal === current.ordinal);
  const index = matches[at]?.index;

  useKeymap(
    { 'transcript.search': { keys: 'ctrl+f', label: 'search', run: () => setTyped('') } },
    { within: keysWithin, beforeInput: true, isActive: isActive && query === undefined },
  );

  const locate = (): PaintedMatch | undefined => {
    const element = current && list.current?.elementOf(current.key);
    const lines = element ? readLines(element) : [];
    if (lines.length === 0 || !pattern) return undefined;
    // An item need not show all its text, as when it is folded.
    const found = findInRows(lines, pattern);
    return found[Math.min(current?.ordinal ?? 0, found.length - 1)] ?? { row: 0, nth: -1 };
  };
  // An item that is out of view is first scrolled to, as only then does it have rows.
  const [sought, setSought] = useState<Match>();
  useLayoutEffect(() => {
    if (!list.current || index === undefined) return;
    const place = locate();
    if (place?.row !== painted?.row || place?.nth !== painted?.nth) setPainted(place);
    if (!sought) return;
    if (place) reveal(list.current, index, place.row);
    else list.current.view.scrollTo({ index, offset: 0 });
    setSought(place || sought !== current ? undefined : { ...sought });
  });

  const goTo = (match: Match | undefined): void => {
    const copy = match && { ...match };
    setCurrent(copy);
    setSought(copy);
  };
  return {
    query,
    status: !pattern ? '' : at >= 0 ? `${at + 1} of ${matches.length}` : `${matches.length || 'no'} matches`,
    setQuery(next): void {
      setTyped(next);
      const found = findAll(searched, searchPattern(next ?? ''));
      const end = list.current?.view.end ?? 0;
      goTo(found.findLast((match) => match.index < end) ?? found.at(-1));
    },
    step: (direction) => goTo(matches.at(at < 0 ? -1 : (at + direction) % matches.length)),
    itemProps: pattern
      ? (key) => ({ afterPaint: (cells) => markMatches(cells, pattern, key === current?.key ? painted : undefined) })
      : undefined,
  };
}
