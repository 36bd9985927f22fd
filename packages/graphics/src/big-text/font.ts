import { splitGraphemes } from '@tessera/react';

/** Turns text into rows of marks: characters, or pixels of which a cell holds several. A space is no mark. */
export interface Font {
  /** The marks across and down one cell. */
  readonly across: 1 | 2;
  readonly down: 1 | 2;
  /** All rows of the result are equally long. */
  write(text: string): string[][];
}

/** Puts the bare letter, or else a question mark, in the place of each character that a font lacks. */
export const knownLetters = (text: string, has: (letter: string) => boolean): string[] =>
  splitGraphemes(text.normalize()).map(
    (letter) =>
      [letter, letter.normalize('NFD')[0], letter.toUpperCase()].find((each) => each.length === 1 && has(each)) ?? '?',
  );
