import { useLatest } from '@tessera/react';
import { useEffect, useMemo, useState } from 'react';
import { type TrackedItem, useCurrentIndex } from '../../selection/tracked-index.js';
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
  const latest = useLatest(props);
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

  const held = useCurrentIndex(items, (item) => read(item).label, choice.held);
  const wanted = props.selectedIndex ?? held ?? (choice.isInitial ? props.defaultSelectedIndex : undefined);
  const canSelect = (index: number): boolean => index >= 0 && !describe(index).disabled;
  const wantedRow = wanted !== undefined && wanted >= 0 ? rows.indexOf(wanted) : -1;
  const isWanted = wantedRow >= 0 && canSelect(rows[wantedRow]);
  const selectedRow = isWanted ? wantedRow : rows.findIndex(canSelect);
  const index = selectedRow < 0 ? -1 : rows[selectedRow];

  // Items that are made anew at each render are told apart by their labels, or a preview would render for ever.
  const label = index < 0 ? undefined : describe(index).label;
  useEffect(() => void latest.current.onHighlight?.(latest.current.items[index], index), [latest, index, label]);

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
    selectedRow,
    hold: (at) => setChoice({ query, held: { index: at, key: describe(at).label } }),
    submit: () => (isSettled ? conclude() : setChoice({ ...choice, isSubmitted: true })),
  };
}
