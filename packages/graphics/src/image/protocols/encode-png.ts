import { promisify } from 'node:util';
import { deflate } from 'node:zlib';
import type { RgbaFrame } from '../../pixels/rgba-frame.js';
import { writeChunks } from '../decode/png-chunks.js';

const FILTER_UP = 2;

/** A PNG file, made for speed more than for size, and compressed off the main thread. */
export async function encodePng({ width, height, data }: RgbaFrame): Promise<Buffer> {
  const length = width * 4;
  const rows = Buffer.allocUnsafe((length + 1) * height);
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    rows[to++] = FILTER_UP;
    for (const end = from + length; from < end; from++) rows[to++] = data[from] - (y > 0 ? data[from - length] : 0);
  }
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  return writeChunks([
    { type: 'IHDR', data: header },
    { type: 'IDAT', data: await promisify(deflate)(rows, { level: 3 }) },
  ]);
}
