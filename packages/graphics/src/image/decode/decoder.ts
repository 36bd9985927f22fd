import type { RgbaFrame } from '../../pixels/rgba-frame.js';

/** An image file that has been opened. Its frames are decoded when they are asked for. */
export interface Decoder {
  readonly width: number;
  readonly height: number;
  /** How long each frame shows, in milliseconds. A still picture has one. */
  readonly delays: readonly number[];
  /** Decodes a frame. It may come scaled to the size that is wanted, or in its own. */
  frame(index: number, width: number, height: number): Promise<RgbaFrame>;
}

export function checkSize(width: number, height: number, maxPixels: number): void {
  if (!(width >= 1 && height >= 1)) throw new Error('It has no pixels.');
  if (width * height > maxPixels)
    throw new Error(`It has ${width}×${height} pixels, and the limit is ${maxPixels.toLocaleString('en')}.`);
}

/** As browsers do, takes a delay of next to nothing for a tenth of a second. */
export const usableDelay = (milliseconds = 0): number => (milliseconds > 10 ? milliseconds : 100);
