import { deflateSync } from 'node:zlib';
import type { RgbaFrame } from '../pixels/rgba-frame.js';
import { type Chunk, writeChunks } from './decode/png-chunks.js';

// Pictures for tests.

const COLORS: Record<string, number[]> = { R: [255, 0, 0, 255], G: [0, 255, 0, 255], B: [0, 0, 255, 255] };
const bytesOf = (row: string): number[] => [...row].flatMap((letter) => COLORS[letter] ?? [0, 0, 0, 0]);

/** A picture with a letter for each pixel: `R`, `G`, `B`, or `.` for none. */
export const pixels = (...rows: string[]): RgbaFrame => ({
  width: rows[0].length,
  height: rows.length,
  data: Uint8Array.from(rows.flatMap(bytesOf)),
});

function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(values.length * 4);
  for (const [index, value] of values.entries()) bytes.writeUInt32BE(value, index * 4);
  return bytes;
}

interface SampleFrame {
  readonly rows: string[];
  readonly x?: number;
  readonly delay?: number;
  readonly dispose?: number;
  readonly blend?: number;
}

export function apng(width: number, height: number, frames: SampleFrame[]): Buffer {
  const chunk = (type: string, ...parts: Buffer[]): Chunk => ({ type, data: Buffer.concat(parts) });
  let sequence = 0;
  const body = frames.flatMap(({ rows, x = 0, delay = 100, dispose = 0, blend = 0 }, index) => {
    const control = words(sequence++, rows[0].length, rows.length, x, 0, (delay << 16) | 1000);
    const data = deflateSync(Buffer.from(rows.flatMap((row) => [0, ...bytesOf(row)])));
    return [
      chunk('fcTL', control, Buffer.from([dispose, blend])),
      index === 0 ? chunk('IDAT', data) : chunk('fdAT', words(sequence++), data),
    ];
  });
  const header = chunk('IHDR', words(width, height), Buffer.from([8, 6, 0, 0, 0]));
  return writeChunks([header, chunk('acTL', words(frames.length, 0)), ...body]);
}
