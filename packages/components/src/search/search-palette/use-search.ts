import { useEffect, useMemo, useState } from 'react';
import { likenessesOf } from '../../collections/item-keys.js';
import { currentIndex, type TrackedItem, trackItem } from '../../selection/tracked-index.js';
import { useHighlight } from '../../selection/use-highlight.js';
import { useControlled } from '../../widget/use-controlled.js';
import type { MatchOptions } from '../matching/match-text.js';
import type { RankedItem } from '../matching/ranking.js';
import { type SearchItem, toSearchItem } from '../search-item.js';
import { groupRows, type RowOrder } from './group-rows.js';
import { useRanking } from './use-ranking.js';

/** The data, the query and the selection of a `SearchPalette`. All indexes are those of `items`. */
export interface SearchProps<Item> extends MatchOptions {
  /** A new array is searched again, unless it only adds to the end of the last. */
  readonly items: readonly Item[];
  /** Says what to show and search for an item of your own type. @default the item itself */
  readonly describeItem?: (item: Item) => string | SearchItem;
  /** Names an item, so that the selection stays on it when the items change. @default the same object, its `id`, or its label */
  readonly getKey?: (item: Item, index: number) => unknown;
  /** The query, if you control it. */
  readonly query?: string;
  /** @default '' */
  readonly defaultQuery?: string;
  /** The user has changed the query. */
  readonly onQueryChange?: (query: string) => void;
  /** The selection, if you keep it. While that item is not among the matches, the best one is selected. */
  readonly selectedIndex?: number;
  /** The selection until the user moves it or the query changes. @default the first row */
  readonly defaultSelectedIndex?: number;
  /** The user has moved the selection. */
  readonly onSelect?: (item: Item, index: number) => void;
  /** Another item is selected, or none (-1), for whatever reason. It is also called for the first, so it suits a preview. */
  readonly onHighlight?: (item: Item | undefined, index: number) => void;
  /** Enter or a double click. If the user has selected nothing, Enter waits for the search to end and takes the best match. */
  readonly onActivate?: (item: Item, index: number) => void;
  /** Enter, when nothing matches. */
  readonly onNoMatch?: (query: string) => void;
  /** Whether an empty row separates the groups. @default true */
  readonly spaceGroups?: boolean;
  /** The longest list in which typos are forgiven. 0 is none. @default 300 */
  readonly typoLimit?: number;
  /** The longest list that is always searched within one frame. Longer ones are searched in slices. @default 1000 */
  readonly syncLimit?: number;
}

export interface Search<Item> {
  readonly query: string;
  readonly setQuery: (query: string) => void;
  readonly rows: RowOrder;
  readonly matchCount: number;
  readonly isDone: boolean;
  /** Nothing while there is no query. */
  readonly matchOf: (index: number) => RankedItem<Item> | undefined;
  readonly describe: (index: number) => SearchItem;
  readonly keyOf: (index: number) => unknown;
  /** The row that is selected, or -1. */
  readonly selectedRow: number;
  /** Keeps the selection on an item, wherever further matches push it. */
  readonly hold: (index: number) => void;
  readonly submit: () => void;
}

interface Choice {
  readonly query: string;
  readonly held?: TrackedItem;
  readonly isInitial?: boolean;
  readonly isSubmitted?: boolean;
}

/** The behaviour of a `SearchPalette`. */
export function useSearch<Item>(props: SearchProps<Item>): Search<Item> {
  const { items, describeItem, spaceGroups = true, syncLimit = 1000, caseSensitive, ignoreAccents, typoLimit } = props;
  const [query, setQuery] = useControlled(props.query, props.defaultQuery ?? '', props.onQueryChange);
  const read = (item: Item): SearchItem => toSearchItem(describeItem ? describeItem(item) : item);
  const describe = (index: number): SearchItem => read(items[index]);

  const progress = useRanking(items, query, syncLimit, {
    caseSensitive,
    ignoreAccents,
    typoLimit,
    getLabel: (item) => read(item).label,
    getAliases: (item) => read(item).aliases,
  });
  const order = progress?.order;
  const rows = useMemo(
    () => order ?? groupRows(items.length, (index) => describe(index).group, spaceGroups),
    [order, items, spaceGroups],
  );
  const isDone = progress?.isDone ?? true;

  const [stored, setChoice] = useState<Choice>({ query, isInitial: true });
  const choice: Choice = stored.query === query ? stored : { query };
  if (choice !== stored) setChoice(choice);

  const { getKey } = props;
  const keyOf = (at: number): unknown => (getKey ? getKey(items[at], at) : describe(at).label);
  const tracking = { count: items.length, itemKeys: { keyOf }, likenesses: getKey ? undefined : likenessesOf(items) };
  // The functions are usually written in place, and new ones must not start a search.
  const held = useMemo(() => choice.held && currentIndex(tracking, choice.held), [items, items.length, choice.held]);
  const wanted = props.selectedIndex ?? held ?? (choice.isInitial ? props.defaultSelectedIndex : undefined);
  const canSelect = (index: number): boolean => index >= 0 && !describe(index).disabled;
  const wantedRow = wanted !== undefined && wanted >= 0 ? rows.indexOf(wanted) : -1;
  const isWanted = wantedRow >= 0 && canSelect(rows[wantedRow]);
  const selectedRow = isWanted ? wantedRow : rows.findIndex(canSelect);
  const index = selectedRow < 0 ? -1 : rows[selectedRow];

  // An item that has gone does not take the selection if it comes back, unless it was only a reload.
  const isLost = held !== undefined && index >= 0 && (held < 0 || !canSelect(held));
  if (isLost) setChoice({ ...choice, held: undefined });
  else if (held !== undefined && held >= 0 && held !== choice.held?.index)
    setChoice({ ...choice, held: trackItem(tracking, held) });

  const wordsOf = ({ label, group, description }: SearchItem): string => JSON.stringify([label, group, description]);
  useHighlight(props.onHighlight, index, (at) => items[at], getKey ? keyOf : (at) => wordsOf(describe(at)));

  const conclude = (): void => {
    if (index < 0) props.onNoMatch?.(query);
    else props.onActivate?.(items[index], index);
  };
  const isSettled = isDone || isWanted;
  useEffect(() => {
    if (!choice.isSubmitted || !isDone) return;
    setChoice({ ...choice, isSubmitted: false });
    conclude();
  });

  return {
    query,
    setQuery,
    rows,
    matchCount: order?.length ?? items.length,
    isDone,
    matchOf: (at) => progress?.ranking.result(at),
    describe,
    keyOf,
    selectedRow,
    hold: (at) => setChoice({ query, held: trackItem(tracking, at) }),
    submit: () => (isSettled ? conclude() : setChoice({ ...choice, isSubmitted: true })),
  };
}
