import type Sharp from 'sharp';
import type { RgbaFrame } from '../../pixels/rgba-frame.js';
import { checkSize, type Decoder, usableDelay } from './decoder.js';
import { withOrientation } from './orientation.js';

/** To reach a frame sharp decodes all before it, so frames are taken in batches, of at most this many pixels. */
const BATCH_PIXELS = 4_000_000;
/** A picture up to this size is taken for pixel art, which sharp would blur in enlarging it. */
const MAX_PIXEL_ART_SIZE = 128;

/** Decodes PNG, JPEG, WebP and GIF, off the main thread. */
export async function openWithSharp(sharp: typeof Sharp, file: Buffer, maxPixels: number): Promise<Decoder> {
  const options = { limitInputPixels: false, failOn: 'error' } as const;
  const { width, height, orientation, pages: count = 1, delay } = await sharp(file, options).metadata();
  checkSize(width, height, maxPixels);
  let batch: { key: string; frames: Promise<RgbaFrame[]> } | undefined;

  async function decode(page: number, pages: number, across: number, down: number): Promise<RgbaFrame[]> {
    const image = sharp(file, { ...options, page, pages }).resize(across, down, {
      fit: 'fill',
    });
    const data = await image.toColourspace('srgb').ensureAlpha().raw().toBuffer();
    const length = across * down * 4;
    return Array.from({ length: pages }, (_, index) => ({
      width: across,
      height: down,
      data: data.subarray(index * length, (index + 1) * length),
    }));
  }

  async function frame(index: number, wantedWidth: number, wantedHeight: number): Promise<RgbaFrame> {
    // Scaled in a batch, frames bleed into each other. Cropping a long, thin picture asks for far more than will show.
    const keepsSize =
      count > 1 ||
      Math.max(width, height) <= MAX_PIXEL_ART_SIZE ||
      wantedWidth * wantedHeight > Math.max(BATCH_PIXELS, width * height);
    const [across, down] = keepsSize ? [width, height] : [wantedWidth, wantedHeight];
    const size = Math.max(1, Math.floor(BATCH_PIXELS / Math.max(width * height, across * down)));
    const first = index - (index % size);
    const key = `${first} ${across} ${down}`;
    if (batch?.key !== key) batch = { key, frames: decode(first, Math.min(size, count - first), across, down) };
    return (await batch.frames)[index - first];
  }

  const delays = Array.from({ length: count }, (_, index) => usableDelay(delay?.[index]));
  // sharp cannot turn the frames of an animation.
  return withOrientation({ width, height, delays, frame }, orientation);
}
