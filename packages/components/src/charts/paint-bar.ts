import type { Surface, TextStyle } from '@tessera/react';

const LOWER_BLOCKS = ' ▁▂▃▄▅▆▇█';

/** A bar, with its two ends counted in rows up from the lower edge of the row `bottom`. */
export interface Bar {
  readonly x: number;
  readonly width: number;
  readonly bottom: number;
  /** The end that it grows from. It is rounded to a whole row. */
  readonly base: number;
  /** The other end, above or below. It is rounded to an eighth of a row. */
  readonly tip: number;
}

/** Paints a bar in block characters. `styleAt` gets each row's number, counted up from `bottom`. */
export function paintBar(surface: Surface, bar: Bar, styleAt: (row: number) => TextStyle): void {
  const base = Math.round(bar.base);
  const isUp = bar.tip >= base;
  const eighths = Math.round(Math.abs(bar.tip - base) * 8);
  for (let step = 0; step * 8 < eighths; step++) {
    const filled = Math.min(8, eighths - step * 8);
    const row = isUp ? base + step : base - step - 1;
    // Few fonts have upper eighths, so a hanging tip is the rest of its cell in inverse.
    const inverse = !isUp && filled < 8;
    const glyph = LOWER_BLOCKS[inverse ? 8 - filled : filled];
    surface.text(bar.x, bar.bottom - row, glyph.repeat(bar.width), { ...styleAt(row), inverse });
  }
}
