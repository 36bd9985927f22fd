import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { renderToString } from 'tessera-tui';
import { BigText, Image, loadSprite, parseSprite } from 'tessera-tui/graphics';
import { renderTest } from 'tessera-tui/testing';
import { checkSize } from './image/decode/decoder.js';
import { openImage } from './image/decode/open-image.js';
import { createRenderer } from './image/renderer.js';

test('a side of a sprite has 4,096 cells', () => {
  const sprite = (width: number) => parseSprite({ canvas: { width }, frames: [{ content: 'x' }] });
  expect(sprite(4096).width).toBe(4096);
  expect(() => sprite(4097)).toThrow('is 4097, and the limit is 4096.');
});

test('a frame may have as many pixels as the limit', () => {
  expect(() => checkSize(10_000, 5000, 50_000_000)).not.toThrow();
  expect(() => checkSize(50_000_001, 1, 50_000_000)).toThrow('the limit is 50,000,000.');
});

test.each<[string, number, (path: string) => Promise<unknown>, RegExp]>([
  ['an image', 256 * 2 ** 20, (path) => openImage(path, 1), /not a PNG/],
  ['a sprite', 64 * 2 ** 20, async (path) => loadSprite(path), /JSON/],
])('the file of %s is read up to %i bytes', async (_, limit, open, complaintOfContent) => {
  const folder = mkdtempSync(join(tmpdir(), 'limits-'));
  const path = join(folder, 'large');
  try {
    writeFileSync(path, '');
    truncateSync(path, limit);
    await expect(open(path)).rejects.toThrow(complaintOfContent);
    truncateSync(path, limit + 1);
    await expect(open(path)).rejects.toThrow(`It has ${limit + 1} bytes, and the limit is ${limit}.`);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test('32 MiB of frames are kept', async () => {
  const [width, height] = [1024, 1024];
  const decoded: number[] = [];
  const frame = async (index: number) => {
    decoded.push(index);
    return { width, height, data: new Uint8Array(4 * 2 ** 20) };
  };
  const size = { width, height: height / 2 };
  const render = createRenderer(
    { width, height, delays: Array(10).fill(1), frame },
    {
      protocol: 'half-block',
      cell: size,
      cells: { x: 0, y: 0, ...size },
      size,
      shown: { width: 1, height: 1 },
      id: 1,
      isInTmux: false,
    },
  );
  for (let turn = 0; turn < 20; turn++) await render(turn % 10);
  expect(decoded.slice(10)).toEqual([8, 9]);
});

test('a shadow falls up to 16 steps away', () => {
  const draw = (x: number): string => renderToString(<BigText shadow={{ x, y: 0 }}>I</BigText>);
  expect([draw(16) === draw(15), draw(17) === draw(16)]).toEqual([false, true]);
});

test.each([200, 201])('sixels fill a box of 4,000,000 pixels: %i × 100 cells', async (width) => {
  const decoder = await openImage({ width: 1, height: 1, data: new Uint8Array([255, 0, 0, 255]) }, 1);
  const { picture } = await createRenderer(decoder, {
    protocol: 'sixel',
    cell: { width: 10, height: 20 },
    cells: { x: 0, y: 0, width, height: 100 },
    size: { width: 1, height: 1 },
    shown: { width: 1, height: 1 },
    id: 1,
    isInTmux: false,
  })(0);
  expect(picture !== undefined).toBe(width === 200);
});

test.each([297, 298])('kitty places a picture of up to 297 columns: %i', async (width) => {
  const src = { width: 1, height: 1, data: new Uint8Array([255, 0, 0, 255]) };
  const image = <Image src={src} protocol="kitty" fit="scale" width={width} height={1} />;
  const app = await renderTest(image, { columns: 300, rows: 2, colorDepth: 'truecolor' });
  await app.waitFor(() => app.text() !== '' || app.cell(0, 0).backgroundColor === '#ff0000');
  expect(app.writes().join('').includes('\u{10eeee}')).toBe(width === 297);
});
