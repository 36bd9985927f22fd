import { sixel, sixelQuantizer } from '../../load-codecs.cjs';
import { MIN_OPACITY, type RgbaFrame } from '../../pixels/rgba-frame.js';

const MAX_COLORS = 256;
const KEEP_BACKGROUND = 1;
const OPAQUE = 0xff000000;

/** Pixels that are either transparent or in one of the colours of a palette. */
export interface PalettedFrame extends RgbaFrame {
  readonly palette: number[];
}

/** The distinct colours, if there are few enough for a palette, in which case none need be changed. */
function exactPalette(pixels: Uint32Array, colorCount: number): number[] | undefined {
  const colors = new Set<number>();
  for (const pixel of pixels) if (colors.add(pixel).size > colorCount) return undefined;
  return [...colors];
}

/** Reduces a picture to a terminal's number of colours. Sixels are opaque or not there at all. */
export function withPalette({ width, height, data }: RgbaFrame, maxColors = MAX_COLORS): PalettedFrame {
  const colorCount = Math.min(maxColors, MAX_COLORS);
  const bytes = Uint8Array.from(data);
  const pixels = new Uint32Array(bytes.buffer);
  for (let at = 0; at < pixels.length; at++) pixels[at] |= OPAQUE;
  let palette = exactPalette(pixels, colorCount);
  if (palette === undefined) {
    const reduced = sixelQuantizer().reduce(bytes, width, colorCount);
    palette = reduced.palette.map((color) => (color | OPAQUE) >>> 0);
    for (let at = 0; at < pixels.length; at++) pixels[at] = palette[reduced.indices[at]];
  }
  for (let at = 0; at < pixels.length; at++) if (data[at * 4 + 3] < MIN_OPACITY) pixels[at] = 0;
  return { width, height, data: bytes, palette };
}

/** The sequence that draws a picture as sixels. */
export function encodeSixel(frame: RgbaFrame | PalettedFrame): string {
  const { width, height, data, palette } = 'palette' in frame ? frame : withPalette(frame);
  const { introducer, sixelEncode, FINALIZER } = sixel();
  // The encoder breaks its lines, and not every terminal ignores a line feed there.
  return introducer(KEEP_BACKGROUND) + sixelEncode(data, width, height, palette).replaceAll('\n', '') + FINALIZER;
}
