import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import sharp from 'sharp';
import { runs } from '../../../../../test/support/runs.js';
import { readChunks, writeChunks } from './png-chunks.js';
import { openPng } from './png-decoder.js';

const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const DEPTHS = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
const FORMATS = Object.entries(DEPTHS).flatMap(([type, depths]) =>
  depths.flatMap((depth) => [0, 1].map((interlace) => [Number(type), depth, interlace])),
);
/** The pass of each pixel in a tile of an interlaced image. */
const TILE = ['16462646', '77777777', '56565656', '77777777', '36463646', '77777777', '56565656', '77777777'];

const count = (length: number) => [...Array(length).keys()];

/** Any bytes are valid rows under any filter, so the file needs no encoder. */
function png(type: number, depth: number, interlace: number, width: number, height: number, noise, hasKey: boolean) {
  let used = 0;
  const take = (length: number) => count(length).map(() => noise[used++ % noise.length]);
  const rows = [...(interlace ? '1234567' : '1')].flatMap((pass) =>
    count(height).flatMap((y) => {
      const columns = count(width).filter((x) => !interlace || TILE[y % 8][x % 8] === pass).length;
      return columns > 0 ? [[take(1)[0] % 5, ...take(Math.ceil((columns * CHANNELS[type] * depth) / 8))]] : [];
    }),
  );
  // The first pixel is the transparent colour.
  rows[0][0] = 0;
  const key = count(CHANNELS[type]).flatMap((at) =>
    depth === 16 ? rows[0].slice(1 + at * 2, 3 + at * 2) : [0, rows[0][1 + at] >> (8 - depth)],
  );
  const chunk = (name: string, data) => ({ type: name, data: Buffer.from(data) });
  return writeChunks([
    chunk('IHDR', [0, 0, 0, width, 0, 0, 0, height, depth, type, 0, 0, interlace]),
    ...(type === 3 ? [chunk('PLTE', take(3 * 2 ** depth))] : []),
    ...(hasKey && type < 4 ? [chunk('tRNS', type === 3 ? take(2 ** depth - 1) : key)] : []),
    chunk('IDAT', deflateSync(Buffer.from(rows.flat()))),
  ]);
}

/** The colour of a transparent pixel does not matter. */
const visible = (data) => Buffer.from(data.map((byte, at) => (data[at | 3] === 0 ? 0 : byte))).toString('hex');

test.each(FORMATS)('colour type %i of %i bits, interlace %i, decodes as in sharp', async (type, depth, interlace) => {
  const side = fc.integer({ min: 1, max: 19 });
  const noise = fc.uint8Array({ minLength: 61, maxLength: 61 });
  const property = fc.asyncProperty(side, side, noise, async (width, height, bytes) => {
    for (const hasKey of [false, true]) {
      const file = png(type, depth, interlace, width, height, bytes, hasKey);
      const { data } = await openPng(readChunks(file), 1000).frame(0, { width, height });
      expect(visible(data)).toBe(visible(await sharp(file).toColourspace('srgb').ensureAlpha().raw().toBuffer()));
    }
  });
  await fc.assert(property, runs(4));
});
