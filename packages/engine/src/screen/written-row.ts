// What is remembered of a row in the scrollback, and how it is recognised after the text has been wrapped anew.
import { lazyPattern } from '@tessera/support';
import { ATTRS, BLANK, blankCell, CELL, CONTENT, FIRST_CLUSTER, VOID } from '../grid/cell.js';
import type { Grid } from '../grid/grid.js';

export interface WrittenRow {
  /** `NaN` if no row is known to be the same. */
  readonly hash: number;
  /** Its letters and digits, one unit each. Unlike blanks, rules and borders, they do not depend on the width. */
  readonly letters: string;
  /** Whether these letters are only the start of a row. */
  readonly isPartial?: boolean;
}

/** Paints some rows of something, and hands over each. */
export type RowSource = (from: number, to: number, visit: (grid: Grid, y: number) => void) => void;

const letterPattern = lazyPattern(() => /[\p{L}\p{N}]/u);
/** Fewer letters than this could be found inside any text. */
const SHORTEST_CLUE = 8;

function isLetter(cells: Int32Array, at: number): boolean {
  const char = cells[at];
  if (char <= BLANK || !(cells[at + ATTRS] & CONTENT)) return false;
  return char >= FIRST_CLUSTER || letterPattern().test(String.fromCodePoint(char));
}

export function describeRow(grid: Grid, y: number): WrittenRow {
  const codes: number[] = [];
  for (let at = grid.offset(y), end = at + grid.used[y] * CELL; at < end; at += CELL) {
    if (isLetter(grid.cells, at)) codes.push(Math.min(grid.cells[at], FIRST_CLUSTER));
  }
  return { hash: grid.hash(y), letters: String.fromCharCode(...codes) };
}

/** Blanks a row's text up to a number of letters, and the punctuation that clings to the last of them. */
export function blankStart(grid: Grid, y: number, letters: number): void {
  const { cells } = grid;
  let left = letters;
  for (let at = grid.offset(y), end = at + grid.used[y] * CELL; at < end; at += CELL) {
    const counts = isLetter(cells, at);
    if (left === 0 && (counts || cells[at] === BLANK)) return;
    if (counts) left--;
    if (cells[at] === VOID ? cells[at - CELL] === BLANK : cells[at + ATTRS] & CONTENT) blankCell(cells, at);
  }
}

/** The rows without some letters at their start. `blanks` are the rows without letters that stand first. */
function rowsAfter(rows: readonly WrittenRow[], letters: number, blanks: readonly WrittenRow[]): WrittenRow[] {
  let first = 0;
  let left = letters;
  for (; first < rows.length && left >= rows[first].letters.length; first++) left -= rows[first].letters.length;
  const rest = rows.slice(first);
  if (left > 0) rest[0] = { hash: Number.NaN, letters: rest[0].letters.slice(left) };
  return [...blanks, ...rest];
}

/**
 * Finds written text in rows of another width. The result is those rows, from the first on, and what is left of the
 * written ones. If `isLenient`, it gets past rows that have changed, as truncated ones and tables do.
 */
export function findWritten(
  written: readonly WrittenRow[],
  source: RowSource,
  height: number,
  isLenient: boolean,
): [found: WrittenRow[], rest: WrittenRow[]] {
  // By their place in the text: where the row that starts there ends, and the rows without letters that stand there.
  const ends = new Map<number, number>();
  const blanks = new Map<number, WrittenRow[]>();
  let text = '';
  for (const row of written) {
    if (row.letters !== '') ends.set(text.length, text.length + row.letters.length);
    else if (!blanks.get(text.length)?.push(row)) blanks.set(text.length, [row]);
    text += row.letters;
  }

  const found: WrittenRow[] = [];
  let sure = 0;
  let at = 0;
  let strangeLetters = 0;
  let isDone = false;
  const endOf = (letters: string, slack: number): number | undefined => {
    if (text.startsWith(letters, at)) return at + letters.length;
    if (!isLenient) return undefined;
    const end = ends.get(at);
    if (end !== undefined && end < text.length && letters.startsWith(text.slice(at, end))) return end;
    const later = text.indexOf(letters, at);
    const isClue = later >= 0 && (ends.has(later) || letters.length >= SHORTEST_CLUE);
    return isClue && strangeLetters <= later - at + slack ? later + letters.length : undefined;
  };
  source(0, height, (grid, y) => {
    if (isDone) return;
    const row = describeRow(grid, y);
    if (row.letters === '') {
      // A border of another width only counts as written if text after it does. Otherwise it is drawn anew.
      if (sure < found.push(row) - 1 || blanks.get(at)?.[0]?.hash !== row.hash) return;
      blanks.get(at)?.shift();
      sure = found.length;
    } else if (at === text.length) isDone = true;
    else if (row.letters.length > text.length - at && row.letters.startsWith(text.slice(at))) {
      sure = found.push({ hash: Number.NaN, letters: text.slice(at), isPartial: true });
      at = text.length;
      blanks.clear();
      isDone = true;
    } else {
      const end = endOf(row.letters, grid.columns);
      found.push(end === undefined ? { ...row, hash: Number.NaN } : row);
      if (end === undefined) strangeLetters += row.letters.length;
      else [at, sure, strangeLetters] = [end, found.length, 0];
      isDone = end === undefined && (!isLenient || strangeLetters > text.length - at + grid.columns);
    }
  });
  return [found.slice(0, sure), rowsAfter(written, at, blanks.get(at) ?? [])];
}
