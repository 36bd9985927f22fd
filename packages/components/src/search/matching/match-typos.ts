import loader from './load-words.cjs';
import { toRanges } from './match-ranges.js';
import { type TextMatch, withoutAccents } from './match-text.js';

/** With a typo, a shorter word matches nearly anything. */
const SHORTEST_WORD = 4;
/** From this length on, a word may have two typos. */
const LONG_WORD = 8;
const LONGEST_QUERY = 32;

export const canHaveTypos = (query: string): boolean => query.length >= SHORTEST_WORD && query.length <= LONGEST_QUERY;

let english: Set<string> | undefined;

function isEnglish(word: string): boolean {
  english ??= new Set(loader.words().flat());
  return english.has(word);
}

interface Word {
  readonly letters: string;
  readonly start: number;
}

/** The words of a text in lower case, and the parts of those in camel case too. */
function wordsOf(text: string): Word[] {
  const bare = withoutAccents(text);
  const parts = /\p{Ll}\p{Lu}/u.test(bare) ? bare.matchAll(/\p{Lu}\p{Ll}+/gu) : [];
  return [...bare.matchAll(/[\p{L}\p{N}]+/gu), ...parts].map(({ 0: word, index }) => ({
    letters: word.toLowerCase(),
    start: index,
  }));
}

/** For each start of `word`, by length: how many letters of `typed` are wrong, missing, extra or swapped. */
function typosByLength(typed: string, word: string): number[] {
  let [older, row]: number[][] = [[], Array.from({ length: word.length + 1 }, (_, length) => length)];
  for (let i = 1; i <= typed.length; i++) {
    const next = [i];
    for (let j = 1; j <= word.length; j++) {
      next[j] = Math.min(row[j] + 1, next[j - 1] + 1, row[j - 1] + Number(typed[i - 1] !== word[j - 1]));
      if (i > 1 && j > 1 && typed[i - 1] === word[j - 2] && typed[i - 2] === word[j - 1])
        next[j] = Math.min(next[j], older[j - 2] + 1);
    }
    [older, row] = [row, next];
  }
  return row;
}

/** The start of a word that comes nearest to what was typed, if it is near enough. */
function compare(
  typed: string,
  { letters, start }: Word,
): { typos: number; start: number; length: number } | undefined {
  const exactAt = letters.indexOf(typed);
  if (exactAt >= 0) return { typos: 0, start: start + exactAt, length: typed.length };
  // Another digit is another thing, and two other letters at the start are a prefix, such as "un".
  if (typed.length < SHORTEST_WORD || /\d/.test(typed)) return undefined;
  const allowed = typed.length >= LONG_WORD && typed[0] === letters[0] ? 2 : 1;
  const counts = typosByLength(typed, letters.slice(0, typed.length + allowed));
  const typos = Math.min(...counts);
  return typos <= allowed ? { typos, start, length: counts.lastIndexOf(typos) } : undefined;
}

/**
 * Prepares to match texts that have all the words of a query but for a typo or two. A real word is never taken for a
 * typo of another: not an English one, nor one that any of `texts` has.
 */
export function createTypoMatcher(query: string, texts: () => string[]): (text: string) => TextMatch | undefined {
  const typed =
    withoutAccents(query.normalize('NFC'))
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  let inTexts: Set<string> | undefined;
  const isReal = (word: string): boolean => {
    inTexts ??= new Set(texts().flatMap((text) => wordsOf(text).map(({ letters }) => letters)));
    return inTexts.has(word) || isEnglish(word);
  };
  return (text) => {
    const words = wordsOf(text);
    const offsets = new Set<number>();
    let typos = 0;
    for (const each of typed) {
      const [best] = words.flatMap((word) => compare(each, word) ?? []).sort((a, b) => a.typos - b.typos);
      if (!best || (best.typos > 0 && isReal(each))) return undefined;
      typos += best.typos;
      for (let step = 0; step < best.length; step++) offsets.add(best.start + step);
    }
    if (typos === 0) return undefined;
    return {
      score: 1 - typos / query.length,
      ranges: toRanges(
        text,
        [...offsets].sort((a, b) => a - b),
      ),
    };
  };
}
