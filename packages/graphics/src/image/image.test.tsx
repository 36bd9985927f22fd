import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { deflateSync } from 'node:zlib';
import type { ReactNode } from 'react';
import sharp from 'sharp';
import { Box } from 'tessera-tui';
import { Image, type RgbaFrame } from 'tessera-tui/graphics';
import { type RenderTestOptions, renderTest, type TestApp } from 'tessera-tui/testing';
import { readChunks } from './decode/png-chunks.js';
import { openPng } from './decode/png-decoder.js';
import { fitPicture } from './fit.js';
import { createRenderer } from './renderer.js';
import { apng, pixels } from './sample-images.js';

const NAMES: Record<string, string> = { '#ff0000': 'R', '#00ff00': 'G', '#0000ff': 'B' };
const name = (color: string | undefined): string => NAMES[color ?? ''] ?? '.';
const encode = ({ width, height, data }: RgbaFrame) => sharp(data, { raw: { width, height, channels: 4 } });

/** The pixels that the half blocks in the top left of the screen show. */
function shown(app: TestApp, columns: number, rows: number): string[] {
  return Array.from({ length: rows * 2 }, (_, y) =>
    Array.from({ length: columns }, (_, x) => {
      const { color, backgroundColor } = app.cell(x, y >> 1);
      return name(app.lines()[y >> 1][x] === '▀▄'[y & 1] ? color : backgroundColor);
    }).join(''),
  );
}

async function show(element: ReactNode, options?: RenderTestOptions): Promise<TestApp> {
  const app = await renderTest(element, options);
  await app.waitFor(() => /[▀▄]/.test(app.text()));
  return app;
}

test.each(['png', 'gif', 'webp'] as const)('a %s file shows, with its transparency', async (format) => {
  const file = await encode(pixels('RG.', 'B.R')).toFormat(format, { lossless: true }).toBuffer();
  expect(shown(await show(<Image src={file} />), 3, 1)).toEqual(['RG.', 'B.R']);
});

test.each([{}, { palette: true }, { progressive: true }])(
  'a PNG file with %j decodes without sharp',
  async (options) => {
    const picture = pixels(...Array(5).fill(['RGB.RGB.R', 'BB.RRGGBB']).flat());
    const file = await encode(picture).png(options).toBuffer();
    expect(await openPng(readChunks(file), 100).frame(0, 9, 10)).toEqual(picture);
  },
);

test('a JPEG file is read by path or URL, whatever its name, and turned as its EXIF says', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'image-'));
  const path = join(folder, 'a photo.png');
  writeFileSync(path, await encode(pixels('RRRR', 'RRRR')).withMetadata({ orientation: 6 }).jpeg().toBuffer());
  for (const src of [path, pathToFileURL(path)]) expect((await show(<Image src={src} />)).text()).toBe('▀▀\n▀▀');
  rmSync(folder, { recursive: true });
});

test.each([
  ['contain', ['....', '....', 'RGGB', 'RGGB', '....', '....']],
  ['crop', ['GGGG', 'GGGG', 'GGGG', 'GGGG', 'GGGG', 'GGGG']],
  ['scale', ['RGGB', 'RGGB', 'RGGB', 'RGGB', 'RGGB', 'RGGB']],
] as const)('fit=%s', async (fit, rows) => {
  expect(shown(await show(<Image src={pixels('RGGB', 'RGGB')} fit={fit} width={4} height={3} />), 4, 3)).toEqual(rows);
});

test('one side decides the other, and its parent and the window limit its own size', async () => {
  const square = pixels('R');
  const size = async (element: ReactNode): Promise<number[]> => {
    const lines = (await show(element, { columns: 40, rows: 11 })).text().split('\n');
    return [lines[0].length, lines.length];
  };
  const large = await encode(square).resize(900, 900).png().toBuffer();
  expect(await size(<Image src={square} width={8} />)).toEqual([8, 4]);
  expect(await size(<Image src={square} height={3} />)).toEqual([6, 3]);
  expect(await size(<Image src={square} width={8} borderStyle="round" />)).toEqual([8, 5]);
  expect(await size(<Image src={large} />)).toEqual([20, 10]);
  expect(
    await size(
      <Box width={6}>
        <Image src={large} />
      </Box>,
    ),
  ).toEqual([6, 3]);
});

test('it survives boxes without room, and reads as its alt text', async () => {
  for (const side of [0, 1, Number.NaN]) await renderTest(<Image src={pixels('RG')} width={side} height={side} />);
  const app = await renderTest(<Image src={pixels('RG')} alt="Logo" />, { isScreenReaderEnabled: true });
  expect(app.text()).toMatch(/^[^▀]*Logo$/);
});

const still = apng(2, 2, [{ rows: ['RG', 'BR'] }]);

test.each([
  ['no-such-file.png', 'no-such-file.png: There is no such file.'],
  ['.', 'It is a folder, not a file.'],
  [Buffer.from('<svg/>'), 'It is not a PNG, JPEG, WebP or GIF file.'],
  [still.subarray(0, -20), 'It is cut short.'],
  [Buffer.from(still).fill(7, still.length - 24, still.length - 18), 'It is damaged.'],
  [Buffer.from('GIF89a, and no more'), 'The image cannot be shown: '],
  [apng(60_000, 60_000, [{ rows: ['R'] }]), 'It has 60000×60000 pixels, and the limit is 50,000,000.'],
  [{ width: 2, height: 2, data: new Uint8Array(3) }, '2×2 pixels take 16 bytes, not 3.'],
])('failure %#: the alt text shows, and onError is called once', async (src, message) => {
  const errors: Error[] = [];
  const app = await renderTest(<Image src={src} alt="猫 🐈" onError={(error) => errors.push(error)} />);
  await app.waitFor(() => errors.length > 0);
  expect(errors.map(String)).toEqual([expect.stringContaining(message)]);
  expect(app.text()).toBe('猫 🐈');
  await app.rerender(<Image src={still} />);
  await app.waitFor('▀▀');
});

describe('animation', () => {
  const film = apng(1, 2, [{ rows: ['R', 'R'] }, { rows: ['G', 'G'], delay: 200 }, { rows: ['B', 'B'] }]);
  const reaches = (app: TestApp, color: string): Promise<void> =>
    app.waitFor(() => name(app.cell(0, 0).color) === color);

  test('each frame shows for its delay, divided by the speed, and it loops', async () => {
    const app = await show(<Image src={film} speed={2} />);
    for (const [delay, before, after] of [
      [50, 'R', 'G'],
      [100, 'G', 'B'],
      [50, 'B', 'R'],
    ] as const) {
      await app.advance(delay - 1);
      expect([name(app.cell(0, 0).color), app.pendingTimers()]).toEqual([before, 1]);
      await app.advance(1);
      await reaches(app, after);
    }
  });

  test('paused and at the end of a single round, it keeps no timer', async () => {
    const app = await show(<Image src={film} paused />);
    await app.advance(1000);
    expect([name(app.cell(0, 0).color), app.pendingTimers()]).toEqual(['R', 0]);
    await app.rerender(<Image src={film} loop={false} />);
    for (const color of 'GBB') {
      await app.advance(200);
      await reaches(app, color);
    }
    expect(app.pendingTimers()).toBe(0);
  });

  test('it waits while it is scrolled out of view', async () => {
    const scrolled = (top: number): ReactNode => (
      <Box height={1} overflow="scroll" scrollTop={top} flexDirection="column">
        <Image src={film} height={1} flexShrink={0} />
        <Box height={1} />
      </Box>
    );
    const app = await show(scrolled(0));
    await app.rerender(scrolled(1));
    await app.advance(1000);
    expect(app.pendingTimers()).toBe(0);
    await app.rerender(scrolled(0));
    expect(name(app.cell(0, 0).color)).toBe('R');
    await app.advance(200);
    await reaches(app, 'G');
  });

  test.each(['gif', 'webp'] as const)('a %s file moves, also when it is scaled', async (format) => {
    const frames = await Promise.all(
      ['R', 'B'].map((color) => encode(pixels(color)).resize(200, 200).png().toBuffer()),
    );
    const file = await sharp(frames, { join: { animated: true } })
      .toFormat(format, { delay: [300, 300], lossless: true })
      .toBuffer();
    const app = await show(<Image src={file} width={2} />);
    expect(shown(app, 2, 1)).toEqual(['RR', 'RR']);
    await app.advance(300);
    await reaches(app, 'B');
  });

  test('the frames of an APNG blend, clear and restore', async () => {
    const file = apng(3, 1, [
      { rows: ['RRR'] },
      { rows: ['G.'], x: 1, blend: 1, dispose: 2 },
      { rows: ['B'], dispose: 1 },
      { rows: ['.'], x: 2 },
    ]);
    const decoder = openPng(readChunks(file), 100);
    const expected = ['RRR', 'RGR', 'BRR', '.R.'];
    for (const index of [0, 1, 2, 3, 1]) expect(await decoder.frame(index, 3, 1)).toEqual(pixels(expected[index]));
  });

  test('a frame that inflates beyond its size is refused', async () => {
    const [header] = readChunks(still);
    const decoder = openPng([header, { type: 'IDAT', data: deflateSync(Buffer.alloc(1e6)) }], 100);
    await expect(decoder.frame(0, 2, 2)).rejects.toThrow('It is damaged.');
  });

  test('frames beyond the budget are not kept', async () => {
    const cell = { width: 10, height: 20 };
    const decoder = openPng(readChunks(film), 100);
    const fitting = fitPicture(decoder, { width: 1, height: 1 }, cell, 'contain');
    const render = createRenderer(decoder, { ...fitting, cell, protocol: 'half-block', id: 0, isInTmux: false }, 8);
    const rounds = [];
    for (const index of [0, 1, 2, 0, 1, 2]) rounds.push(await render(index));
    expect([0, 1, 2].map((index) => rounds[index] === rounds[index + 3])).toEqual([true, false, false]);
  });
});

test('lines that are thinner than a half block show without gaps, and a soft shadow does not turn solid', async () => {
  const drawn = async (opacity) => {
    const data = new Uint8Array(400 * 400 * 4);
    for (let at = 0; at < 400 * 400; at++) data.set([255, 0, 0, opacity(at % 400, Math.floor(at / 400))], at * 4);
    return shown(await show(<Image src={{ width: 400, height: 400, data }} width={20} height={10} />), 20, 10);
  };
  for (const slope of [0, 0.2, 0.5, 0.9])
    for (const isSteep of [false, true]) {
      const isOn = (along, across) => Math.abs(across - 19.5 - along * slope) < 1;
      const rows = await drawn((x, y) => ((isSteep ? isOn(y, x) : isOn(x, y)) ? 160 : 0));
      const cuts = isSteep ? rows : rows.map((_, x) => rows.map((row) => row[x]).join(''));
      expect(cuts.filter((cut) => !/^\.*RR?\.*$/.test(cut))).toEqual([]);
    }
  const shadow = (x, y) => Math.max(0, 100 - Math.hypot(x - 220, y - 220) * 0.6);
  expect((await drawn((x, y) => (x < 20 && y < 20 ? 255 : shadow(x, y)))).join('')).toMatch(/^R\.+$/);
});
