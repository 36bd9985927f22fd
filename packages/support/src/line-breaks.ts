// Where a run of text with no spaces may be broken, for `Text` and the text fields alike.

export const SOFT_HYPHEN = '\u00ad';
export const ZERO_WIDTH_SPACE = '\u200b';

const CJK_CLOSERS =
  '、。，．！？：；）」』】》〉］｝〕〗〙〛〞〟｠・％〜～ー々〻ゝゞヽヾ\u3000ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶ｡､｣･ｰﾞﾟ';
const CJK_OPENERS = '（「『【《〈［｛〔〖〘〚〝｟｢￥＄￡';
const CLOSERS = `${CJK_CLOSERS},.!?:;%)]}’”…‥`;
const OPENERS = `${CJK_OPENERS}([{‘“`;
const HYPHENS = '-‐–—';
const NO_BREAK_SPACES = '\u00a0\u2007\u202f';

/** Whether a break between two characters would put CJK punctuation at the wrong end of a line. */
export const strandsPunctuation = (before: string, after: string): boolean =>
  CJK_CLOSERS.includes(after) || CJK_OPENERS.includes(before);

/**
 * Whether a line may end between the characters `before` and `after`: beside a wide one, or after a hyphen. `earlier`
 * comes before both, and tells a hyphen from the start of `--flag` and the sign of `x=-1`.
 */
export function canBreakBetween(earlier: string, before: string, after: string, isBesideWide: boolean): boolean {
  if (!isBesideWide && (!HYPHENS.includes(before) || ' -=([{,:'.includes(earlier) || after === '>')) return false;
  if (NO_BREAK_SPACES.includes(before) || NO_BREAK_SPACES.includes(after)) return false;
  return !CLOSERS.includes(after) && !OPENERS.includes(before) && !HYPHENS.includes(after);
}

/** Thai, Lao, Burmese and Khmer, which put no spaces between words. */
export const UNSPACED_SCRIPT = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/;
/** How much text after a place decides whether a word starts there. */
export const WORD_LOOKAHEAD = 32;
/** `Intl.Segmenter` is quadratic on Node 20, so it is given no more than this before a place. */
const WORD_LOOKBEHIND = 256;

/** The last index, from 1 to `most`, at which a word of a script without spaces starts, or 0. */
export function lastWordStart(text: string, most: number): number {
  const from = Math.max(0, most - WORD_LOOKBEHIND);
  const part = text.slice(from, most + WORD_LOOKAHEAD);
  if (!UNSPACED_SCRIPT.test(part)) return 0;
  const words = new Intl.Segmenter('th', { granularity: 'word' }).segment(part);
  for (let at = most - from; at > 0; at--) {
    const word = words.containing(at);
    at = word?.index ?? at;
    const [before, after] = [part[at - 1], part[at]];
    // The marks of repetition and of abbreviation belong to the word before them.
    if (at === 0 || !word?.isWordLike || 'ๆฯໆ'.includes(after) || OPENERS.includes(before)) continue;
    if (UNSPACED_SCRIPT.test(before + after)) return from + at;
  }
  return 0;
}
