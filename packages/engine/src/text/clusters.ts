// A cluster here is what a terminal puts in one cell: a character with its zero-width marks, or an emoji sequence.
// That is narrower than a grapheme (Thai SARA AM and Indic vowel signs take cells of their own), and unlike
// Intl.Segmenter, which is quadratic on Node 20, it can be matched in linear time.
import { eastAsianWidth } from 'get-east-asian-width';

/** The columns that a terminal gives East Asian Ambiguous characters, such as `○`, `→` and Greek letters. */
export type AmbiguousWidth = 1 | 2;

const ZERO_WIDTH = '[\\p{Mn}\\p{Me}\\u200c\\u200d\\u1160-\\u11ff\\ud7b0-\\ud7ff\\u{e0020}-\\u{e007f}]';
const EMOJI = `\\p{Extended_Pictographic}(?:\\p{Emoji_Modifier}|(?!\\u200d)${ZERO_WIDTH})*`;

// Compiling a pattern with Unicode properties takes milliseconds, which an app with only simple text never pays.
let patterns: Record<'cluster' | 'invisible' | 'emoji' | 'spacingMark', RegExp> | undefined;

function compiled(): NonNullable<typeof patterns> {
  patterns ??= {
    cluster: new RegExp(`(?:\\p{RI}{2}|${EMOJI}(?:\\u200d${EMOJI})*|[^])${ZERO_WIDTH}*`, 'uy'),
    invisible: new RegExp(`^(?:${ZERO_WIDTH}|\\p{Cf})`, 'u'),
    emoji: /^(?:\p{RI}{2}|\p{Emoji}\ufe0f|\p{Extended_Pictographic}(?:\p{Emoji_Modifier}|\u200d.))/u,
    spacingMark: /^[\p{Mc}\u0e33\u0eb3]/u,
  };
  return patterns;
}

/** The cluster that starts at an index. */
export function clusterAt(text: string, index: number): string {
  const { cluster } = compiled();
  cluster.lastIndex = index;
  return cluster.exec(text)?.[0] ?? '';
}

/** The columns that a cluster takes: 0, 1 or 2. */
export function clusterWidth(cluster: string, ambiguous: AmbiguousWidth): number {
  const { invisible, emoji } = compiled();
  if (invisible.test(cluster)) return 0;
  if (cluster.length > 1 && emoji.test(cluster)) return 2;
  return eastAsianWidth(cluster.codePointAt(0) ?? 0, { ambiguousAsWide: ambiguous === 2 });
}

/** Whether a character takes a cell but belongs to the one before it. */
export function isSpacingMark(character: string): boolean {
  return character >= '\u0900' && character < '\u3000' && compiled().spacingMark.test(character);
}

/** Whether terminals disagree about the width of a single code point: emoji, and the scripts of South Asia. */
export function isDisputed(char: number): boolean {
  if (char < 0x900) return false;
  if (char < 0x2000) return char < 0x1e00;
  if (char < 0x3000)
    return (
      (char >= 0x2600 && char < 0x27c0) ||
      (char >= 0x231a && char < 0x2400) ||
      (char >= 0x25fd && char < 0x2600) ||
      char >= 0x2b00
    );
  return char > 0xffff || (char >= 0x4dc0 && char < 0x4e00);
}

/** The most columns that any terminal gives a cluster, which it does by drawing each code point apart. */
export function widestDrawing(cluster: string): number {
  let width = 0;
  for (const character of cluster) if (!compiled().invisible.test(character)) width += character < '\u0900' ? 1 : 2;
  return width;
}
