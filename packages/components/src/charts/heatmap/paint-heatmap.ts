import { type Style, type Surface, splitGraphemes, type TextWidth } from '@tessera/react';
import { clamp } from '@tessera/support';
import { type Extent, fractionOf, toNumber } from '../scale.js';
import type { HeatCell } from './heat-cell.js';

/** A heatmap, measured and ready to paint. */
export interface HeatGrid {
  readonly data: readonly ArrayLike<number>[];
  readonly columns: number;
  readonly domain: Extent;
  /** The first cell of the first value. */
  readonly left: number;
  readonly top: number;
  readonly cellWidth: number;
  readonly gapX: number;
  readonly gapY: number;
  readonly cellAt: (level: number) => HeatCell;
  readonly widthOf: TextWidth;
  readonly format: (value: number) => string;
}

/** A pattern, repeated as far as it fits in a width, and blanks after that. */
function tile(pattern: string, width: number, widthOf: TextWidth): string {
  if (pattern.length === 1 && widthOf(pattern) === 1) return pattern.repeat(width);
  const graphemes = splitGraphemes(pattern).filter((each) => widthOf(each) > 0);
  let [text, room] = ['', width];
  for (let index = 0; graphemes.length > 0; index = (index + 1) % graphemes.length) {
    if (widthOf(graphemes[index]) > room) break;
    text += graphemes[index];
    room -= widthOf(graphemes[index]);
  }
  return text + ' '.repeat(room);
}

/** The first index that shows, and the one after the last, of `count` things that lie `pitch` apart. */
const inView = (origin: number, pitch: number, count: number, from: number, length: number): [number, number] => [
  Math.max(0, Math.floor((from - origin) / pitch)),
  Math.min(count, Math.ceil((from + length - origin) / pitch)),
];

/** Paints the cells that are in view, and reads no others. */
export function paintCells(surface: Surface, grid: HeatGrid, showValues: boolean, missing: Style): void {
  const { data, left, top, cellWidth, gapX, gapY, widthOf } = grid;
  const { visible } = surface;
  const [firstRow, endRow] = inView(top, 1 + gapY, data.length, visible.y, visible.height);
  const [firstColumn, endColumn] = inView(left, cellWidth + gapX, grid.columns, visible.x, visible.width);
  for (let row = firstRow; row < endRow; row++) {
    for (let column = firstColumn; column < endColumn; column++) {
      const [x, y] = [left + column * (cellWidth + gapX), top + row * (1 + gapY)];
      const value = toNumber(data[row][column]);
      if (Number.isNaN(value)) {
        surface.text(x + ((cellWidth - 1) >> 1), y, '·', missing);
        continue;
      }
      const { pattern, style, valueStyle } = grid.cellAt(clamp(fractionOf(value, grid.domain), 0, 1));
      surface.text(x, y, tile(pattern, cellWidth, widthOf), style);
      if (!showValues) continue;
      const text = grid.format(value);
      const indent = Math.max(0, Math.ceil((cellWidth - widthOf(text)) / 2));
      surface.text(x + indent, y, text, { ...valueStyle, maxColumns: cellWidth });
    }
  }
}

/** Paints the labels. A column's label may run on over its neighbours, whose own are then left out. */
export function paintLabels(
  surface: Surface,
  { left, top, cellWidth, gapX, gapY, columns, data, widthOf }: HeatGrid,
  rowLabels: readonly string[],
  columnLabels: readonly string[],
  style: Style,
): void {
  const { y, height } = surface.visible;
  const [first, end] = inView(top, 1 + gapY, Math.min(data.length, rowLabels.length), y, height);
  for (let row = first; row < end; row++) {
    surface.text(left - 1 - widthOf(rowLabels[row]), top + row * (1 + gapY), rowLabels[row], style);
  }
  let free = 0;
  for (const [column, label] of columnLabels.slice(0, columns).entries()) {
    const x = left + column * (cellWidth + gapX) + Math.max(0, Math.ceil((cellWidth - widthOf(label)) / 2));
    if (label === '' || x < free) continue;
    surface.text(x, 0, label, { ...style, maxColumns: surface.width - x });
    free = x + widthOf(label) + 1;
  }
}

/** Paints the scale from the least value to the greatest, with `gap` columns between its swatches. */
export function paintLegend(
  surface: Surface,
  { domain, format, cellAt, widthOf }: HeatGrid,
  { x, y, width, gap }: { x: number; y: number; width: number; gap: number },
  style: Style,
): void {
  const [low, high] = [format(domain.min), format(domain.max)];
  const start = x + widthOf(low) + 1;
  const swatch = Math.max(1, widthOf(cellAt(0).pattern));
  const count = Math.floor((width - widthOf(low) - widthOf(high) - 2 + gap) / (swatch + gap));
  if (count < 2) return;
  surface.text(x, y, low, style);
  for (let index = 0; index < count; index++) {
    const cell = cellAt(index / (count - 1));
    surface.text(start + index * (swatch + gap), y, tile(cell.pattern, swatch, widthOf), cell.style);
  }
  surface.text(start + count * (swatch + gap) - gap + 1, y, high, style);
}
