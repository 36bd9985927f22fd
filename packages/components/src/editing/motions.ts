import { graphemesAfter, graphemesBefore } from './graphemes.js';
import type { TextPosition, TextRange } from './position.js';
import { isInWord, isUnspaced, skip, wordEdge } from './words.js';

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

const isNotSpace = (grapheme: string): boolean => grapheme.trim() !== '';

/** Text without spaces, such as a Chinese sentence, would go as a whole, so it goes by words. */
function fieldEdge(text: string, from: number): number {
  const column = skip(text, from, -1, (grapheme) => isNotSpace(grapheme) && !isUnspaced(grapheme));
  const hasWord = [...text.slice(column, from)].some(isInWord);
  return !hasWord && isUnspaced(graphemeBefore(text, column)) ? wordEdge(text, column, -1) : column;
}

const overWord =
  (direction: 1 | -1, belongs: (grapheme: string) => boolean, edge: typeof wordEdge): Motion =>
  (lines, from) => {
    const text = lines[from.line];
    const start = skip(text, from.column, direction, (grapheme) => !belongs(grapheme));
    const column = edge(text, start, direction);
    return column === from.column ? (direction === 1 ? right : left)(lines, from) : { line: from.line, column };
  };

/** The movements of a caret that do not depend on how the text is wrapped. */
export const motions = {
  /** One grapheme. */
  left,
  right,
  /** To the start or end of a word of letters and digits in one script. A dictionary divides Chinese and Japanese. */
  wordLeft: overWord(-1, isInWord, wordEdge),
  wordRight: overWord(1, isInWord, wordEdge),
  /** To the start of all that has no space in it, as Ctrl+W does in a shell, or of a Chinese or Japanese word. */
  fieldLeft: overWord(-1, isNotSpace, fieldEdge),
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
  const range = (from: number, to: number): TextRange => ({ start: { line, column: from }, end: { line, column: to } });
  if (isInWord(first)) {
    const end = wordEdge(text, start, 1);
    return range(Math.min(start, wordEdge(text, end, -1)), end);
  }
  const isSpace = (grapheme: string): boolean => !isNotSpace(grapheme);
  if (isSpace(first)) return range(skip(text, start, -1, isSpace), skip(text, start, 1, isSpace));
  return range(start, start + first.length);
}
