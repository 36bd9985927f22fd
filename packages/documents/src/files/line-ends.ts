import type { TextPosition } from '@tessera/components';
import { clamp } from '@tessera/support';
import type { ArrayChange } from 'diff';
import { type LinePair, uniqueLines } from './unique-lines.js';

/** How the lines of a file end. */
export type LineEnds = 'lf' | 'crlf' | 'cr' | 'mixed';

const LINE_END = /\r\n?|\n/g;
const NAMES: Record<string, LineEnds> = { '\n': 'lf', '\r\n': 'crlf', '\r': 'cr' };
/** Comparing is quadratic in the lines that differ. Past this many, only the stretches between unique lines are compared. */
const MAX_CHANGED_LINES = 2000;

export const toLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** The line ends that a text has, the most common first. */
function endsOf(text: string): string[] {
  const counts = new Map<string, number>();
  for (const end of text.match(LINE_END) ?? []) counts.set(end, (counts.get(end) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).map(([end]) => end);
}

export function lineEndsOf(text: string): LineEnds {
  const [usual = '\n', other] = endsOf(text);
  return other ? 'mixed' : NAMES[usual];
}

/** For each new line, the old one that it is or has replaced, if any. */
type Origins = (number | undefined)[];

async function originsOf(before: string[], after: string[]): Promise<Origins> {
  const { diffArrays } = await import('diff');
  const compare = (old: string[], now: string[]) => diffArrays(old, now, { maxEditLength: MAX_CHANGED_LINES });
  const changes = compare(before, after);
  const anchors = changes ? [] : uniqueLines(before, after);
  if (anchors.length === 0) return originsBy(changes, before, after);
  const origins: Origins = [];
  let start = 0;
  for (const [from, to] of [...anchors, [before.length, after.length] satisfies LinePair]) {
    const [old, now] = [before.slice(start, from), after.slice(origins.length, to)];
    const found = now.length > 0 ? originsBy(compare(old, now), old, now) : [];
    for (const origin of found) origins.push(origin === undefined ? undefined : start + origin);
    origins.push(from);
    start = from + 1;
  }
  return origins.slice(0, -1);
}

function originsBy(changes: ArrayChange<string>[] | undefined, before: string[], after: string[]): Origins {
  // Among equal lines, such as empty ones, a comparison may see a move where lines were only changed in place.
  const removedLines = changes?.reduce((sum, { removed, count }) => (removed ? sum + count : sum), 0);
  const changedInPlace = after.filter((line, index) => line !== before[index]).length;
  if (before.length === after.length && changedInPlace <= (removedLines ?? after.length)) return [...after.keys()];
  const origins = new Array<number | undefined>(after.length);
  let [from, to, replaced] = [0, 0, 0];
  for (const { added, removed, count } of changes ?? []) {
    if (!removed)
      for (let line = 0; line < (added ? Math.min(count, replaced) : count); line++)
        origins[to + line] = from + line - (added ? replaced : 0);
    if (!added) from += count;
    if (!removed) to += count;
    replaced = removed ? count : 0;
  }
  return origins;
}

const countBreaks = (text: string): number => text.split('\n').length - 1;

/** How many line ends at the start and at the end of a text lie outside what was edited. */
function untouchedEnds(before: string, after: string, firstEdit: number): [head: number, tail: number] {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (end < shorter && before[before.length - 1 - end] === after[after.length - 1 - end]) end++;
  // Where the same start and the same end overlap, the texts cannot tell which of several empty lines has gone.
  if (start + end > shorter) {
    start = clamp(firstEdit, shorter - end, start);
    end = shorter - start;
  }
  return [countBreaks(before.slice(0, start)), countBreaks(before.slice(before.length - end))];
}

interface RestoreOptions {
  /** The first place that was edited. */
  readonly firstEdit?: TextPosition;
  /** Hears of a line that keeps its CR while the empty one after it has its LF turned into CR LF. It may throw. */
  readonly onClash?: (line: number) => void;
}

/** Gives a text the line ends of the one that it was edited from. Each old one stays, and a new one is the most common. */
export async function restoreLineEnds(text: string, original: string, options: RestoreOptions = {}): Promise<string> {
  const [usual = '\n', other] = endsOf(original);
  if (!other) return text.replaceAll('\n', usual);
  const oldEnds = original.match(LINE_END) ?? [];
  const [oldLines, lines] = [original.split(LINE_END), text.split('\n')];
  const { line: row = lines.length, column = 0 } = options.firstEdit ?? {};
  const firstEdit = lines.slice(0, row).reduce((sum, line) => sum + line.length + 1, column);
  const [head, tail] = untouchedEnds(toLineFeeds(original), text, firstEdit);
  // The line in which the edits end is compared too: if it is whole, new lines have only been put after it.
  const between = (all: string[]): string[] => all.slice(head, all.length - tail);
  const origins = await originsOf(between(oldLines), between(lines));
  const kept = lines.map((_, line) => {
    if (line < head) return oldEnds[line];
    if (line >= lines.length - 1 - tail) return oldEnds[line + oldLines.length - lines.length];
    return oldEnds[head + (origins[line - head] ?? oldEnds.length)];
  });

  const ends: string[] = [];
  const clashes = (line: number, first: string | undefined, second: string | undefined): boolean =>
    first === '\r' && lines[line] === '' && second === '\n';
  for (let line = 0; line < lines.length - 1; line++) {
    let end = kept[line] ?? usual;
    // A CR before an empty line that ends in LF would be read back as one line end.
    if (kept[line] === undefined && clashes(line + 1, end, kept[line + 1])) end = '\r\n';
    if (clashes(line, ends[line - 1], end)) {
      if (kept[line] !== undefined) options.onClash?.(line - 1);
      end = '\r\n';
    }
    ends.push(end);
  }
  return lines.map((line, index) => line + (ends[index] ?? '')).join('');
}
