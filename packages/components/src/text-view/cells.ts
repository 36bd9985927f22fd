import { type AmbiguousWidth, measureText, stripControls } from '@tessera/react';
import { graphemesAfter } from '../editing/graphemes.js';

/** How text is turned into cells. */
export interface CellOptions {
  /** Shown in place of every grapheme. */
  readonly mask?: string;
  /** Gives what shows for a grapheme, which is mostly the grapheme. */
  readonly show?: (grapheme: string) => string;
  /** The columns between tab stops, counted from the start of a row. */
  readonly tabSize: number;
  readonly ambiguousWidth?: AmbiguousWidth;
}

/** A grapheme on the screen. */
export interface Cell {
  /** Its place in the line, and the place after it, in UTF-16 units. */
  readonly start: number;
  readonly end: number;
  /** Its first column in the row. */
  readonly x: number;
  readonly width: number;
  /** What is drawn for it, which is never a control character. */
  readonly glyph: string;
}

/** A stretch of a line that takes one row of the screen. */
export interface Row {
  readonly line: number;
  readonly start: number;
  readonly end: number;
  /** Whether the line ends with it. Otherwise the place at its `end` belongs to the next row. */
  readonly isLast: boolean;
  /** The cell at which `start` lies, in a part of a line that is not wrapped. */
  readonly x?: number;
}

const MAX_CACHED_GLYPHS = 20_000;
type GlyphCache = Map<string, { glyph: string; width: number }>;
const GLYPH_CACHES: Record<AmbiguousWidth, GlyphCache> = { 1: new Map(), 2: new Map() };

/** The width of a grapheme, and what to draw for it, anywhere but at a tab stop. */
export function glyphOf(grapheme: string, ambiguousWidth: AmbiguousWidth = 1): { glyph: string; width: number } {
  const known = GLYPH_CACHES[ambiguousWidth];
  let look = known.get(grapheme);
  if (look === undefined) {
    const code = grapheme.charCodeAt(0);
    const symbol = code < 0x20 ? String.fromCharCode(0x2400 + code) : '\ufffd';
    const glyph = grapheme === '\t' ? ' ' : stripControls(grapheme) === grapheme ? grapheme : symbol;
    look = { glyph, width: measureText(glyph, { ambiguousWidth }).width };
    if (known.size >= MAX_CACHED_GLYPHS) known.clear();
    // A long one would keep all the text that it was cut from alive.
    if (grapheme.length <= 12) known.set(grapheme, look);
  }
  return look;
}

/** The cells of a row that starts at a column of a line, as far as they are read. The first is at `firstX`. */
export function* cellsFrom(text: string, column: number, options: CellOptions, firstX = 0): Generator<Cell> {
  const { mask, show, tabSize, ambiguousWidth } = options;
  let [start, x] = [column, firstX];
  for (const grapheme of graphemesAfter(text, column)) {
    const tab = grapheme === '\t' && mask === undefined ? tabSize - (x % tabSize) : 0;
    const { glyph, width } =
      tab > 0 ? { glyph: ' '.repeat(tab), width: tab } : glyphOf(mask ?? show?.(grapheme) ?? grapheme, ambiguousWidth);
    yield { start, end: start + grapheme.length, x, width, glyph };
    start += grapheme.length;
    x += width;
  }
}

/** The cell of a row at which the caret stands for a column of its line. */
export function xOfColumn(text: string, row: Row, column: number, options: CellOptions): number {
  let x = row.x ?? 0;
  for (const cell of cellsFrom(text, row.start, options, x)) {
    if (cell.start >= Math.min(column, row.end)) break;
    x = cell.x + cell.width;
  }
  return x;
}

/** The column of the line for a cell of a row. Past the row's end it is the last place that the row has. */
export function columnAtX(text: string, row: Row, x: number, options: CellOptions): number {
  for (const cell of cellsFrom(text, row.start, options, row.x))
    if (x < cell.x + cell.width || (!row.isLast && cell.end >= row.end)) return cell.start;
  return row.end;
}
