import type { Rect } from '@tessera/react';
import { clamp } from '@tessera/support';

/** A picture in memory. */
export interface RgbaFrame {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and opacity (not premultiplied), a byte each, row by row from the top left. */
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** A transparent picture. */
export const createFrame = (width: number, height: number): RgbaFrame => ({
  width,
  height,
  data: new Uint8Array(width * height * 4),
});

/** Where a pixel cannot be blended with what lies behind it, it shows from this opacity on. */
export const MIN_OPACITY = 128;

/** The `0xrrggbb` of the pixel that starts at byte `at`, or -1 if it is transparent. */
export const colorAt = (data: RgbaFrame['data'], at: number): number =>
  data[at + 3] >= MIN_OPACITY ? (data[at] << 16) | (data[at + 1] << 8) | data[at + 2] : -1;

/** A copy of the part of a rectangle that lies in a frame. */
export function crop(frame: RgbaFrame, { x, y, width, height }: Rect): RgbaFrame {
  const part = createFrame(clamp(frame.width - x, 0, width), clamp(frame.height - y, 0, height));
  for (let row = 0; row < part.height; row++) {
    const start = ((y + row) * frame.width + x) * 4;
    part.data.set(frame.data.subarray(start, start + part.width * 4), row * part.width * 4);
  }
  return part;
}
