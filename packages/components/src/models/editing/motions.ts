import { splitGraphemes } from '@tessera/react';
import type { TextPosition } from './position.js';

/** Gives the place that a movement leads to from another. */
export type Motion = (lines: readonly string[], from: TextPosition) => TextPosition;

/** Only this much of a line is looked at, so that a step costs the same in a line of any length. */
const WINDOW = 256;

function graphemeBefore(text: string, column: number): string {
  const start = Math.max(0, column - WINDOW);
  return splitGraphemes(text.slice(start, column)).at(-1) ?? '';
}

const graphemeAfter = (text: string, column: number): string =>
  splitGraphemes(text.slice(column, column + WINDOW))[0] ?? '';

const left: Motion = (lines, { line, column }) => {
  if (column > 0) return { line, column: column - graphemeBefore(lines[line], column).length };
  return line > 0 ? { line: line - 1, column: lines[line - 1].length } : { line, column };
};

const right: Motion = (lines, { line, column }) => {
  if (column < lines[line].length) return { line, column: column + graphemeAfter(lines[line], column).length };
  return line < lines.length - 1 ? { line: line + 1, column: 0 } : { line, column };
};

/** Steps over the code points that pass a test. Marks count as letters, so a word never ends inside a character. */
function skip(text: string, from: number, direction: 1 | -1, test: (character: string) => boolean): number {
  let column = from;
  while (direction === 1 ? column < text.length : column > 0) {
    const isPair = (text.codePointAt(direction === 1 ? column : column - 2) ?? 0) > 0xffff;
    const next = column + direction * (isPair ? 2 : 1);
    if (!test(text.slice(Math.min(column, next), Math.max(column, next)))) break;
    column = next;
  }
  return column;
}

let word: RegExp | undefined;

function isInWord(character: string): boolean {
  word ??= /[\p{L}\p{N}_]|(?![\ufe0f\u20e3])\p{M}/u;
  return word.test(character);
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
