import type { ColorValue } from '../color/parse-color.js';
import type { TextStyle } from '../style/style.js';
import type { Surface } from './surface.js';

/** `'braille'` has 2×4 dots and one colour in a cell, and `'half-block'` 1×2 dots, each with its own colour. */
export type DotKind = 'braille' | 'half-block';

const BRAILLE = 0x2800;
/** The bit of each dot of a braille character, row by row. */
const BRAILLE_BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

/** A picture in dots that are smaller than cells. Dots count from the top left, and those outside it are dropped. */
export class DotRaster {
  /** The dots across one cell. */
  readonly cellWidth: number;
  /** The dots down one cell. */
  readonly cellHeight: number;
  readonly width: number;
  readonly height: number;
  readonly #bits: Uint8Array;
  /** For braille one for each cell, and for half blocks two. */
  readonly #colors: (ColorValue | undefined)[];

  constructor(
    readonly kind: DotKind,
    readonly columns: number,
    readonly rows: number,
  ) {
    [this.cellWidth, this.cellHeight] = kind === 'braille' ? [2, 4] : [1, 2];
    this.width = columns * this.cellWidth;
    this.height = rows * this.cellHeight;
    this.#bits = new Uint8Array(columns * rows);
    this.#colors = new Array(columns * rows * (kind === 'braille' ? 1 : 2)).fill(undefined);
  }

  /** Sets the nearest dot. In braille its whole cell takes the colour. */
  set(left: number, top: number, color?: ColorValue): void {
    const x = Math.round(left);
    const y = Math.round(top);
    if (!(x >= 0 && x < this.width && y >= 0 && y < this.height)) return;
    if (this.kind === 'braille') {
      const cell = (y >> 2) * this.columns + (x >> 1);
      this.#bits[cell] |= BRAILLE_BITS[(y & 3) * 2 + (x & 1)];
      this.#colors[cell] = color;
    } else {
      const cell = (y >> 1) * this.columns + x;
      this.#bits[cell] |= 1 << (y & 1);
      this.#colors[cell * 2 + (y & 1)] = color;
    }
  }

  /** Draws a line with both its ends. It costs only as much as the part that lies inside. */
  line(x0: number, y0: number, x1: number, y1: number, color?: ColorValue): void {
    const isSteep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
    const [from, to, across, acrossTo] = (isSteep ? [y0, y1, x0, x1] : [x0, x1, y0, y1]).map(Math.round);
    const slope = from === to ? 0 : (acrossTo - across) / (to - from);
    const last = Math.min(Math.max(from, to), (isSteep ? this.height : this.width) - 1);
    for (let at = Math.max(0, Math.min(from, to)); at <= last; at++) {
      const other = across + (at - from) * slope;
      if (isSteep) this.set(other, at, color);
      else this.set(at, other, color);
    }
  }

  /**
   * Paints the cells that have dots, with the raster's top left cell at (`x`, `y`). The others stay as they are.
   * `style` is for all of them, such as `{ dimColor: true }`.
   */
  paint(surface: Surface, x = 0, y = 0, style?: Omit<TextStyle, 'color' | 'backgroundColor'>): void {
    const { visible } = surface;
    const lastRow = Math.min(this.rows, visible.y + visible.height - y);
    const lastColumn = Math.min(this.columns, visible.x + visible.width - x);
    for (let row = Math.max(0, visible.y - y); row < lastRow; row++) {
      for (let column = Math.max(0, visible.x - x); column < lastColumn; column++) {
        const cell = row * this.columns + column;
        if (this.#bits[cell] !== 0) this.#paintCell(surface, x + column, y + row, cell, style);
      }
    }
  }

  #paintCell(surface: Surface, x: number, y: number, cell: number, style: TextStyle | undefined): void {
    const bits = this.#bits[cell];
    if (this.kind === 'braille') {
      surface.text(x, y, String.fromCharCode(BRAILLE + bits), { ...style, color: this.#colors[cell] });
      return;
    }
    const [upper, lower] = [this.#colors[cell * 2], this.#colors[cell * 2 + 1]];
    if (bits !== 3 || upper === lower)
      surface.text(x, y, ' ▀▄█'[bits], { ...style, color: bits === 2 ? lower : upper });
    // The inherited colour can only be a foreground.
    else if (lower === undefined) surface.text(x, y, '▄', { ...style, backgroundColor: upper });
    else surface.text(x, y, '▀', { ...style, color: upper, backgroundColor: lower });
  }
}
