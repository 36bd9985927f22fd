import sharp from 'sharp';
import { apng, pixels } from '../sample-images.js';
import { openImage } from './open-image.js';
import { exifOrientation } from './orientation.js';
import { readChunks, writeChunks } from './png-chunks.js';

const FRAMES = [
  ['RGB', 'BBR'],
  ['GGR', 'RBB'],
];
const raw = (rows, more = {}) =>
  sharp(pixels(...rows).data, { raw: { width: 3, height: rows.length, channels: 4, ...more } });

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'with orientation %i, each frame is what sharp makes of it as a still',
  async (orientation) => {
    const stills = await Promise.all(FRAMES.map((rows) => raw(rows).withMetadata({ orientation }).png().toBuffer()));
    const [header, ...chunks] = readChunks(
      apng(
        3,
        2,
        FRAMES.map((rows) => ({ rows })),
      ),
    );
    const exif = readChunks(stills[0]).find(({ type }) => type === 'eXIf');
    const webp = await raw(FRAMES.flat(), { pageHeight: 2 })
      .withMetadata({ orientation })
      .webp({ lossless: true })
      .toBuffer();
    for (const [file, count] of [
      [stills[0], 1],
      [writeChunks([header, exif, ...chunks]), 2],
      [webp, 2],
    ]) {
      const decoder = await openImage(file, 100);
      expect(decoder.delays).toHaveLength(count);
      for (let index = 0; index < count; index++) {
        const { data, info } = await sharp(stills[index], { autoOrient: true })
          .raw()
          .toBuffer({ resolveWithObject: true });
        const frame = await decoder.frame(index, info.width, info.height);
        expect([decoder.width, frame.width, frame.height, ...frame.data]).toEqual([
          info.width,
          info.width,
          info.height,
          ...data,
        ]);
      }
    }
  },
);

test('Exif data in the other byte order is read, and when cut short anywhere means upright', () => {
  const exif = Buffer.from('4d4d002a000000080001011200030000000100060000', 'hex');
  expect(exifOrientation(exif)).toBe(6);
  for (let end = 0; end < exif.length; end++) expect(exifOrientation(exif.subarray(0, end))).toBe(1);
});
