/** Which of a terminal's two character sets are DEC's line drawing, and which of them is in use. */
export interface CharacterSets {
  readonly drawsLines: readonly [g0: boolean, g1: boolean];
  readonly active: 0 | 1;
}

export const ASCII_SETS: CharacterSets = { drawsLines: [false, false], active: 0 };

/** What the characters from the backtick to the tilde stand for. */
const LINE_DRAWING = '◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·';

/** The sets after a control or an escape sequence: `ESC (` and `ESC )` choose them, and SI and SO switch between them. */
export function setsAfter(sets: CharacterSets, control: string): CharacterSets {
  const [g0, g1] = sets.drawsLines;
  if (control === '\x0e' || control === '\x0f') return { ...sets, active: control === '\x0e' ? 1 : 0 };
  if (control[1] === '(') return { ...sets, drawsLines: [control[2] === '0', g1] };
  if (control[1] === ')') return { ...sets, drawsLines: [g0, control[2] === '0'] };
  return control === '\x1bc' ? ASCII_SETS : sets;
}

export const isDrawingLines = ({ drawsLines, active }: CharacterSets): boolean => drawsLines[active];

export const toLineDrawing = (text: string): string =>
  text.replace(/[`-~]/g, (letter) => LINE_DRAWING[letter.charCodeAt(0) - 0x60]);
