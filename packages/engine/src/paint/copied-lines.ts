import { ATTRS, BLANK, CELL, CONTENT, FILLER, WRAPPED_AT_SPACE, WRAPPED_IN_WORD } from '../grid/cell.js';
import type { GlyphTable } from '../grid/glyph-table.js';
import type { Grid, Wrap } from '../grid/grid.js';
import type { ColumnSpan } from './selection-columns.js';

/** A canvas does not say how wide its text is. */
const WHOLE_ROW_WRAP: Wrap = { left: Number.NEGATIVE_INFINITY, right: Number.POSITIVE_INFINITY, joint: '' };

/** The texts in some columns of a row whose lines go on in the next. */
export function wrapsIn(grid: Grid, row: number, left = 0, right = grid.columns): Wrap[] {
  const wraps: Wrap[] = [];
  for (let x = Math.max(0, left); x < Math.min(right, grid.used[row]); x++) {
    if (grid.cells[grid.offset(row) + x * CELL + ATTRS] & (WRAPPED_AT_SPACE | WRAPPED_IN_WORD))
      wraps.push(grid.notes?.wraps.get(row * grid.columns + x) ?? WHOLE_ROW_WRAP);
  }
  return wraps.includes(WHOLE_ROW_WRAP) ? [WHOLE_ROW_WRAP] : wraps;
}

/** What some columns of a row hold. */
interface Piece {
  text: string;
  /** The spaces after the text, which only count if its line goes on. */
  padding: string;
  /** The column where the text starts, and the one after it. */
  start: number;
  end: number;
  isRuled: boolean;
}

function readPiece(grid: Grid, glyphs: GlyphTable, row: number, from: number, to: number): Piece {
  const piece: Piece = { text: '', padding: '', start: from, end: from, isRuled: false };
  let gap = '';
  for (let x = from; x < to; x++) {
    const at = grid.offset(row) + x * CELL;
    const attrs = grid.cells[at + ATTRS];
    if (attrs & CONTENT) {
      const noted = grid.notes?.texts.get(at / CELL);
      if (piece.text || piece.padding) piece.padding += gap;
      else piece.start = piece.end = x;
      gap = '';
      if (noted === undefined && grid.cells[at] === BLANK) piece.padding += ' ';
      else if (noted !== '') {
        piece.text += piece.padding + (noted ?? glyphs.text(grid.cells[at]));
        piece.padding = '';
        piece.end = x + 1;
      }
    } else if (attrs & FILLER) piece.isRuled = true;
    else gap += ' ';
  }
  return piece;
}

function joinPieces(line: Piece[]): string {
  const pieces = line.filter(({ text }) => text !== '');
  const gapBefore = (index: number): number => Math.max(0, pieces[index].start - pieces[index - 1].end);
  return pieces.map(({ text }, index) => (index > 0 ? ' '.repeat(gapBefore(index)) : '') + text).join('');
}

/** Makes lines of selected rows. Each wrapped text is put together by itself, so that texts side by side do not mix. */
export class CopiedLines {
  readonly #lines: Piece[][] = [];
  /** The texts that the last row has left unfinished. */
  #open = new Map<Wrap, Piece>();

  constructor(readonly glyphs: GlyphTable) {}

  get text(): string {
    return this.#lines.map(joinPieces).join('\n');
  }

  addRow(grid: Grid, row: number, from: number, to: number, span: ColumnSpan): void {
    const open = this.#open;
    this.#open = new Map();
    const wraps = wrapsIn(grid, row, span.left, span.right);
    const edges = [...open.keys(), ...wraps].flatMap(({ left, right }) => [left, right]);
    const cuts = [from, ...new Set(edges.filter((x) => x > from && x < to).sort((a, b) => a - b)), to];
    const line: Piece[] = [];
    let [isRuled, continues] = [false, false];
    for (let at = 1; at < cuts.length; at++) {
      const holdsPiece = ({ left, right }: Wrap): boolean =>
        left < Math.max(cuts[at], cuts[at - 1] + 1) && right > cuts[at - 1];
      const piece = readPiece(grid, this.glyphs, row, cuts[at - 1], cuts[at]);
      const [before, unfinished] = [...open].find(([wrap]) => holdsPiece(wrap)) ?? [];
      if (before && unfinished) {
        unfinished.text += unfinished.padding + before.joint + piece.text;
        unfinished.padding = piece.padding;
        continues = true;
      } else line.push(piece);
      isRuled ||= piece.isRuled;
      const wrap = wraps.find(holdsPiece);
      if (wrap) this.#open.set(wrap, unfinished ?? piece);
    }
    const hasText = line.some((piece) => piece.text !== '' || [...this.#open.values()].includes(piece));
    const isBlankLine =
      !continues && open.size === 0 && span.startsLine && (!isRuled || line.some(({ padding }) => padding));
    if (hasText || isBlankLine) this.#lines.push(line);
  }
}
