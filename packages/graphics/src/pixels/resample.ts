import type { Rect } from '@tessera/react';
import { createFrame, type RgbaFrame } from './rgba-frame.js';

/**
 * Scales a part of a picture, whose edges need not be whole, to a size. Each new pixel is the mean of the area that it
 * covers, so small details do not shimmer, and enlarged pixels keep their edges.
 */
export function resample(source: RgbaFrame, part: Rect, width: number, height: number): RgbaFrame {
  const isWhole = part.width === source.width && part.height === source.height;
  if (isWhole && width === source.width && height === source.height) return source;
  const result = createFrame(width, height);
  const [from, to] = [source.data, result.data];
  const [stepX, stepY] = [part.width / width, part.height / height];
  for (let y = 0, out = 0; y < height; y++) {
    const top = part.y + y * stepY;
    const bottom = Math.min(top + stepY, source.height);
    for (let x = 0; x < width; x++, out += 4) {
      const left = part.x + x * stepX;
      const right = Math.min(left + stepX, source.width);
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (let row = Math.floor(top); row < bottom; row++) {
        const share = Math.min(row + 1, bottom) - Math.max(row, top);
        for (let column = Math.floor(left); column < right; column++) {
          const at = (row * source.width + column) * 4;
          // Weighing by opacity keeps the colour of transparent pixels out of the edges.
          const weight = share * (Math.min(column + 1, right) - Math.max(column, left)) * from[at + 3];
          red += from[at] * weight;
          green += from[at + 1] * weight;
          blue += from[at + 2] * weight;
          alpha += weight;
        }
      }
      if (alpha === 0) continue;
      to[out] = Math.round(red / alpha);
      to[out + 1] = Math.round(green / alpha);
      to[out + 2] = Math.round(blue / alpha);
      to[out + 3] = Math.round(alpha / (stepX * stepY));
    }
  }
  return result;
}

/** Puts a picture at the top left of a transparent one that is at least as large. */
export function extend(source: RgbaFrame, width: number, height: number): RgbaFrame {
  const result = createFrame(width, height);
  const length = source.width * 4;
  for (let y = 0; y < source.height; y++)
    result.data.set(source.data.subarray(y * length, (y + 1) * length), y * width * 4);
  return result;
}
