import { graphemesAfter, graphemesBefore } from './graphemes.js';

/** Steps over the graphemes that pass a test. */
export function skip(text: string, from: number, direction: 1 | -1, test: (grapheme: string) => boolean): number {
  let column = from;
  for (const grapheme of (direction === 1 ? graphemesAfter : graphemesBefore)(text, from)) {
    if (!test(grapheme)) break;
    column += direction * grapheme.length;
  }
  return column;
}

/** The scripts that put no spaces between words, which only a dictionary can divide. */
const UNSPACED = ['Han', 'Hiragana', 'Katakana', 'Thai', 'Lao', 'Khmer', 'Myanmar'];
const SPACED = 'Latin Cyrillic Greek Hangul Arabic Hebrew Devanagari Bengali Tamil Armenian Georgian'.split(' ');
/** `Intl.Segmenter` is quadratic on Node 20, so it is given no more than this on each side of the caret. */
const CONTEXT = 64;

const createPatterns = (): { word: RegExp; unspaced: RegExp; scripts: RegExp[] } => ({
  word: /^[\p{L}\p{N}_\p{Cs}]/u,
  // The marks that lengthen or voice kana belong to no script.
  unspaced: new RegExp(`^(?=\\p{L}|〇)[${UNSPACED.map((name) => `\\p{sc=${name}}`).join('')}ーｰﾞﾟ〆]`, 'u'),
  scripts: SPACED.map((name) => new RegExp(`^(?=\\p{L})\\p{sc=${name}}`, 'u')),
});

let patterns: ReturnType<typeof createPatterns> | undefined;
let segmenter: Intl.Segmenter | undefined;

function known(): ReturnType<typeof createPatterns> {
  patterns ??= createPatterns();
  return patterns;
}

/** Half a surrogate pair stands for a chip, which is a word of its own. */
const isChip = (grapheme: string): boolean => grapheme[0] >= '\udc00' && grapheme[0] <= '\udfff';

export const isInWord = (grapheme: string): boolean => known().word.test(grapheme);
export const isUnspaced = (grapheme: string): boolean => grapheme >= '\u0e00' && known().unspaced.test(grapheme);

function unspacedWordEdge(text: string, from: number, direction: 1 | -1): number {
  const reach = (towards: 1 | -1): number => {
    let count = 0;
    return skip(text, from, towards, (grapheme) => count++ < CONTEXT && isUnspaced(grapheme));
  };
  const start = reach(-1);
  segmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
  const words = segmenter.segment(text.slice(start, reach(1)));
  const { index, segment } = words.containing(from - start - (direction === 1 ? 0 : 1)) as Intl.SegmentData;
  return start + index + (direction === 1 ? segment.length : 0);
}

/** Where the word ends that lies in a direction from a column. It keeps to one script, and digits go with any spaced one. */
export function wordEdge(text: string, from: number, direction: 1 | -1): number {
  const first = (direction === 1 ? graphemesAfter : graphemesBefore)(text, from).next().value ?? '';
  if (isChip(first)) return from + direction * first.length;
  if (isUnspaced(first)) return unspacedWordEdge(text, from, direction);
  let script = -1;
  return skip(text, from, direction, (grapheme) => {
    if (!isInWord(grapheme) || isUnspaced(grapheme) || isChip(grapheme)) return false;
    const own = known().scripts.findIndex((pattern) => pattern.test(grapheme));
    if (script < 0) script = own;
    return own < 0 || own === script;
  });
}
