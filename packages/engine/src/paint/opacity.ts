import type { Brush } from '../grid/brush.js';
import { ATTRS, BG, BLANK, CELL, FG, SHOWN_ON_BLANK, VOID } from '../grid/cell.js';

/** Paints something, and then fades it into what was there before, in the rows from `top` to before `bottom`. */
export function withOpacity(brush: Brush, opacity: number, top: number, bottom: number, paint: () => void): void {
  const { grid } = brush;
  const { cells, columns } = grid;
  const { palette } = brush.context;
  const first = Math.max(top, brush.top);
  const end = Math.min(bottom, brush.bottom);
  const base = grid.offset(first);
  const under = cells.slice(base, grid.offset(end));
  paint();

  for (let y = first; y < end; y++) {
    if (!brush.paints(y)) continue;
    for (let x = 0, at = grid.offset(y); x < grid.used[y]; x++, at += CELL) {
      const was = at - base;
      const [char, fg, bg] = [cells[at], cells[at + FG], cells[at + BG]];
      if (char === VOID) {
        cells.copyWithin(at + FG, at - CELL + FG, at);
        continue;
      }
      const [marks, marksUnder] = [cells[at + ATTRS] & SHOWN_ON_BLANK, under[was + ATTRS] & SHOWN_ON_BLANK];
      if (char === under[was] && fg === under[was + FG] && bg === under[was + BG] && marks === marksUnder) continue;
      cells[at + BG] = palette.blend(under[was + BG], bg, opacity, false, false);
      const isBlank = char === BLANK && marks === 0;
      const wasWide = x + 1 < columns && under[was + CELL] === VOID;
      const wasDrawn = under[was] > BLANK || (under[was] === BLANK && marksUnder !== 0);
      if (!isBlank) cells[at + FG] = palette.blend(under[was + BG], fg, opacity, false, true);
      else if (wasDrawn && (!wasWide || cells[at + CELL] === BLANK)) {
        // A character below shows through a blank, and so does a space that is inverted or underlined.
        cells[at] = under[was];
        cells[at + FG] = palette.blend(under[was + FG], bg, opacity, true, false);
        cells[at + ATTRS] = under[was + ATTRS];
        if (wasWide) cells[at + CELL] = VOID;
      }
    }
  }
}
