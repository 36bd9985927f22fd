import { graphemesAfter, graphemesBefore } from './graphemes.js';
import type { TextPosition, TextRange } from './position.js';

/** Gives the place that a movement leads to from another. */
export type Motion = (lines: readonly string[], from: TextPosition) => TextPosition;

const graphemeBefore = (text: string, column: number): string => graphemesBefore(text, column).next().value ?? '';
const graphemeAfter = (text: string, column: number): string => graphemesAfter(text, column).next().value ?? '';

const left: Motion = (lines, { line, column }) => {
  if (column > 0) return { line, column: column - graphemeBefore(lines[line], column).length };
  return line > 0 ? { line: line - 1, column: lines[line - 1].length } : { line, column };
};

const right: Motion = (lines, { line, column }) => {
  if (column < lines[line].length) return { line, column: column + graphemeAfter(lines[line], column).length };
  return line < lines.length - 1 ? { line: line + 1, column: 0 } : { line, column };
};

/** Steps over the graphemes that pass a test. */
function skip(text: string, from: number, direction: 1 | -1, test: (grapheme: string) => boolean): number {
  let column = from;
  for (const grapheme of (direction === 1 ? graphemesAfter : graphemesBefore)(text, from)) {
    if (!test(grapheme)) break;
    column += direction * grapheme.length;
  }
  return column;
}

let word: RegExp | undefined;

function isInWord(grapheme: string): boolean {
  word ??= /^[\p{L}\p{N}_]/u;
  return word.test(grapheme);
}

const isNotSpace = (character: string): boolean => character.trim() !== '';

const overWord =
  (direction: 1 | -1, belongs: (character: string) => boolean): Motion =>
  (lines, from) => {
    const text = lines[from.line];
    const column = skip(
      text,
      skip(text, from.column, direction, (character) => !belongs(character)),
      direction,
      belongs,
    );
    return column === from.column ? (direction === 1 ? right : left)(lines, from) : { line: from.line, column };
  };

/** The movements of a caret that do not depend on how the text is wrapped. */
export const motions = {
  /** One grapheme. */
  left,
  right,
  /** To the start or end of a word of letters and digits. */
  wordLeft: overWord(-1, isInWord),
  wordRight: overWord(1, isInWord),
  /** To the start of all that has no space in it, as Ctrl+W does in a shell. */
  fieldLeft: overWord(-1, isNotSpace),
  lineStart: (_lines, { line }) => ({ line, column: 0 }),
  lineEnd: (lines, { line }) => ({ line, column: lines[line].length }),
  start: () => ({ line: 0, column: 0 }),
  end: (lines) => ({ line: lines.length - 1, column: lines[lines.length - 1].length }),
} satisfies Record<string, Motion>;

/** What a double click selects: the word, the run of spaces or the one other character at a place. */
export function wordAt(lines: readonly string[], { line, column }: TextPosition): TextRange {
  const text = lines[line];
  const start = column < text.length ? column : column - graphemeBefore(text, column).length;
  const first = graphemeAfter(text, start);
  const belongs = [isInWord, (grapheme: string) => !isNotSpace(grapheme)].find((test) => test(first));
  return {
    start: { line, column: belongs ? skip(text, start, -1, belongs) : start },
    end: { line, column: belongs ? skip(text, start, 1, belongs) : start + first.length },
  };
}
