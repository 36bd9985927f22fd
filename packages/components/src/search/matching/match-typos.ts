import loader from './load-fuse.cjs';
import { toRanges } from './match-ranges.js';
import type { TextMatch } from './match-text.js';

/** One wrong letter in three. */
const OPTIONS = {
  threshold: 0.34,
  ignoreLocation: true,
  ignoreDiacritics: true,
  ignoreFieldNorm: true,
  includeScore: true,
  includeMatches: true,
  minMatchCharLength: 2,
};

/** With a typo, a shorter query matches nearly anything. Fuse cuts a longer one in pieces, of which any may match. */
export const canHaveTypos = (query: string): boolean => query.length >= 4 && query.length <= 32;

/** Matches a text that has the query in it but for a few letters. */
export function matchTypos(text: string, query: string): TextMatch | undefined {
  const Fuse = loader.fuse();
  const [found] = new Fuse([text], OPTIONS).search(query);
  if (!found) return undefined;
  // Fuse marks every run of the query's letters, wherever it is. The longest is the word that was meant.
  const [start, last] = (found.matches?.[0]?.indices ?? []).reduce(
    (best, run) => (run[1] - run[0] > best[1] - best[0] ? run : best),
    [0, -1],
  );
  const offsets = Array.from({ length: last - start + 1 }, (_, step) => start + step);
  return { score: 1 - (found.score ?? 0), ranges: toRanges(text, offsets) };
}
