/** A line that starts a display of maths. */
export const MATHS_START = /^ {0,3}(\$\$|\\\[)[ \t]*$|^ {0,3}(\$\$)(?!.*\$\$)[^$]*[\\=^_{]/;
/** A line that ends one. So does a fence, in which dollar signs mean something else. */
export const MATHS_END = /(?:\$\$|\\\])[ \t.,]*$/;
export const FENCE = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/;

/** The display of maths at the start of a text. While the text grows, it needs no end. */
export function displayAt(text: string, isGrowing: boolean): string | undefined {
  if (!/^ {0,3}(?:\$\$|\\\[)/.test(text)) return undefined;
  const lines = text.split('\n');
  if (!MATHS_START.test(lines[0])) return undefined;
  const end = lines.findIndex((line, index) => index > 0 && (MATHS_END.test(line) || FENCE.test(line)));
  if (end < 0) return isGrowing ? text : undefined;
  return MATHS_END.test(lines[end]) ? lines.slice(0, end + 1).join('\n') : undefined;
}

/** Maths in a line. A dollar sign with a space on its inner side, or a word on its outer, is that of a price or a name. */
export const INLINE_MATHS = [
  /\$\$(?:\\.|[^$`\\])+\$\$/,
  /\$(?![\s$])(?:\\.|[^$`\\])+(?<!\s)\$(?![A-Za-z\d{(])/,
  /\\\((?:[^`\\]|\\[^()])+\\\)/,
  /\\\[(?=[^\]]*(?:[=^]|\\[a-z]))(?:[^`\\]|\\[^[\]])+\\\]/,
]
  .map(({ source }) => source)
  .join('|');

const NOT_MATHS = /(?<!`)(?<ticks>`+)(?!`).*?(?<!`)\k<ticks>(?!`)|\\.|<[a-z/!][^<>$]*>|(?:https?:\/\/|www\.)[^\s<]*/;
const FINDER = new RegExp(`(${INLINE_MATHS})|${NOT_MATHS.source}`, 'gs');

/** Inline source with the punctuation of its maths escaped, so that all of it shows. */
export function escapeMaths(source: string): string {
  if (!/\$|\\[([]/.test(source)) return source;
  return source.replace(FINDER, (whole, maths?: string) =>
    // Two prices can have the end of a link or of bold text between them.
    maths && !/\]\((?:https?:|[./#])|\*\*\s|\s\*\*|<\/[a-z]/.test(maths)
      ? maths.replace(/[!-/:-@[-`{-~]/g, '\\$&')
      : whole,
  );
}
