import type { TextPosition, TextRange } from '@tessera/components';
import type { TextStyle } from '@tessera/react';
import { isCaseSensitive, literalPattern } from '@tessera/support';

/** The look of a match. */
export const MATCH: TextStyle = { color: 'warning', underline: true, bold: true };

export const MAX_QUERY_LENGTH = 1000;

/** The pattern that finds a text as it is written. It ignores case unless the text has a capital, and some line has it so. */
export function searchPattern(query: string, lines?: readonly string[]): RegExp | undefined {
  if (query === '') return undefined;
  const text = query.slice(0, MAX_QUERY_LENGTH);
  const caseSensitive = isCaseSensitive(text, 'smart') && (lines?.some((line) => line.includes(text)) ?? true);
  return literalPattern(text, { caseSensitive });
}

/** The matches in one line. */
export function* matchesIn(text: string, line: number, pattern: RegExp): Generator<TextRange> {
  if (text.search(pattern) < 0) return;
  for (const { index, 0: found } of text.matchAll(pattern))
    yield { start: { line, column: index }, end: { line, column: index + found.length } };
}

/** The first match from a place on, or the last before it. The search goes round the ends. */
export function findMatch(
  lines: readonly string[],
  pattern: RegExp,
  from: TextPosition,
  direction: 1 | -1,
): TextRange | undefined {
  for (let step = 0; step <= lines.length; step++) {
    const line = (from.line + direction * step + lines.length) % lines.length;
    let last: TextRange | undefined;
    for (const match of matchesIn(lines[line], line, pattern)) {
      if (step === 0 && match.start.column >= from.column !== direction > 0) continue;
      if (direction > 0) return match;
      last = match;
    }
    if (last) return last;
  }
}

const MAX_COUNTED = 9999;

/** How many matches there are, and which of them starts at a place: `2 of 7`. */
export function describeMatches(lines: readonly string[], pattern: RegExp, at: TextPosition | undefined): string {
  let [count, current] = [0, ''];
  for (let line = 0; line < lines.length; line++) {
    for (const { start } of matchesIn(lines[line], line, pattern)) {
      if (++count > MAX_COUNTED) return `${current}${MAX_COUNTED}+`;
      if (line === at?.line && start.column === at.column) current = `${count} of `;
    }
  }
  return current ? `${current}${count}` : count === 1 ? '1 match' : `${count || 'no'} matches`;
}
