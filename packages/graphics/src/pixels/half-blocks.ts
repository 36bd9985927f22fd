import type { Surface } from '@tessera/react';
import { colorAt, type RgbaFrame } from './rgba-frame.js';

const UPPER = 0x2580;
const LOWER = 0x2584;

/**
 * Paints a picture with two pixels in each cell, one over the other, from the cell (`x`, `y`) on. What lies behind
 * its transparent pixels stays.
 */
export function paintHalfBlocks(surface: Surface, frame: RgbaFrame, x = 0, y = 0): void {
  const { visible } = surface;
  const { width, height, data } = frame;
  const firstColumn = Math.max(0, visible.x - x);
  const lastColumn = Math.min(width, visible.x + visible.width - x);
  const lastRow = Math.min(Math.ceil(height / 2), visible.y + visible.height - y);
  for (let row = Math.max(0, visible.y - y); row < lastRow; row++) {
    const hasLower = row * 2 + 1 < height;
    for (let column = firstColumn, at = (row * 2 * width + column) * 4; column < lastColumn; column++, at += 4) {
      const upper = colorAt(data, at);
      const lower = hasLower ? colorAt(data, at + width * 4) : -1;
      if (upper >= 0) surface.setCell(x + column, y + row, UPPER, upper, lower);
      else if (lower >= 0) surface.setCell(x + column, y + row, LOWER, lower, -1);
    }
  }
}
