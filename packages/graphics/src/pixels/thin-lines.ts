import { MIN_OPACITY, type RgbaFrame } from './rgba-frame.js';

/** Below this, a pixel is the noise of scaling. */
const FAINTEST = 3;
/** A pixel beside one that is this opaque is the edge of a shape, which must not grow. */
const SOLID = 224;
/** Lanczos scaling leaves an echo of each edge, up to this many pixels away and at least this many times fainter. */
const ECHO = { reach: 3, ratio: 12 };

/**
 * A copy of a picture for where a pixel is either on or off. A line that is thinner than a pixel is too faint to be on,
 * so each pixel that stands out from those on both sides of it is made opaque. Soft shadows and edges have no such ridge.
 */
export function keepThinLines({ width, height, data }: RgbaFrame): RgbaFrame {
  const kept = new Uint8Array(data);
  const opacity = (x: number, y: number): number =>
    x >= 0 && x < width && y >= 0 && y < height ? data[(y * width + x) * 4 + 3] : 0;
  const isRidge = (x: number, y: number, dx: number, dy: number): boolean => {
    const own = opacity(x, y);
    const [before, after] = [opacity(x - dx, y - dy), opacity(x + dx, y + dy)];
    // A line may lie across two pixels, of which the stronger or else the first is taken.
    if (before >= own || after > own) return false;
    const drop = own / 2;
    return (
      Math.min(before, opacity(x - 2 * dx, y - 2 * dy)) < drop &&
      Math.min(after, opacity(x + 2 * dx, y + 2 * dy)) < drop
    );
  };
  const isEcho = (x: number, y: number): boolean => {
    const least = ECHO.ratio * opacity(x, y);
    for (let dy = -ECHO.reach; dy <= ECHO.reach; dy++)
      for (let dx = -ECHO.reach; dx <= ECHO.reach; dx++) if (opacity(x + dx, y + dy) >= least) return true;
    return false;
  };
  for (let y = 0, at = 3; y < height; y++)
    for (let x = 0; x < width; x++, at += 4) {
      if (data[at] < FAINTEST || data[at] >= MIN_OPACITY) continue;
      if (Math.max(opacity(x - 1, y), opacity(x + 1, y), opacity(x, y - 1), opacity(x, y + 1)) >= SOLID) continue;
      if ((isRidge(x, y, 1, 0) || isRidge(x, y, 0, 1)) && !isEcho(x, y)) kept[at] = 255;
    }
  return { width, height, data: kept };
}
