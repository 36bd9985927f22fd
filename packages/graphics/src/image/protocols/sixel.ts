import { sixel, sixelQuantizer } from '../../load-codecs.cjs';
import { MIN_OPACITY, type RgbaFrame } from '../../pixels/rgba-frame.js';

const MAX_COLORS = 256;
const KEEP_BACKGROUND = 1;
const OPAQUE = 0xff000000;

/** The distinct colours, if there are few enough for a palette, in which case none need be changed. */
function exactPalette(pixels: Uint32Array): number[] | undefined {
  const colors = new Set<number>();
  for (const pixel of pixels) if (colors.add(pixel).size > MAX_COLORS) return undefined;
  return [...colors];
}

/** The sequence that draws a picture as sixels. They are opaque or not there at all. */
export function encodeSixel({ width, height, data }: RgbaFrame): string {
  const bytes = Uint8Array.from(data);
  const pixels = new Uint32Array(bytes.buffer);
  for (let at = 0; at < pixels.length; at++) pixels[at] |= OPAQUE;
  let palette = exactPalette(pixels);
  if (palette === undefined) {
    const reduced = sixelQuantizer().reduce(bytes, width, MAX_COLORS);
    palette = reduced.palette.map((color) => (color | OPAQUE) >>> 0);
    for (let at = 0; at < pixels.length; at++) pixels[at] = palette[reduced.indices[at]];
  }
  for (let at = 0; at < pixels.length; at++) if (data[at * 4 + 3] < MIN_OPACITY) pixels[at] = 0;
  const { introducer, sixelEncode, FINALIZER } = sixel();
  // The encoder breaks its lines, and not every terminal ignores a line feed there.
  return introducer(KEEP_BACKGROUND) + sixelEncode(bytes, width, height, palette).replaceAll('\n', '') + FINALIZER;
}
