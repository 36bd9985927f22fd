import { useEffect, useLayoutEffect, useMemo, useState } from 'react';
import type { MatchRange } from '../../../search/matching/match-ranges.js';
import { Ranking } from '../../../search/matching/ranking.js';
import { useAnswer } from '../use-answer.js';
import type { ListedChoice } from './choices.js';

/** The most choices that are searched within the frame of the key. */
const SEARCHED_AT_ONCE = 2000;

/** A row of the list: one choice, or the heading of a group with its choices. */
export interface ChoiceRow<Value> {
  readonly label: string;
  readonly hint?: string;
  readonly choices: readonly ListedChoice<Value>[];
  readonly isHeading?: boolean;
  readonly isIndented?: boolean;
  readonly ranges?: readonly MatchRange[];
}

export const rowOf = <Value>(choice: ListedChoice<Value>): ChoiceRow<Value> => ({
  label: choice.label,
  hint: choice.hint,
  choices: [choice],
});

function groupedRows<Value>(choices: readonly ListedChoice<Value>[]): ChoiceRow<Value>[] {
  const rows: ChoiceRow<Value>[] = [];
  let members: ListedChoice<Value>[] = [];
  for (const choice of choices) {
    const { group } = choice;
    if (group && group !== members[0]?.group) {
      members = [];
      rows.push({ label: group.label, choices: members, isHeading: true });
    }
    if (group) members.push(choice);
    rows.push(group ? { ...rowOf(choice), isIndented: true } : rowOf(choice));
  }
  return rows;
}

/** A choice that a search has found. Few of them ever show, so each works out its parts when they are read. */
class FoundRow<Value> implements ChoiceRow<Value> {
  constructor(
    readonly choice: ListedChoice<Value>,
    readonly ranking: Ranking<ListedChoice<Value>>,
    readonly index: number,
  ) {}

  get label(): string {
    return this.choice.label;
  }

  /** The headings are gone, and two groups may have a label in common. */
  get hint(): string | undefined {
    const { group, hint } = this.choice;
    return group ? [group.label, hint].filter(Boolean).join(' · ') : hint;
  }

  get choices(): readonly ListedChoice<Value>[] {
    return [this.choice];
  }

  get ranges(): readonly MatchRange[] {
    return this.ranking.result(this.index).ranges;
  }
}

/** The rows for a query. */
interface Found<Value> {
  readonly query: string;
  readonly rows: readonly ChoiceRow<Value>[];
}

/** Gives the search a slice at a time. Each call works on at least so many choices, and the last one gives the rows. */
function startSearch<Value>(
  choices: readonly ListedChoice<Value>[],
  query: string,
): (atLeast?: number) => Found<Value> | undefined {
  const ranking = new Ranking(choices, query, { typoLimit: 0 });
  return (atLeast) => {
    ranking.advance(atLeast);
    if (!ranking.isDone) return undefined;
    return { query, rows: Array.from(ranking.order, (index) => new FoundRow(choices[index], ranking, index)) };
  };
}

export const isEnabled = ({ choices }: ChoiceRow<unknown>): boolean => choices.some(({ disabled }) => !disabled);

export interface ChoiceRows<Value> {
  readonly rows: readonly ChoiceRow<Value>[];
  /** What the rows were found for. In a long list that may be behind what has been typed. */
  readonly query: string;
  readonly search: (query: string) => void;
  /** The row that the mark is on, or -1. */
  readonly index: number;
  readonly setIndex: (index: number) => void;
}

/**
 * The rows for some choices, narrowed by a search, and which of them the mark is on. A long list is searched between
 * keys, and its old rows stay until that is done.
 */
export function useChoiceRows<Value>(
  choices: readonly ListedChoice<Value>[],
  start: ListedChoice<Value> | undefined,
): ChoiceRows<Value> {
  const { setIsBehind } = useAnswer();
  const all = useMemo(() => groupedRows(choices), [choices]);
  const isChoice = (row: ChoiceRow<Value>): boolean => !row.isHeading && isEnabled(row);
  const [typed, setTyped] = useState('');
  const [shown, setShown] = useState<Found<Value> & { readonly moved?: number }>(() => ({
    query: '',
    rows: all,
    moved: start && all.findIndex((row) => isChoice(row) && row.choices[0] === start),
  }));
  const { query, rows, moved = -1 } = shown;

  const search = (text: string): void => {
    setTyped(text);
    if (text.trim() === '') setShown({ query: text, rows: all });
    else if (choices.length <= SEARCHED_AT_ONCE) setShown(startSearch(choices, text)(choices.length) ?? shown);
  };
  const isBehind = typed !== query;
  useLayoutEffect(() => setIsBehind(isBehind), [setIsBehind, isBehind]);
  useEffect(() => {
    if (!isBehind) return;
    const advance = startSearch(choices, typed);
    let next = setImmediate(function work(): void {
      const found = advance();
      if (found) setShown(found);
      else next = setImmediate(work);
    });
    return () => clearImmediate(next);
  }, [choices, typed, isBehind]);

  const setIndex = (index: number): void => setShown((last) => ({ ...last, moved: index }));
  return { rows, query, search, index: moved >= 0 ? moved : rows.findIndex(isChoice), setIndex };
}
