import library from './load-diff.cjs';
import type { DiffLine } from './sections.js';

/** A line of the old text and the one that took its place. Either may be missing, and context is both. */
export type Pair = readonly [DiffLine | undefined, DiffLine | undefined];

/** A start and an end in a line. */
export type ColumnRange = [start: number, end: number];

const MAX_LINE_LENGTH = 2000;
const MAX_WORD_EDITS = 100;
/** Lines that share less than this are different lines, in which marks would only be noise. */
const MIN_SIMILARITY = 0.4;

/** Sets each run of removed lines beside the added ones that follow it. */
export function pairLines(lines: readonly DiffLine[]): Pair[] {
  const pairs: [DiffLine | undefined, DiffLine | undefined][] = [];
  let unmatched = 0;
  for (const line of lines) {
    if (line.kind === 'context') unmatched = pairs.push([line, line]);
    else if (line.kind === 'removed') pairs.push([line, undefined]);
    else if (unmatched < pairs.length) pairs[unmatched++][1] = line;
    else unmatched = pairs.push([undefined, line]);
  }
  return pairs;
}

/** The words that differ in each of two lines. */
export function changedWords(before: string, after: string): [ColumnRange[], ColumnRange[]] {
  const sides: [ColumnRange[], ColumnRange[]] = [[], []];
  if (Math.max(before.length, after.length) > MAX_LINE_LENGTH) return sides;
  const changes = library.load().diffWordsWithSpace(before, after, { maxEditLength: MAX_WORD_EDITS }) ?? [];
  const offsets = [0, 0];
  let shared = 0;
  for (const { value, added, removed } of changes) {
    if (!added && !removed) shared += value.trim().length;
    for (const side of added ? [1] : removed ? [0] : [0, 1]) {
      const start = offsets[side];
      offsets[side] += value.length;
      if (!added && !removed) continue;
      const last = sides[side].at(-1);
      if (last && [before, after][side].slice(last[1], start).trim() === '') last[1] = offsets[side];
      else sides[side].push([start, offsets[side]]);
    }
  }
  return shared >= MIN_SIMILARITY * Math.min(before.trim().length, after.trim().length) ? sides : [[], []];
}
