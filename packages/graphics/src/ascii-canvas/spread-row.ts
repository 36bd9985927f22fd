import type { AsciiCell, AsciiRows } from './sprite.js';

type Row = AsciiRows[number];
type WidthOf = (text: string) => number;

export const charOf = (cell: AsciiCell | string | undefined): string =>
  typeof cell === 'object' ? cell.char : (cell ?? '');

/** The columns that a cell's character covers beyond its own. */
export const overhangOf = (char: string, widthOf: WidthOf): number => (char > '~' && widthOf(char) > 1 ? 1 : 0);

/** A row with one cell for each column. A row that already leaves a blank after each wide character stays as it is. */
export function spreadRow(row: Row, widthOf: WidthOf): Row {
  const isWide = (cell: Row[number]): boolean => overhangOf(charOf(cell), widthOf) > 0;
  const isCrowded = row.some((cell, x) => isWide(cell) && charOf(row[x + 1]).trim() !== '');
  if (isCrowded) return Array.from(row).flatMap((cell) => (isWide(cell) ? [cell, undefined] : [cell]));
  return isWide(row.at(-1)) ? [...row, undefined] : row;
}
