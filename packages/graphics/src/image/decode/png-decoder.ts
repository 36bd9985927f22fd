import type { Rect } from '@tessera/react';
import { createFrame, type RgbaFrame } from '../../pixels/rgba-frame.js';
import { checkSize, type Decoder, usableDelay } from './decoder.js';
import { exifOrientation, withOrientation } from './orientation.js';
import type { Chunk } from './png-chunks.js';
import { decodePixels } from './png-pixels.js';

/** One frame of an APNG: a rectangle to put on what the frames before it have left. */
interface Patch extends Rect {
  readonly delay: number;
  readonly afterwards: 'keep' | 'clear' | 'restore';
  readonly blends: boolean;
  readonly data: Buffer[];
}

function readPatches(chunks: readonly Chunk[], width: number, height: number): Patch[] {
  const patches: Patch[] = [];
  const still: Patch = { x: 0, y: 0, width, height, delay: 0, afterwards: 'keep', blends: false, data: [] };
  for (const { type, data } of chunks) {
    // Image data before the first frame is only for programs that cannot animate.
    if (type === 'IDAT') (patches.at(-1) ?? still).data.push(data);
    else if (type === 'fdAT') patches.at(-1)?.data.push(data.subarray(4));
    else if (type === 'fcTL') {
      if (data.length < 26) throw new Error('It is damaged.');
      const [across, down, x, y] = [4, 8, 12, 16].map((at) => data.readUInt32BE(at));
      if (across * down === 0 || x + across > width || y + down > height) throw new Error('A frame lies outside it.');
      const delay = (1000 * data.readUInt16BE(20)) / (data.readUInt16BE(22) || 100);
      const afterwards = data[24] === 1 ? 'clear' : data[24] === 2 ? 'restore' : 'keep';
      patches.push({ x, y, width: across, height: down, delay, afterwards, blends: data[25] === 1, data: [] });
    }
  }
  return patches.length > 0 ? patches : [still];
}

function apply({ width, data }: RgbaFrame, patch: Patch, pixels: Uint8Array): void {
  for (let y = 0, from = 0; y < patch.height; y++) {
    for (let x = 0, to = ((patch.y + y) * width + patch.x) * 4; x < patch.width; x++, from += 4, to += 4) {
      const over = pixels[from + 3];
      const under = patch.blends ? (data[to + 3] * (255 - over)) / 255 : 0;
      for (let channel = 0; channel < 3; channel++)
        data[to + channel] = Math.round((pixels[from + channel] * over + data[to + channel] * under) / (over + under));
      data[to + 3] = Math.round(over + under);
    }
  }
}

/** Decodes PNG and APNG without sharp. However long the animation, it holds only the frame that it has reached. */
export function openPng(chunks: readonly Chunk[], maxPixels: number): Decoder {
  if (chunks[0]?.type !== 'IHDR' || chunks[0].data.length < 13) throw new Error('It is damaged.');
  const [width, height] = [chunks[0].data.readUInt32BE(0), chunks[0].data.readUInt32BE(4)];
  checkSize(width, height, maxPixels);
  const patches = readPatches(chunks, width, height);
  let reached: { index: number; frame: RgbaFrame; left: RgbaFrame } | undefined;

  async function frame(wanted: number): Promise<RgbaFrame> {
    // Calls may overlap, so each works on a state of its own, and no frame is changed once it is made.
    let state = reached && reached.index <= wanted ? reached : undefined;
    while (state?.index !== wanted) {
      const index: number = (state?.index ?? -1) + 1;
      const patch = patches[index];
      const before: RgbaFrame = state?.left ?? createFrame(width, height);
      const made: RgbaFrame = { width, height, data: before.data.slice() };
      apply(made, patch, await decodePixels(chunks, Buffer.concat(patch.data), patch.width, patch.height));
      let left = patch.afterwards === 'restore' ? before : made;
      if (patch.afterwards === 'clear') {
        left = { width, height, data: made.data.slice() };
        apply(left, { ...patch, blends: false }, new Uint8Array(patch.width * patch.height * 4));
      }
      state = { index, frame: made, left };
    }
    reached = state;
    return state.frame;
  }

  const orientation = exifOrientation(chunks.find(({ type }) => type === 'eXIf')?.data);
  return withOrientation({ width, height, delays: patches.map(({ delay }) => usableDelay(delay)), frame }, orientation);
}
