// A PixelChar is four 32-bit words: its character, foreground, background and attributes.
export const CELL = 4;
export const FG = 1;
export const BG = 2;
export const ATTRS = 3;

// The character is a code point, or one of these. A zeroed cell is thus an unstyled blank.
export const BLANK = 0;
/** The column behind a wide character. */
export const VOID = -1;
/** Characters from here up stand for clusters of several code points, held by a `GlyphTable`. */
export const FIRST_CLUSTER = 0x110000;

export const BOLD = 1;
export const DIM = 2;
export const ITALIC = 4;
export const BLINK = 8;
export const INVERSE = 16;
export const HIDDEN = 32;
export const STRIKETHROUGH = 64;
export const OVERLINE = 128;
/** Three bits, which hold the number that SGR `4:n` gives the underline's style. */
export const UNDERLINE = 0x700;
export const UNDERLINE_SHIFT = 8;
export const STYLE = 0x7ff;

// These four are for copying text, and never reach the terminal.
/** The cell is text, not padding, a border or a gutter. */
export const CONTENT = 0x800;
/** On a line's first cell: the line goes on in the next row, and was wrapped at a space. */
export const WRAPPED_AT_SPACE = 0x1000;
/** On a line's first cell: the line goes on in the next row, and was wrapped inside a word. */
export const WRAPPED_IN_WORD = 0x2000;
/** The cell leaves no trace in a copy, not even a space: a horizontal border, or the room added to justify a line. */
export const FILLER = 0x4000;
export const COPY_HINTS = 0x7800;

/** The upper bits are the number of a link, held by a `GlyphTable`. */
export const LINK_SHIFT = 15;
export const LINK = 0x7fff8000;
export const MAX_LINKS = 0xffff;

/** The attributes that a terminal shows. */
export const SHOWN = STYLE | LINK;
/** The attributes that show even on a blank. A blank without them has no foreground either. */
export const SHOWN_ON_BLANK = INVERSE | STRIKETHROUGH | OVERLINE | UNDERLINE | LINK;

/** Adds attributes to others. An underline replaces the one before it. */
export function addAttributes(base: number, added: number): number {
  return (added & UNDERLINE ? base & ~UNDERLINE : base) | added;
}

/** Makes a cell a blank, which keeps its style only if that shows on one. */
export function blankCell(cells: Int32Array, at: number): void {
  cells[at] = BLANK;
  if ((cells[at + ATTRS] & SHOWN_ON_BLANK) !== 0) return;
  cells[at + FG] = 0;
  cells[at + ATTRS] &= COPY_HINTS;
}
