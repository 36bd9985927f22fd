import { toRgb } from '@tessera/react';
import type { RgbaFrame } from '../pixels/rgba-frame.js';

/** The background is only known roughly, so a fainter pixel would show as a patch of the wrong one. */
const FAINTEST = 16;

export function isTranslucent({ data }: RgbaFrame): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] >= FAINTEST && data[at] < 255) return true;
  return false;
}

/** Mixes a picture's translucent pixels with a background, since a cell has no opacity of its own. */
export function blend(frame: RgbaFrame, color: string): RgbaFrame {
  const { red = 0, green = 0, blue = 0 } = toRgb(color) ?? {};
  const background = [red, green, blue];
  const data = Uint8ClampedArray.from(frame.data);
  for (let at = 0; at < data.length; at += 4) {
    const opacity = data[at + 3] / 255;
    for (let channel = 0; channel < 3; channel++)
      data[at + channel] = data[at + channel] * opacity + background[channel] * (1 - opacity);
    data[at + 3] = data[at + 3] < FAINTEST ? 0 : 255;
  }
  return { ...frame, data };
}
