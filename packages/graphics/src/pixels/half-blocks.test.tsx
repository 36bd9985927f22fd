import { Canvas, type Surface } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';
import { paintHalfBlocks } from './half-blocks.js';

const [RED, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [9, 9, 9, 0],
];

test('each cell holds two pixels, and transparent ones keep what is behind them', async () => {
  const rows = [RED, CLEAR, CLEAR, BLUE, BLUE, CLEAR, RED, CLEAR, CLEAR];
  const frame = { width: 3, height: 3, data: Uint8Array.from(rows.flat()) };
  const app = await renderTest(
    <Canvas height={2} backgroundColor="#008000" paint={(surface) => paintHalfBlocks(surface, frame, 1)} />,
  );
  expect(app.text()).toBe(' ▀▄\n ▀');
  expect([app.cell(1, 0), app.cell(2, 0), app.cell(1, 1)]).toMatchObject([
    { color: '#ff0000', backgroundColor: '#0000ff' },
    { color: '#0000ff', backgroundColor: '#008000' },
    { color: '#ff0000', backgroundColor: '#008000' },
  ]);
});

test('setCell clips, measures what is not plain, and lets no control through', async () => {
  const paint = (surface: Surface): void => {
    for (const x of [-1, 5, Number.NaN]) surface.setCell(x, 0, 65, -1, -1);
    for (const char of [-1, 0x110000, Number.NaN]) surface.setCell(4, 0, char, -1, -1);
    surface.setCell(0, 0, 0x6f22, -1, -1);
    surface.setCell(2, 0, 0x1b, -1, -1);
    surface.setCell(3, 0, 66, -1, -1);
  };
  const app = await renderTest(<Canvas width={5} height={1} color="red" paint={paint} />);
  expect(app.text()).toBe('漢␛B');
  expect(app.cell(3, 0).color).toBe('red');
});
