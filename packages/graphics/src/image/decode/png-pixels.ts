import { promisify } from 'node:util';
import { inflate } from 'node:zlib';
import type { Chunk } from './png-chunks.js';

const PALETTE = 3;
/** By colour type: the samples in a pixel, and the bits that a sample may have. */
const FORMATS: Record<number, { channels: number; depths: number[] } | undefined> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [PALETTE]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};
/** The passes of an interlaced image: the first pixel's column and row, and the steps across and down. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

const damaged = (): Error => new Error('It is damaged.');

function paeth(left: number, above: number, corner: number): number {
  const [a, b, c] = [Math.abs(above - corner), Math.abs(left - corner), Math.abs(left + above - 2 * corner)];
  return a <= b && a <= c ? left : b <= c ? above : corner;
}

/** Adds to each byte of a row what its filter had predicted. `step` is the bytes from one pixel to the next. */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  if (filter > 4) throw damaged();
  for (let at = 0; filter > 0 && at < row.length; at++) {
    const left = at < step ? 0 : row[at - step];
    if (filter === 1) row[at] += left;
    else if (filter === 2) row[at] += above[at];
    else if (filter === 3) row[at] += (left + above[at]) >> 1;
    else row[at] += paeth(left, above[at], at < step ? 0 : above[at - step]);
  }
}

function sampleAt(row: Uint8Array, index: number, depth: number): number {
  if (depth === 16) return (row[index * 2] << 8) | row[index * 2 + 1];
  const bit = index * depth;
  return (row[bit >>> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

type WritePixel = (row: Uint8Array, column: number, pixels: Uint8Array, to: number) => void;

function pixelWriter(chunks: readonly Chunk[], type: number, channels: number, depth: number): WritePixel {
  const [palette, clear] = ['PLTE', 'tRNS'].map((name) => chunks.find((chunk) => chunk.type === name)?.data);
  if (type === PALETTE) {
    if (!palette) throw damaged();
    return (row, column, pixels, to) => {
      const index = sampleAt(row, column, depth);
      for (let channel = 0; channel < 3; channel++) pixels[to + channel] = palette[index * 3 + channel];
      pixels[to + 3] = clear?.[index] ?? 255;
    };
  }
  const most = 2 ** depth - 1;
  const toByte = (sample: number): number => (depth === 16 ? sample >> 8 : (sample * 255) / most);
  const hasAlpha = channels % 2 === 0;
  // Without an alpha channel, one colour may be named as transparent.
  const key = clear?.length === channels * 2 ? clear : undefined;
  return (row, column, pixels, to) => {
    let isClear = key !== undefined;
    for (let channel = 0; channel < 3; channel++) {
      const from = channels < 3 ? 0 : channel;
      const sample = sampleAt(row, column * channels + from, depth);
      pixels[to + channel] = toByte(sample);
      if (key && sample !== (sampleAt(key, from, 16) & most)) isClear = false;
    }
    pixels[to + 3] = hasAlpha ? toByte(sampleAt(row, (column + 1) * channels - 1, depth)) : isClear ? 0 : 255;
  };
}

/** The RGBA bytes of compressed image data, in the format that a file's chunks give. */
export async function decodePixels(
  chunks: readonly Chunk[],
  packed: Buffer,
  width: number,
  height: number,
): Promise<Uint8Array> {
  const [depth, type, , , interlace] = chunks[0].data.subarray(8);
  const format = FORMATS[type];
  if (!format?.depths.includes(depth) || interlace > 1) throw damaged();
  const bits = format.channels * depth;
  const passes = (interlace ? ADAM7 : [[0, 0, 1, 1]]).map(([x, y, across, down]) => {
    const columns = Math.ceil((width - x) / across);
    const rows = columns > 0 ? Math.ceil((height - y) / down) : 0;
    return { x, y, across, down, columns, rows, length: Math.ceil((columns * bits) / 8) };
  });
  const size = passes.reduce((sum, { rows, length }) => sum + rows * (1 + length), 0);
  // Some encoders leave a few bytes over, but a small file must not inflate without end.
  const raw = await promisify(inflate)(packed, { maxOutputLength: size + 8 * height + 64 }).catch(() => undefined);
  if (raw === undefined || raw.length < size) throw damaged();

  const write = pixelWriter(chunks, type, format.channels, depth);
  const pixels = new Uint8Array(width * height * 4);
  let at = 0;
  for (const { x, y, across, down, columns, rows, length } of passes) {
    let above: Uint8Array = Buffer.alloc(length);
    for (let line = 0; line < rows; line++, at += 1 + length) {
      const row = raw.subarray(at + 1, at + 1 + length);
      unfilter(raw[at], row, above, Math.ceil(bits / 8));
      const start = (y + line * down) * width + x;
      for (let column = 0; column < columns; column++) write(row, column, pixels, (start + column * across) * 4);
      above = row;
    }
  }
  return pixels;
}
