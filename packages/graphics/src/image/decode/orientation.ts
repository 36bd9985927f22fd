import { createFrame, type RgbaFrame } from '../../pixels/rgba-frame.js';
import type { Decoder } from './decoder.js';

const ORIENTATION_TAG = 0x112;
const ENTRY_BYTES = 12;

/** The orientation in Exif data, from 1 to 8. Data that is damaged or has none means 1, which is upright. */
export function exifOrientation(exif: Buffer | undefined): number {
  // The prefix belongs to JPEG, but some programs write it into other formats too.
  const tiff = exif?.subarray(exif.toString('latin1', 0, 6) === 'Exif\0\0' ? 6 : 0);
  if (tiff === undefined || tiff.length < 8) return 1;
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const isLittleEndian = tiff.toString('latin1', 0, 2) === 'II';
  const short = (at: number): number => view.getUint16(at, isLittleEndian);
  const directory = view.getUint32(4, isLittleEndian);
  for (
    let at = directory + 2;
    at + ENTRY_BYTES <= tiff.length && at < directory + short(directory) * ENTRY_BYTES;
    at += ENTRY_BYTES
  )
    if (short(at) === ORIENTATION_TAG) return short(at + 8);
  return 1;
}

/** From 5 on, the stored rows are the picture's columns. */
const isTransposed = (orientation: number): boolean => orientation > 4;

function upright({ width, height, data }: RgbaFrame, orientation: number): RgbaFrame {
  const transposes = isTransposed(orientation);
  const [flipsX, flipsY] = [[2, 3, 7, 8].includes(orientation), [3, 4, 6, 7].includes(orientation)];
  const result = transposes ? createFrame(height, width) : createFrame(width, height);
  for (let y = 0, from = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [across, down] = [flipsX ? width - 1 - x : x, flipsY ? height - 1 - y : y];
      const to = 4 * (transposes ? across * height + down : down * width + across);
      for (let channel = 0; channel < 4; channel++) result.data[to + channel] = data[from++];
    }
  }
  return result;
}

/** Turns and mirrors each frame of a decoder as an Exif orientation says. */
export function withOrientation(decoder: Decoder, orientation = 1): Decoder {
  if (!(orientation >= 2 && orientation <= 8)) return decoder;
  const turned = (width: number, height: number): [number, number] =>
    isTransposed(orientation) ? [height, width] : [width, height];
  const [width, height] = turned(decoder.width, decoder.height);
  return {
    width,
    height,
    delays: decoder.delays,
    frame: async (index, across, down) => upright(await decoder.frame(index, ...turned(across, down)), orientation),
  };
}
