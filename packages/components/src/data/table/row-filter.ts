import { stripControls } from '@tessera/react';
import { literalPattern } from '@tessera/support';
import type { MatchRange } from '../../search/matching/match-ranges.js';
import { type Steps, someInSteps } from './steps.js';
import { cellText } from './table-column.js';
import type { TableProps } from './table-props.js';

type FilterRules<Row> = Pick<TableProps<Row>, 'columns' | 'filterRow' | 'describeRow'>;

const patternsOf = (filter: string): RegExp[] =>
  filter
    .normalize()
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => literalPattern(word));

/** Gives where the words of a filter are in a text. One with colour codes is left whole, as a cut could fall in one. */
export function createRangeFinder(filter: string): (text: string) => MatchRange[] {
  const patterns = patternsOf(filter);
  return (text) =>
    text.includes('\x1b')
      ? []
      : patterns.flatMap((pattern) =>
          Array.from(text.matchAll(pattern), ({ index, 0: word }): MatchRange => [index, index + word.length]),
        );
}

const NOT_PLAIN = /[^ -~\n]/;

function createTest<Row>(
  filter: string,
  { columns, filterRow }: FilterRules<Row>,
): (row: Row, index: number) => unknown {
  if (filterRow) return (row, index) => filterRow(row, filter, index);
  const patterns = patternsOf(filter);
  return (row, index) => {
    let text = '';
    for (const column of columns) text += `${cellText(column, row, index)}\n`;
    if (NOT_PLAIN.test(text)) text = stripControls(text).normalize();
    return patterns.every((pattern) => text.search(pattern) >= 0);
  };
}

/** Gives 1 for each row that a filter keeps: the matches, and the sections and parents that they are in. */
export function* filterRows<Row>(rows: readonly Row[], filter: string, rules: FilterRules<Row>): Steps<Uint8Array> {
  const kept = new Uint8Array(rows.length);
  const matches = createTest(filter, rules);
  const { describeRow } = rules;
  const around: { index: number; rank: number }[] = [];
  yield* someInSteps(rows.length, (index) => {
    if (describeRow) {
      const { kind = 'row', depth = 0 } = describeRow(rows[index], index) ?? {};
      if (kind === 'separator') return;
      // A section holds the rows of its own depth, and a row only those that are deeper.
      const rank = 2 * depth + Number(kind === 'row');
      while (around.length > 0 && around[around.length - 1].rank >= rank) around.pop();
      around.push({ index, rank });
      if (kind === 'section') return;
    }
    if (!matches(rows[index], index)) return;
    kept[index] = 1;
    for (const each of around) kept[each.index] = 1;
  });
  return kept;
}
