import type { ReactNode } from 'react';
import { Camera, type CameraFrame, type CameraProps, type FrameRequest } from 'tessera-tui/graphics';
import { renderTest } from 'tessera-tui/testing';

/** A frame with two pixels for each character: a digit is a white surface at that depth, and `r` a red one at 5. */
function frameOf(...rows: string[]): CameraFrame {
  const pixels = rows.flatMap((row) => [...row, ...row]);
  const colors = pixels.flatMap((pixel) => ({ ' ': [0, 0, 0, 0], r: [255, 0, 0, 255] })[pixel] ?? [255, 255, 255, 255]);
  const depths = pixels.map((pixel) => (pixel === 'r' ? 5 : Number(pixel) || Number.POSITIVE_INFINITY));
  const [width, height] = [rows[0].length, rows.length * 2];
  return { width, height, data: Uint8Array.from(colors), depth: Float32Array.from(depths) };
}

async function show(source: CameraFrame, props: CameraProps = {}): Promise<string[]> {
  const size = { columns: source.width, rows: source.height / 2, alternateScreen: true };
  return (await renderTest(<Camera source={source} {...props} />, size)).lines();
}

const DOTS = { strategy: 'luminance', characters: '.' } as const;

test('a frame shows in half blocks, or in characters by brightness', async () => {
  expect(await show(frameOf('1 r'))).toEqual(['▀ ▀']);
  expect(await show(frameOf('1 r'), { strategy: 'luminance' })).toEqual(['@ :']);
});

test('a source is asked for the size of the box, or for a fixed one whose shape is kept', async () => {
  const requests: FrameRequest[] = [];
  const source = (request: FrameRequest): CameraFrame => {
    requests.push(request);
    return { ...request, data: new Uint8Array(request.width * request.height * 4).fill(255) };
  };
  const app = await renderTest(<Camera source={source} height={2} />, { columns: 8, maxFps: 1 });
  await app.advance(1000);
  expect(requests.at(-1)).toEqual({ width: 8, height: 4, time: 1, needsDepth: false });
  await app.rerender(<Camera source={source} height={2} resolution={{ width: 40, height: 40 }} />);
  expect(app.text()).toBe('  ▀▀▀▀\n  ▀▀▀▀');
});

test('a slow source is never asked twice at once, nor after the unmount', async () => {
  const waiting: ((frame: CameraFrame) => void)[] = [];
  const source = (): Promise<CameraFrame> => new Promise((resolve) => waiting.push(resolve));
  const app = await renderTest(<Camera source={source} width={1} height={1} />);
  waiting[0](frameOf('1'));
  await app.waitFor('▀');
  await app.advance(500);
  await app.rerender(<Camera source={source} width={2} height={1} />);
  await app.unmount();
  waiting[1](frameOf('1'));
  await app.advance(500);
  expect(waiting).toHaveLength(2);
});

test('edges take the direction of an outline', async () => {
  const rows = Array.from({ length: 7 }, (_, row) => '1'.repeat(row + 4).padEnd(12));
  expect((await show(frameOf(...rows), { ...DOTS, edges: true })).slice(2, 5)).toEqual([
    '.....\\',
    '......\\',
    '.......\\',
  ]);
  const mirrored = rows.map((row) => [...row].reverse().join(''));
  expect((await show(frameOf(...mirrored), { ...DOTS, edges: true }))[3]).toBe('     /......');
  expect(await show(frameOf('1111', '1111', '    '), { ...DOTS, edges: true })).toEqual(['....', '――――', '']);
});

test('colour, depth and normals each find their own edges, and a slope is none', async () => {
  const flat = frameOf('555r559955', '555r559955');
  const normals = Float32Array.from({ length: 40 * 3 }, (_, at) => +(at % 3 === (Math.floor(at / 3) % 10 ? 0 : 2)));
  const only = async (edges: CameraProps['edges']): Promise<string> =>
    (await show({ ...flat, normals }, { ...DOTS, edges }))[0];
  const none = { colorThreshold: false, depthThreshold: false, normalThreshold: false, characters: '#' } as const;
  expect(await only({ ...none, colorThreshold: 0.5 })).toBe('..#.#.....');
  expect(await only({ ...none, depthThreshold: 0.1 })).toBe('.....#..#.');
  expect(await only({ ...none, normalThreshold: 45 })).toBe('#.........');
  expect(await show(frameOf('23456789'), { ...DOTS, edges: true })).toEqual(['........']);
  expect(await show(frameOf('11119999'), { ...DOTS, edges: { characters: '#', thickness: 2 } })).toEqual(['..##....']);
});

test('an edge may have a token as its colour', async () => {
  const source = frameOf('11 ', '11 ');
  const app = await renderTest(<Camera source={source} edges={{ color: 'error' }} width={3} height={2} />);
  expect([app.text(), app.cell(1, 0).color]).toEqual(['▀|\n▀|', 'red']);
});

test('the nearest layer shows, and one without depth covers all', async () => {
  const layers = [{ source: frameOf('5555 '), ...DOTS }, { source: { ...frameOf('9    '), depth: undefined } }];
  expect(await show(frameOf('919 9'), { layers })).toEqual(['▀▀..▀']);
});

test('a label hides behind what is nearer, a whole character at a time', async () => {
  const labels = [
    { text: 'ab漢字\x1b[2J', position: { x: 0.5, y: 0, z: 5 } },
    { text: 'lost', position: { x: Number.NaN, y: 0, z: 1 } },
  ];
  expect(await show(frameOf('919919  '), { ...DOTS, labels })).toEqual(['..b..字']);
});

test('nothing to show, no room and a malformed frame do no harm', async () => {
  const view = (props: CameraProps): ReactNode => <Camera {...props} />;
  const app = await renderTest(view({}));
  await app.rerender(view({ source: frameOf('1'), width: 0, height: 0 }));
  expect([app.text(), app.pendingTimers()]).toEqual(['', 0]);
  await app.rerender(view({ source: { width: 2, height: 2, data: new Uint8Array(3) } }));
  expect(app.text()).toBe('A frame of 2×2 pixels cannot have 3 bytes.');
});
