import { alphaOf, type Color, INHERIT, isTranslucent } from '../color/color.js';
import type { Palette } from '../color/palette.js';
import type { AmbiguousWidth } from '../text/clusters.js';
import type { Pen } from '../text/pen.js';
import { CLUSTER_UNIT, runAt, type Shaped, VOID_UNIT } from '../text/shaped.js';
import { asciiFallback } from './ascii-fallback.js';
import {
  ATTRS,
  addAttributes,
  BG,
  BLANK,
  blankCell,
  CELL,
  COPY_HINTS,
  FG,
  LINK_SHIFT,
  SHOWN_ON_BLANK,
  VOID,
} from './cell.js';
import type { GlyphTable } from './glyph-table.js';
import type { Grid, Wrap } from './grid.js';

/** What painting needs besides a grid. */
export interface PaintContext {
  readonly glyphs: GlyphTable;
  readonly palette: Palette;
  readonly asciiOnly: boolean;
  readonly ambiguousWidth: AmbiguousWidth;
}

/** The only writer of cells. It clips, keeps wide characters whole, and blends translucent colours. */
export class Brush {
  /**
   * The last four arguments are the clip, in the grid's coordinates.
   * @param mask Non-zero for the rows that may be painted. Without it, all may.
   */
  constructor(
    readonly grid: Grid,
    readonly context: PaintContext,
    readonly mask?: Uint8Array,
    readonly left = 0,
    readonly top = 0,
    readonly right = grid.columns,
    readonly bottom = grid.rows,
  ) {}

  /** A brush that is also clipped to these edges. */
  clipped(left: number, top: number, right: number, bottom: number): Brush {
    const { grid, context, mask } = this;
    return new Brush(
      grid,
      context,
      mask,
      Math.max(left, this.left),
      Math.max(top, this.top),
      Math.min(right, this.right),
      Math.min(bottom, this.bottom),
    );
  }

  paints(y: number): boolean {
    return y >= this.top && y < this.bottom && (this.mask === undefined || this.mask[y] !== 0);
  }

  /** Whether any row from `top` to before `bottom` can be painted. */
  paintsAny(top: number, bottom: number): boolean {
    const { mask } = this;
    const end = Math.min(bottom, this.bottom);
    for (let y = Math.max(top, this.top); y < end; y++) if (mask === undefined || mask[y] !== 0) return true;
    return false;
  }

  /** Writes the columns `from` to before `to` of shaped text. `base` is the style that the text's own runs add to. */
  text(x: number, y: number, shaped: Shaped, from: number, to: number, base: Pen, hints: number): void {
    const origin = x - from;
    const start = Math.max(from, this.left - origin);
    const end = Math.min(to, this.right - origin);
    if (start >= end || !this.paints(y)) return;
    const row = this.#open(origin + start, origin + end, y) + origin * CELL;
    this.grid.notes?.noteText(row / CELL + start, shaped, start, end, to);
    const { runs, units } = shaped;
    if (runs === undefined) {
      this.#write(row, shaped, start, end, base.fg, base.bg, base.attrs | hints, base.link);
    } else {
      for (let index = runAt(runs, start), at = start; at < end; index++) {
        const { fg, bg, attrs, link } = runs[index].pen;
        const stop = index + 1 < runs.length ? Math.min(end, runs[index + 1].start) : end;
        const color = fg === INHERIT ? base.fg : fg;
        const background = bg === INHERIT ? base.bg : bg;
        this.#write(
          row,
          shaped,
          at,
          stop,
          color,
          background,
          addAttributes(base.attrs, attrs) | hints,
          link || base.link,
        );
        at = stop;
      }
    }
    const { cells } = this.grid;
    if (units.charCodeAt(start) === VOID_UNIT) blankCell(cells, row + start * CELL);
    if (end < units.length && units.charCodeAt(end) === VOID_UNIT) blankCell(cells, row + (end - 1) * CELL);
  }

  /** Writes one narrow character `count` times along a row. */
  repeat(x: number, y: number, count: number, char: number, pen: Pen, hints: number): void {
    const start = Math.max(x, this.left);
    const end = Math.min(x + count, this.right);
    if (start >= end || !this.paints(y)) return;
    const row = this.#open(start, end, y);
    const { cells } = this.grid;
    const glyph = this.context.asciiOnly ? asciiFallback(char) : char;
    const { fg, bg } = pen;
    const attrs = pen.attrs | hints;
    const plain = glyph !== 32 && !isTranslucent(fg) && !isTranslucent(bg);
    for (let at = row + start * CELL, stop = row + end * CELL; at < stop; at += CELL) {
      if (plain) {
        cells[at] = glyph;
        cells[at + FG] = fg === INHERIT ? 0 : fg;
        if (bg !== INHERIT) cells[at + BG] = bg;
        cells[at + ATTRS] = attrs;
      } else this.#put(at, glyph, fg, bg, attrs);
    }
  }

  /** Writes one narrow character, without attributes, in a cell that the caller knows to be within the clip. */
  cell(x: number, y: number, char: number, fg: Color, bg: Color): void {
    const { cells } = this.grid;
    const at = this.#open(x, x + 1, y) + x * CELL;
    const glyph = this.context.asciiOnly ? asciiFallback(char) : char;
    if (glyph === 32 || isTranslucent(fg)) {
      this.#put(at, glyph, fg, bg, 0);
      return;
    }
    cells[at] = glyph;
    cells[at + FG] = fg === INHERIT ? 0 : fg;
    if (bg !== INHERIT) cells[at + BG] = bg;
    cells[at + ATTRS] = 0;
  }

  /** Covers a rectangle with a colour. A translucent one tints what is there, and an opaque one erases it. */
  fill(x: number, y: number, width: number, height: number, color: Color): void {
    const start = Math.max(x, this.left);
    const end = Math.min(x + width, this.right);
    if (start >= end || alphaOf(color) === 0) return;
    const { cells } = this.grid;
    for (let line = Math.max(y, this.top), last = Math.min(y + height, this.bottom); line < last; line++) {
      if (!this.paints(line)) continue;
      if (isTranslucent(color)) {
        this.#tint(start, end, line, color);
        continue;
      }
      const row = this.#open(start, end, line);
      cells.fill(0, row + start * CELL, row + end * CELL);
      for (let at = row + start * CELL + BG, stop = row + end * CELL; at < stop; at += CELL) cells[at] = color;
    }
  }

  /** Adds copy hints to a cell. */
  hint(x: number, y: number, hints: number): void {
    if (x < this.left || x >= this.right || !this.paints(y)) return;
    this.grid.cells[this.grid.offset(y) + x * CELL + ATTRS] |= hints;
    if (this.grid.used[y] <= x) this.grid.used[y] = x + 1;
  }

  /** In a grid that is painted for a copy, notes what a cell stands for, or how the row that it starts goes on. */
  note(x: number, y: number, note: string | Wrap): void {
    const { notes, columns } = this.grid;
    if (x < this.left || x >= this.right || !this.paints(y)) return;
    if (typeof note === 'string') notes?.texts.set(y * columns + x, note);
    else notes?.wraps.set(y * columns + x, note);
  }

  /** Prepares a span of a row for writing: a wide character across either end loses its other half. */
  #open(start: number, end: number, y: number): number {
    const { cells, used, columns } = this.grid;
    const row = y * columns * CELL;
    this.grid.notes?.erase(y * columns + start, y * columns + end);
    if (cells[row + start * CELL] === VOID) blankCell(cells, row + (start - 1) * CELL);
    if (end < columns && cells[row + end * CELL] === VOID) blankCell(cells, row + end * CELL);
    if (used[y] < end) used[y] = end;
    return row;
  }

  #write(
    row: number,
    shaped: Shaped,
    from: number,
    to: number,
    fg: Color,
    bg: Color,
    style: number,
    link: string,
  ): void {
    const { cells } = this.grid;
    const { units } = shaped;
    const { glyphs, asciiOnly } = this.context;
    const attrs = link === '' ? style : style | (glyphs.linkId(link) << LINK_SHIFT);
    const color = fg === INHERIT ? 0 : fg;
    const blankColor = attrs & SHOWN_ON_BLANK ? color : 0;
    const blankAttrs = attrs & SHOWN_ON_BLANK ? attrs : attrs & COPY_HINTS;
    const plain = !asciiOnly && !isTranslucent(fg) && !isTranslucent(bg);
    for (let index = from, at = row + from * CELL; index < to; index++, at += CELL) {
      let char = units.charCodeAt(index);
      if (char <= CLUSTER_UNIT) char = char === VOID_UNIT ? VOID : this.#cluster(shaped, index);
      if (!plain) {
        this.#put(at, asciiOnly ? asciiFallback(char) : char, fg, bg, attrs);
        continue;
      }
      const blank = char === 32;
      cells[at] = blank ? BLANK : char;
      cells[at + FG] = blank ? blankColor : color;
      if (bg !== INHERIT) cells[at + BG] = bg;
      cells[at + ATTRS] = blank ? blankAttrs : attrs;
    }
  }

  #cluster(shaped: Shaped, index: number): number {
    const text = shaped.clusters?.get(index) ?? ' ';
    const first = text.codePointAt(0) ?? 32;
    return text.length === 2 && first > 0xffff ? first : this.context.glyphs.clusterId(text);
  }

  #put(at: number, char: number, fg: Color, bg: Color, attrs: number): void {
    const { cells } = this.grid;
    cells[at] = char;
    if (bg !== INHERIT) cells[at + BG] = this.#over(cells[at + BG], bg, false);
    cells[at + FG] = fg === INHERIT ? 0 : this.#over(cells[at + BG], fg, false, isTranslucent(fg));
    cells[at + ATTRS] = attrs;
    if (char === 32) blankCell(cells, at);
  }

  #over(under: Color, color: Color, underIsText: boolean, overIsText = false): Color {
    const alpha = alphaOf(color);
    if (alpha === 1) return color;
    if (alpha === 0 && !overIsText) return under;
    return this.context.palette.blend(under, color, alpha, underIsText, overIsText);
  }

  #tint(start: number, end: number, y: number, color: Color): void {
    const { cells, used } = this.grid;
    const row = this.grid.offset(y);
    if (used[y] < end) used[y] = end;
    for (let at = row + start * CELL, stop = row + end * CELL; at < stop; at += CELL) {
      cells[at + BG] = this.#over(cells[at + BG], color, false);
      if (cells[at] !== BLANK || cells[at + ATTRS] & SHOWN_ON_BLANK)
        cells[at + FG] = this.#over(cells[at + FG], color, true);
    }
  }
}
