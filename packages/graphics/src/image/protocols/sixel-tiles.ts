import type { Rect, SixelLimits } from '@tessera/react';
import { crop, type RgbaFrame } from '../../pixels/rgba-frame.js';
import type { Size } from '../fit.js';
import { encodeSixel, withPalette } from './sixel.js';

/** The cells of a picture that one sequence draws. */
export interface SixelTile extends Rect {
  readonly sequence: string;
}

/** Sixels come in bands this high, and one that passed a tile's last row would spill out of it. */
const BAND_HEIGHT = 6;
/** tmux forgets its oldest picture when it holds ten. */
const MAX_TILES = 8;

/** The most rows, up to a number, that end with a whole band, so that no gap shows above the next tile. */
function inWholeBands(rows: number, cell: Size): number {
  let count = Math.floor(rows);
  while (count > 0 && (count * cell.height) % BAND_HEIGHT !== 0) count--;
  return count;
}

function cutUp(cells: Size, columns: number, rows: number): Rect[] {
  const rects: Rect[] = [];
  for (let y = 0; y < cells.height; y += rows)
    for (let x = 0; x < cells.width; x += columns)
      rects.push({ x, y, width: Math.min(columns, cells.width - x), height: Math.min(rows, cells.height - y) });
  return rects;
}

/** A picture as sixels, in as many tiles as the terminal's limits ask for, or nothing if that would be too many. */
export function encodeSixelTiles(
  frame: RgbaFrame,
  cells: Size,
  cell: Size,
  limits: SixelLimits = {},
): SixelTile[] | undefined {
  const {
    width = Number.POSITIVE_INFINITY,
    height = Number.POSITIVE_INFINITY,
    bytes = Number.POSITIVE_INFINITY,
  } = limits;
  // One palette for all, so that no seam shows.
  const paletted = withPalette(frame, limits.colors);
  const encode = (rect: Rect): SixelTile => {
    const bands = Math.floor((rect.height * cell.height) / BAND_HEIGHT);
    const part = crop(paletted, {
      x: rect.x * cell.width,
      y: rect.y * cell.height,
      width: rect.width * cell.width,
      height: bands * BAND_HEIGHT,
    });
    return { ...rect, sequence: part.data.length > 0 ? encodeSixel({ ...part, palette: paletted.palette }) : '' };
  };
  const columns = Math.min(cells.width, Math.floor(width / cell.width));
  let rows = cells.height * cell.height <= height ? cells.height : inWholeBands(height / cell.height, cell);
  while (columns > 0 && rows > 0) {
    const rects = cutUp(cells, columns, rows);
    if (rects.length > MAX_TILES) break;
    const tiles = rects.map(encode);
    const longest = Math.max(...tiles.map(({ sequence }) => sequence.length));
    if (longest < bytes) return tiles;
    // Some rows take more bytes than others, so this aims a little lower.
    rows = inWholeBands((0.9 * rows * bytes) / longest, cell);
  }
  return undefined;
}
