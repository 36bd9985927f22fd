import { isCaseSensitive } from '@tessera/support';
// fuzzysort is only an ES module, which Jest and Node before 20.19 cannot `require`, so it cannot wait for its first use.
import { prepare, single } from 'fuzzysort';
import { type MatchRange, toRanges } from './match-ranges.js';

/** How letters are compared. */
export interface MatchOptions {
  /** `'smart'` minds case only if the query has a capital, and in a list only if that finds something. @default 'smart' */
  readonly caseSensitive?: boolean | 'smart';
  /** Whether `e` and `é` are the same. `'smart'` minds accents only if the query has one. @default true */
  readonly ignoreAccents?: boolean | 'smart';
}

/** How well a text matches a query, and where. */
export interface TextMatch {
  /** From 0 to 1, which is an exact match. */
  readonly score: number;
  /** The parts that match, in order. */
  readonly ranges: readonly MatchRange[];
}

/** A query that is ready for many texts. */
export interface Matcher {
  /** Whether it minds case or accents. */
  readonly isStrict: boolean;
  /** Whether `match` would find anything, at a fraction of its cost. */
  readonly test: (text: string) => boolean;
  readonly score: (text: string) => number | undefined;
  readonly match: (text: string) => TextMatch | undefined;
}

const NOT_ASCII = /[\u0080-\uffff]/g;
/** Outside these, fuzzysort takes some characters for others, such as `\` for `/`. */
const PLAIN = /^[ !#-[\]-_a-~]*$/;
/** It takes none for a letter or a digit, so for a query of those, all of ASCII is plain. */
const WORDS = /^[a-z\d ]*$/i;
const ASCII = /^[\t -~]*$/;
const ACCENTS = /[\u0300-\u036f]/g;
const STROKED = 'øØłŁđĐħĦŧŦ';
const UNSTROKED = 'oOlLdDhHtT';

/** Keeps every offset where it is. */
export function withoutAccents(text: string): string {
  return text.replace(NOT_ASCII, (letter) => {
    const base = UNSTROKED[STROKED.indexOf(letter)] ?? letter.normalize('NFD').replace(ACCENTS, '');
    return base.length === 1 ? base : letter;
  });
}

function contains(text: string, letters: readonly string[]): boolean {
  let at = 0;
  for (const letter of letters) {
    at = text.indexOf(letter, at) + 1;
    if (at === 0) return false;
  }
  return true;
}

function locate(text: string, letters: readonly string[]): number[] {
  let at = Math.max(0, text.indexOf(letters.join(''))) - 1;
  return letters.map((letter) => {
    at = text.indexOf(letter, at + 1);
    return at;
  });
}

/** Prepares a query. Each of its words has to be in a text as a subsequence, in any order. */
export function createMatcher(query: string, options: MatchOptions = {}): Matcher {
  const { caseSensitive = 'smart', ignoreAccents = true } = options;
  const typed = query.normalize('NFC').trim().replace(/\s+/g, ' ');
  if (typed === '')
    return { isStrict: false, test: () => true, score: () => 0, match: () => ({ score: 0, ranges: [] }) };

  const bare = withoutAccents(typed).replace(ACCENTS, '');
  const mindsCase = isCaseSensitive(typed, caseSensitive);
  const mindsAccents = ignoreAccents === 'smart' ? typed !== bare : !ignoreAccents;
  const isStrict = mindsCase || mindsAccents;
  const fold = (text: string): string => {
    const letters = mindsAccents ? text.normalize('NFC') : withoutAccents(text.normalize('NFC'));
    return mindsCase ? letters : letters.toLowerCase();
  };
  const words = fold(mindsAccents ? typed : bare)
    .split(' ')
    .map((word) => [...word]);
  const isPlain = PLAIN.test(bare);
  // fuzzysort compares UTF-16 units, so it would find an emoji in the halves of two others.
  const needsCheck = isStrict || /[\ud800-\udbff]/.test(typed);

  const isWords = WORDS.test(bare);
  const isSimple = (text: string): boolean => (isWords ? ASCII.test(text) : isPlain && PLAIN.test(text));
  const hasWords = (folded: string): boolean => words.every((word) => contains(folded, word));
  const find = (text: string): Fuzzy | undefined => {
    let folded: string | undefined;
    if (isSimple(text)) folded = mindsCase ? text : text.toLowerCase();
    else if (needsCheck) folded = fold(text);
    // This turns most texts away before the costly `prepare`.
    if (folded !== undefined && !hasWords(folded)) return undefined;
    // Given a string, fuzzysort would keep what it has prepared for ever.
    return single(bare, prepare(text)) ?? undefined;
  };

  const offsetsOf = (text: string, { indexes }: Fuzzy): readonly number[] => {
    if (!needsCheck) return indexes;
    const folded = fold(text);
    const wanted = words.flat().join('');
    if (folded.length !== text.length || indexes.every((at) => `${wanted} `.includes(folded[at]))) return indexes;
    // fuzzysort has picked a letter of the wrong case.
    return words.flatMap((word) => locate(folded, word)).sort((a, b) => a - b);
  };

  return {
    isStrict,
    test: (text) => (isSimple(text) ? hasWords(mindsCase ? text : text.toLowerCase()) : find(text) !== undefined),
    score: (text) => find(text)?.score,
    match(text) {
      const found = find(text);
      return found && { score: found.score, ranges: toRanges(text, offsetsOf(text, found)) };
    },
  };
}

type Fuzzy = NonNullable<ReturnType<typeof single>>;

/** Matches one text: each word of the query has to be in it as a subsequence. An empty query matches all, with no ranges. */
export function matchText(text: string, query: string, options?: MatchOptions): TextMatch | undefined {
  return createMatcher(query, options).match(text);
}
