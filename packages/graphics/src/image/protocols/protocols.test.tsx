import fc from 'fast-check';
import type { ReactNode } from 'react';
import sharp from 'sharp';
import { decode } from 'sixel';
import { Box, Text, useApp, useTerminalGraphics } from 'tessera-tui';
import { Image, type RgbaFrame } from 'tessera-tui/graphics';
import { type RenderTestOptions, renderTest, type TestApp } from 'tessera-tui/testing';
import { runs } from '../../../../../test/support/runs.js';
import { crop } from '../../pixels/rgba-frame.js';
import { apng, pixels } from '../sample-images.js';
import { encodeKitty } from './kitty.js';
import { encodeSixel, withPalette } from './sixel.js';
import { encodeSixelTiles } from './sixel-tiles.js';

const ESC = '\x1b';
const PLACEHOLDER = '\u{10eeee}';
const ROWS = ['RGB.', 'BBRR', 'GGGG', '.RGB', 'RRRR', 'BGBG'];
const picture = pixels(...ROWS);
const DRAWN = { iterm2: `${ESC}]1337;File=`, sixel: `${ESC}P0;1;q` };

const output = (app: TestApp): string => app.writes().join('');
const count = (app: TestApp, text: string): number => output(app).split(text).length - 1;
const between = (text: string, start: string, end: string): string[] =>
  text
    .split(start)
    .slice(1)
    .map((rest) => rest.slice(0, rest.indexOf(end)));

async function fromPng(base64: string): Promise<RgbaFrame> {
  const { data, info } = await sharp(Buffer.from(base64, 'base64')).raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

function fromSixel(text: string): RgbaFrame {
  const { width, height, data8 } = decode(between(text, DRAWN.sixel, ESC)[0], { fillColor: 0 });
  return { width, height, data: data8 };
}

const kittyPayload = (text: string): string =>
  between(text, `${ESC}_G`, ESC)
    .map((command) => command.split(';')[1] ?? '')
    .join('');

/** `picture` in 4×3 cells of 10×20 pixels. */
const enlarged = pixels(...ROWS.flatMap((row) => Array(10).fill(row.replace(/./g, '$&'.repeat(10)))));

function expectPixels(actual: RgbaFrame, expected: RgbaFrame): void {
  expect([actual.width, actual.height]).toEqual([expected.width, expected.height]);
  expect(Buffer.from(actual.data).equals(Buffer.from(expected.data))).toBe(true);
}

const noise: RgbaFrame = {
  width: 64,
  height: 66,
  data: Uint8Array.from({ length: 64 * 66 * 4 }, (_, at) => (at % 4 === 3 ? 255 : Math.sin(at) * 1e6)),
};

interface SceneProps {
  readonly label?: string;
  readonly top?: number;
  readonly scrollTop?: number;
  readonly cover?: boolean;
  readonly children?: ReactNode;
}

const Scene = ({ label = 'a', top = 0, scrollTop = 0, cover, children }: SceneProps): ReactNode => (
  <Box height={5} flexDirection="column" overflow="scroll" scrollTop={scrollTop}>
    <Box marginTop={top} height={9} alignItems="flex-start">
      <Text>{label}</Text>
      {children}
      <Text>{label}</Text>
    </Box>
    {cover && (
      <Box position="absolute" left={2} top={1}>
        <Text>x</Text>
      </Box>
    )}
  </Box>
);

async function show(element: ReactNode, mark: string, options?: RenderTestOptions): Promise<TestApp> {
  const app = await renderTest(element, { columns: 20, rows: 8, ...options });
  await app.waitFor(() => count(app, mark) > 0);
  return app;
}

describe.each([false, true])('with alternateScreen %s', (alternateScreen) => {
  describe.each(['iterm2', 'sixel'] as const)('%s', (protocol) => {
    const mark = DRAWN[protocol];
    const image = <Image src={picture} protocol={protocol} />;

    test('its bytes decode to the picture', async () => {
      const text = output(await show(image, mark, { alternateScreen }));
      if (protocol === 'sixel') return expectPixels(fromSixel(text), enlarged);
      const [keys, data] = between(text, mark, '\x07')[0].split(':');
      expect(keys).toContain('width=4;height=3');
      expectPixels(await fromPng(data), enlarged);
    });

    test('it is drawn once, and again only when it has moved or the window has changed', async () => {
      const app = await show(<Scene>{image}</Scene>, mark, { alternateScreen });
      const sent = app.writes().length;
      await app.rerender(<Scene label="b">{image}</Scene>);
      expect([app.text(), count(app, mark)]).toEqual(['b    b', 1]);
      expect(app.writes().slice(sent).join('')).not.toContain(' ');
      await app.rerender(<Scene top={1}>{image}</Scene>);
      expect([app.text(), count(app, mark)]).toEqual(['\na    a', 2]);
      await app.resize(19, 8);
      expect(count(app, mark)).toBe(3);
    });

    test('covered or clipped it is half blocks, and then it returns', async () => {
      const app = await show(<Scene>{image}</Scene>, mark, { alternateScreen });
      await app.rerender(<Scene cover>{image}</Scene>);
      expect([app.text(), count(app, mark)]).toEqual(['a▀▀▀▄a\n ▀x▀▀\n ▀▀▀▀', 1]);
      await app.rerender(<Scene>{image}</Scene>);
      expect([app.text(), count(app, mark)]).toEqual(['a    a', 2]);
      await app.rerender(<Scene scrollTop={1}>{image}</Scene>);
      expect([app.text(), count(app, mark)]).toEqual([' ▀▀▀▀\n ▀▀▀▀', 2]);
    });

    test('when it goes, its cells are erased', async () => {
      const app = await show(<Scene>{image}</Scene>, mark, { alternateScreen });
      const sent = app.writes().length;
      await app.rerender(<Scene />);
      const erased = app.writes().slice(sent).join('').split(`${ESC}[K`).length - 1;
      expect([app.text(), erased]).toEqual(['aa', 3]);
    });

    test('each frame of an animation is drawn over the last, without erasing it', async () => {
      const film = apng(1, 2, [{ rows: ['R', 'R'] }, { rows: ['G', 'G'] }]);
      const app = await show(<Image src={film} protocol={protocol} />, mark, { alternateScreen });
      const sent = app.writes().length;
      await app.advance(100);
      await app.waitFor(() => count(app, mark) === 2);
      expect(app.writes().slice(sent).join('')).not.toContain(' ');
    });
  });

  describe('kitty', () => {
    const env = { TERM: 'xterm-kitty' };
    const image = <Image src={picture} />;
    const idOf = (app: TestApp): number => Number(between(output(app), 'i=', ',')[0]);
    const removals = (app: TestApp): number => count(app, `${ESC}_Ga=d,d=I,i=${idOf(app)},`);
    const placeholders = (app: TestApp): number[] => app.lines().map((line) => line.split(PLACEHOLDER).length - 1);

    test('its bytes decode to the picture, and its cells carry the id at any colour depth', async () => {
      const app = await show(image, 'a=T', { alternateScreen, env, colorDepth: '16' });
      expectPixels(await fromPng(kittyPayload(output(app))), enlarged);
      expect(output(app)).toContain('c=4,r=3');
      expect(output(app)).toContain(`38;5;${idOf(app) % 256}m${ESC}[?7l${PLACEHOLDER}\u0305\u0305`);
      expect(app.lines()[2]).toContain(`${PLACEHOLDER}\u030e\u0310`);
    });

    test('it is sent once, however it is scrolled and covered, and deleted when it goes', async () => {
      const app = await show(<Scene>{image}</Scene>, 'a=T', { alternateScreen, env, rows: 5 });
      await app.rerender(<Scene cover>{image}</Scene>);
      expect(placeholders(app)).toEqual([4, 3, 4, 0, 0]);
      await app.rerender(<Scene scrollTop={2}>{image}</Scene>);
      expect(placeholders(app)).toEqual([4, 0, 0, 0, 0]);
      expect(app.lines()[0]).toContain(`${PLACEHOLDER}\u030e\u0305`);
      expect([count(app, 'a=T'), removals(app)]).toEqual([1, 0]);
      await app.rerender(<Scene />);
      expect(removals(app)).toBe(1);
    });

    test('it is deleted at exit, and history keeps half blocks', async () => {
      const app = await show(image, 'a=T', { alternateScreen, env });
      await app.unmount();
      expect([removals(app), app.text()]).toEqual([1, alternateScreen ? '' : '▀▀▀▄\n▀▀▀▀\n▀▀▀▀']);
    });

    test('it is deleted in a crash', async () => {
      const Broken = (): ReactNode => {
        throw new Error('Broken');
      };
      const app = await show(image, 'a=T', { alternateScreen, env });
      await expect(app.rerender(<Broken />)).rejects.toThrow('Broken');
      expect(removals(app)).toBe(1);
    });

    test('it is deleted while the terminal is lent out, and sent again', async () => {
      let lend = async (): Promise<unknown> => undefined;
      const Lender = (): ReactNode => {
        const { suspendTerminal } = useApp();
        lend = () => suspendTerminal(() => undefined);
        return image;
      };
      const app = await show(<Lender />, 'a=T', { alternateScreen, env });
      await lend();
      await app.settle();
      expect([count(app, 'a=T'), removals(app)]).toEqual([2, 1]);
    });
  });
});

test('a sixel in the last row would scroll the screen, so half blocks stand in', async () => {
  const app = await show(<Image src={picture} protocol="sixel" height={3} />, '▀', { alternateScreen: true, rows: 3 });
  expect(count(app, DRAWN.sixel)).toBe(0);
});

test('the first frame does not wait, and the answers bring sixels of the right size', async () => {
  const app = await show(<Image src={picture} />, '▀');
  expect(count(app, `${ESC}[16t${ESC}[c`)).toBe(1);
  await app.send(`${ESC}[6;12;6t${ESC}[?62;4;22c`);
  await app.waitFor(() => count(app, DRAWN.sixel) > 0);
  expect(fromSixel(output(app))).toMatchObject({ width: 24, height: 36 });
});

test('kitty gets chunks of 4,096 bytes at most, each wrapped for tmux', async () => {
  const { sequence } = await encodeKitty(noise, 4, 2, 7, true);
  const commands = sequence.split(`${ESC}Ptmux;`).slice(1);
  const unwrapped = commands.map((command) => command.slice(0, -2).replaceAll(ESC + ESC, ESC));
  expect(unwrapped.map((command) => /m=(\d)/.exec(command)?.[1]).join('')).toMatch(/^1+0$/);
  expect(Math.max(...unwrapped.map((command) => kittyPayload(command).length))).toBe(4096);
  expectPixels(await fromPng(kittyPayload(unwrapped.join(''))), noise);
});

test('sixels of more than 256 colours come close, and keep their transparency', () => {
  const data = noise.data.map((byte, at) => (at === 3 ? 0 : byte));
  const decoded = fromSixel(encodeSixel({ ...noise, data })).data;
  const error = data.reduce((sum: number, byte: number, at: number) => sum + Math.abs(byte - decoded[at]), 0);
  expect([decoded[3], decoded[7]]).toEqual([0, 255]);
  expect(error / data.length).toBeLessThan(12);
});

/** An app in a terminal that gives these replies, in place of the emulator's silence, to the questions about graphics. */
async function inTerminal(element: ReactNode, replies: string, options?: RenderTestOptions): Promise<TestApp> {
  const app = await renderTest(null, { columns: 20, rows: 16, alternateScreen: true, ...options });
  await app.rerender(<Asker />);
  await app.send(replies);
  await app.rerender(element);
  return app;
}
const Asker = (): ReactNode => <Text>{useTerminalGraphics().protocol ?? 'none'}</Text>;

test.each([
  ['kitty(0.26.5)', 'xterm-kitty', 'none'],
  ['kitty(0.28.0)', 'xterm-256color', 'kitty'],
  ['libvterm(0.3)', 'xterm-kitty', 'none'],
])('a terminal that answers %s, with TERM=%s, gets the protocol %s', async (name, TERM, protocol) => {
  const app = await inTerminal(<Asker />, `${ESC}P>|${name}${ESC}\\${ESC}[?62c`, { env: { TERM } });
  expect(app.text()).toBe(protocol);
});

test('sixels keep to the colours and the size that the terminal reports, in tiles', async () => {
  const replies = `${ESC}[6;20;10t${ESC}[?1;0;16S${ESC}[?2;0;75;130S${ESC}[?62;4c`;
  const app = await inTerminal(<Image src={noise} width={12} height={9} fit="scale" />, replies);
  await app.waitFor(() => count(app, DRAWN.sixel) > 0);
  const tiles = between(output(app), DRAWN.sixel, ESC);
  expect(tiles.map((tile) => /^"1;1;(\d+;\d+)/.exec(tile)?.[1]).sort()).toEqual(['50;120', '50;60', '70;120', '70;60']);
  expect(Math.max(...[...tiles.join('').matchAll(/#(\d+)/g)].map(([, index]) => Number(index)))).toBeLessThan(16);
});

test.each([
  ['180;304', 'sixel'],
  ['1000;304', 'none'],
])('where no size in pixels is told, the limit %s, below one of 1000×1000, leads to %s', async (limit, protocol) => {
  const app = await inTerminal(<Asker />, `${ESC}[?2;0;1000;1000S${ESC}[?2;0;${limit}S${ESC}[?62;4c`);
  expect(app.text()).toBe(protocol);
});

test('a terminal without sixels is not asked for their limits, which it might take for a scroll', async () => {
  const app = await show(<Image src={picture} />, '▀');
  expect(output(app)).not.toContain('0S');
});

test('under any limits, the tiles keep to them and together are the picture', () => {
  const size = (max: number) => fc.record({ width: fc.integer({ min: 1, max }), height: fc.integer({ min: 1, max }) });
  const limit = (min: number, max: number) => fc.option(fc.integer({ min, max }), { nil: undefined });
  const limits = fc.record({ width: limit(20, 64), height: limit(30, 66), bytes: limit(2000, 9000) });
  const property = fc.property(size(8), limits, (cell, limits) => {
    const cells = { width: Math.floor(64 / cell.width), height: Math.floor(66 / cell.height) };
    const frame = withPalette(noise, 8);
    const tiles = encodeSixelTiles(frame, cells, cell, limits) ?? [];
    const whole = fromSixel(encodeSixel(frame));
    let area = 0;
    for (const { x, y, sequence } of tiles.filter((tile) => tile.sequence)) {
      const tile = fromSixel(sequence);
      const { width, height } = tile;
      expect(width <= (limits.width ?? 64) && height <= (limits.height ?? 66)).toBe(true);
      expect(sequence.length).toBeLessThan(limits.bytes ?? Infinity);
      expectPixels(tile, crop(whole, { x: x * cell.width, y: y * cell.height, width, height }));
      area += width * height;
    }
    fc.pre(tiles.length > 0);
    expect(area).toBe(cells.width * cell.width * 6 * Math.floor((cells.height * cell.height) / 6));
  });
  fc.assert(property, runs(30));
});
