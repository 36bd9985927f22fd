import sharp from 'sharp';
import { MIN_OPACITY } from './rgba-frame.js';
import { keepThinLines } from './thin-lines.js';

test('a line on a clear ground is still one line after it is scaled, with no echo beside it', async () => {
  const source = Buffer.alloc(100 * 4);
  for (const x of [11, 12, 35, 36, 58, 59, 82, 83]) source[x * 4 + 3] = 255;
  for (const width of [55, 70, 85]) {
    const raw = { width: 100, height: 1, channels: 4 } as const;
    const data = await sharp(source, { raw }).resize(width, 1, { fit: 'fill' }).raw().toBuffer();
    const kept = keepThinLines({ width, height: 1, data }).data;
    const row = Array.from({ length: width }, (_, x) => (kept[x * 4 + 3] >= MIN_OPACITY ? '#' : ' ')).join('');
    expect(row.match(/#+/g)).toHaveLength(4);
  }
});
