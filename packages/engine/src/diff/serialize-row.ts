import { degrade } from '../color/degrade.js';
import { ATTRS, BG, BLANK, CELL, FG, LINK_SHIFT, SHOWN_ON_BLANK, STYLE, VOID } from '../grid/cell.js';
import type { GlyphTable } from '../grid/glyph-table.js';
import type { Grid } from '../grid/grid.js';
import { type StyleSupport, supportedAttributes, supportedLink } from './encoder.js';
import { sgrChange } from './sgr-change.js';

/** A row as a string that stands alone: no cursor moves, no trailing blanks, and every style closed. */
export function serializeRow(grid: Grid, y: number, glyphs: GlyphTable, support: StyleSupport): string {
  const { cells } = grid;
  let result = '';
  let blanks = '';
  let [fg, bg, attrs] = [0, 0, 0];
  const change = (toFg: number, toBg: number, toAttrs: number): void => {
    if (toFg === fg && toBg === bg && toAttrs === attrs) return;
    result += sgrChange(fg, bg, attrs & STYLE, toFg, toBg, toAttrs & STYLE, false);
    if (attrs >> LINK_SHIFT !== toAttrs >> LINK_SHIFT)
      result += supportedLink(glyphs.link(toAttrs >> LINK_SHIFT), support);
    [fg, bg, attrs] = [toFg, toBg, toAttrs];
  };

  for (let at = grid.offset(y), end = at + grid.used[y] * CELL; at < end; at += CELL) {
    if (cells[at] === VOID) continue;
    const toFg = degrade(cells[at + FG], support.colorDepth);
    const toBg = degrade(cells[at + BG], support.colorDepth);
    const toAttrs = supportedAttributes(cells[at + ATTRS], support);
    if (cells[at] === BLANK && toBg === 0 && (toAttrs & SHOWN_ON_BLANK) === 0) {
      blanks += ' ';
      continue;
    }
    // Blanks between two words of one style stay inside it, as they were written.
    const continues = toFg === fg && toAttrs === attrs && bg === 0 && (attrs & SHOWN_ON_BLANK) === 0;
    if (blanks !== '' && !continues) change(0, 0, 0);
    result += blanks;
    blanks = '';
    if (cells[at] === BLANK && ((toAttrs | attrs) & SHOWN_ON_BLANK) === 0) change(fg, toBg, attrs);
    else change(toFg, toBg, toAttrs);
    result += glyphs.text(cells[at]);
  }
  change(0, 0, 0);
  return result;
}
