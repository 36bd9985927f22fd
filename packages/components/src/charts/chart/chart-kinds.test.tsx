import { jest } from '@jest/globals';
import fc from 'fast-check';
import { Chart, type ChartProps } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { runs } from '../../../../../test/support/runs.js';

const show = (props: ChartProps, columns = 24, rows = 7) =>
  renderTest(<Chart {...props} />, { columns, rows, alternateScreen: true, mouse: true });
const BARE = { xAxis: false, yAxis: false } as const;
const CURSOR = { cursor: true, autoFocus: true };
const GAP = Number.NaN;

test('a lone series is shaded below a bright edge, and several are thick lines', async () => {
  const app = await show({ series: [{ data: [0, 10, 20] }], xAxis: false }, 20, 5);
  expect(app.lines()).toMatchInlineSnapshot(`
[
  "20 ┤               ⢀",
  "   │           ⢀⣠⣴⣾⣿",
  "10 ┤        ⣠⣴⣾⣿⣿⣿⣿⣿",
  "   │    ⣀⣤⣶⣿⣿⣿⣿⣿⣿⣿⣿⣿",
  " 0 ┤⣀⣤⣶⣿⣿⣿⣿⣿⣿⣿⣿⣿⣿⣿⣿⣿",
]
`);
  expect([app.cell(19, 0).dimColor, app.cell(19, 4).dimColor].map(Boolean)).toEqual([false, true]);
  await app.rerender(<Chart series={[{ data: [0, 10] }, { data: [20, 20] }]} xAxis={false} />);
  expect(app.lines()).toMatchInlineSnapshot(`
[
  "20 ┤⣀⣀⣀⣀⣀⣀⣀⣀⣀⣀⣀⣀⣀⣀⣀⣀",
  "   │⠉⠉⠉⠉⠉⠉⠉⠉⠉⠉⠉⠉⠉⠉⠉⠉",
  "10 ┤               ⣀",
  "   │       ⣀⣀⣤⣤⠶⠶⠛⠛⠉",
  " 0 ┤⣀⣤⣤⠶⠶⠛⠛⠉⠉",
]
`);
});

test('an area is filled to zero from both sides, and not across a gap', async () => {
  const series = [{ data: [2, 2, GAP, -2, -2] }];
  expect((await show({ series, type: 'area', xAxis: false }, 20, 5)).lines()).toMatchInlineSnapshot(`
[
  " 2 ┤⣀⣀⣀⣀⡀",
  "   │⣿⣿⣿⣿⡇",
  " 0 ┤⣿⣿⣿⣿⡇      ⢀⣀⣀⣀⣀",
  "   │           ⢸⣿⣿⣿⣿",
  "-2 ┤           ⢸⣿⣿⣿⣿",
]
`);
});

test('stacked bars share a cell where they meet, and negative ones stack downwards', async () => {
  const series = [
    { data: [1.5, -1], color: 'red' },
    { data: [GAP, 1], color: 'green' },
    { data: [1.5, -1], color: 'blue' },
  ];
  const app = await show({ series, type: 'bar', stacked: true, xAxis: false, yAxis: { min: -2, max: 3 } }, 12, 6);
  expect(app.lines()).toMatchInlineSnapshot(`
[
  "   │",
  " 2 ┤ ███",
  "   │ ▄▄▄",
  " 0 ┤ ███ ███",
  "   │     ███",
  "-2 ┤     ███",
]
`);
  expect(app.cell(6, 2)).toMatchObject({ color: 'red', backgroundColor: 'blue' });
  expect([3, 4, 5].map((y) => app.cell(10, y).color)).toEqual(['green', 'red', 'blue']);
});

test('areas stack by x, not by index, and the cursor reads their own values', async () => {
  const series = [
    { x: [0, 4], data: [1, 1], color: 'red' },
    { x: [2, 3, 4], data: [2, 2, 2], color: 'blue' },
  ];
  const app = await show(
    { series, type: 'area', stacked: true, xAxis: false, yAxis: { max: 3, min: 0 }, ...CURSOR },
    16,
    5,
  );
  expect(app.lines()).toMatchInlineSnapshot(`
[
  "  │",
  "2 ┤      ███████",
  "  │      ███████",
  "0 ┤█████████████",
  "▌",
]
`);
  await app.press('end', 'left');
  expect(app.lines()[4]).toBe('▌ 3  ■ ≈1  ■ 2');
});

test('horizontal bars count those that do not fit, and follow the cursor', async () => {
  const labels = ['api', '数据库', 'a very long name indeed', 'd', 'e', 'f'];
  const app = await show(
    { orientation: 'horizontal', series: [{ data: [4, -2, 1, 0, GAP, 3] }], xAxis: { labels }, ...CURSOR },
    30,
    7,
  );
  expect(app.lines()).toMatchInlineSnapshot(`
[
  "          api │     ██████████",
  "       数据库 │█████",
  "a very long … │     ██▌",
  "              │↓ 3 more",
  "              ╰┬────┬────┬───┬",
  "              -2    0    2   4",
  "▌",
]
`);
  await app.press('end', 'up');
  expect(app.lines()).toMatchInlineSnapshot(`
[
  "            d │",
  "            e ›",
  "            f │     ███████▌",
  "              │↑ 3 more",
  "              ╰┬────┬────┬───┬",
  "              -2    0    2   4",
  "▌ e  ■ –",
]
`);
  await app.click(20, 0);
  expect(app.lines()[6]).toBe('▌ d  ■ 0');
});

test('a log axis has its ticks at powers of ten, and says what it cannot show', async () => {
  const app = await show(
    { series: [{ data: [1, 0, 100, -5, 10_000] }], type: 'bar', xAxis: false, yAxis: { scale: 'log', min: 0 } },
    34,
    12,
  );
  expect(app.lines()).toMatchInlineSnapshot(`
[
  " 10k ┤",
  "     │                       ████",
  "1000 ┤                       ████",
  "     │                       ████",
  " 100 ┤                       ████",
  "     │            ████       ████",
  "  10 ┤            ████       ████",
  "     │            ████       ████",
  "   1 ┤            ████       ████",
  "     │████        ████       ████",
  " 0.1 ┤████        ████       ████",
  "Not shown: 1 value of 0 or less",
]
`);
});

test('one moment on a time axis has hours around it', async () => {
  const series = [{ x: [Date.UTC(2026, 2, 29, 1)], data: [5] }];
  const app = await show({ series, xAxis: { scale: 'time', timeZone: 'Europe/Berlin' } });
  expect(app.lines()[6].trim().split(/ +/)).toEqual(['01:00', '03:00', '04:00']);
});

test('the cursor goes by key and mouse, and stays on its x as values arrive', async () => {
  const onCursorChange = jest.fn();
  const chart = (x, data) => (
    <Chart series={[{ label: 'CPU', x, data }]} {...BARE} {...CURSOR} onCursorChange={onCursorChange} />
  );
  const app = await renderTest(chart([1, 2, 3], [0.1 + 0.2, GAP, 1234567.891]), {
    columns: 24,
    rows: 5,
    alternateScreen: true,
    mouse: true,
  });
  const read = async (step) => step.then(() => app.lines()[4]);
  expect(await read(app.press('left'))).toBe('▌ 3  ━ CPU 1234567.89');
  expect(await read(app.press('left'))).toBe('▌ 2  ━ CPU –');
  expect(await read(app.mouseMove(2, 1))).toBe('▌ 1  ━ CPU 0.3');
  expect(await read(app.press('left', 'end'))).toBe('▌ 3  ━ CPU 1234567.89');
  expect(await read(app.rerender(chart([3, 4, 5], [7, 8, 9])))).toBe('▌ 3  ━ CPU 7');
  expect(await read(app.press('escape'))).toBe('▌ ━ CPU');
  expect(onCursorChange.mock.calls.flat()).toEqual([3, 2, 1, 3, null]);
});

test('among a million values the cursor stops at a spike, and Shift steps by one', async () => {
  const data = new Float32Array(1_000_000).fill(1);
  data[654_321] = 9;
  const app = await show({ series: [{ data }], ...BARE, ...CURSOR }, 20, 5);
  await app.click(13, 0);
  expect(app.lines()[4]).toBe('▌ 654321  ━ 9');
  await app.press('shift+right');
  expect(app.lines()[4]).toBe('▌ 654322  ━ 1');
});

test('a long series keeps its shape where it is sparse, and an outage that one NaN marks', async () => {
  const dense = Array.from({ length: 40_000 }, (_, index) => index / 40_000);
  const series = [{ x: [...dense, 1, 4, 5, 6, 7, 8], data: [...dense.map(() => 0), GAP, 0, 1, 0, 1, 0] }];
  expect((await show({ series, ...BARE, marker: 'half-block' }, 9, 2)).lines()).toMatchInlineSnapshot(`
[
  "     ▄ ▄",
  "▄▄  █▀█▀█",
]
`);
});

test('a screen reader hears what the cursor reads', async () => {
  const app = await renderTest(
    <Chart series={[{ label: 'CPU', data: [3, 25] }]} xAxis={{ labels: ['Mon', 'Tue'] }} {...CURSOR} />,
    { isScreenReaderEnabled: true },
  );
  await app.press('left', 'left');
  expect(app.text()).toMatch(/Tue, CPU 25.*Mon, CPU 3/s);
});

test('any data in any kind of chart is drawn without nonsense, and the cursor reaches every value', async () => {
  const value = fc.oneof(fc.double(), fc.integer({ min: -9, max: 9 }), fc.constant(GAP));
  const axis = fc.record({ scale: fc.constantFrom('linear', 'log', 'time') });
  const props = fc.record({
    series: fc.array(fc.record({ data: fc.array(value, { minLength: 1, maxLength: 5 }) }), {
      minLength: 1,
      maxLength: 3,
    }),
    type: fc.constantFrom(undefined, 'line', 'area', 'bar', 'scatter'),
    stacked: fc.boolean(),
    orientation: fc.constantFrom('vertical', 'horizontal'),
    xAxis: axis,
    yAxis: axis,
    width: fc.constantFrom(1, 7, 60),
    height: fc.constantFrom(2, 5, 16),
  });
  const app = await show({ series: [] }, 60, 16);
  let key = 0;
  await fc.assert(
    fc.asyncProperty(props, async (given) => {
      const heard = [];
      await app.rerender(<Chart key={key++} {...given} {...CURSOR} onCursorChange={(x) => heard.push(x)} />);
      const [back, on] = given.orientation === 'vertical' ? ['left', 'right'] : ['up', 'down'];
      await app.press('home', back, ...Array(4).fill(given.width === 60 ? on : `shift+${on}`));
      expect(app.text()).not.toMatch(/NaN|Infinity|undefined|Invalid/);
      const places = [...Array(Math.max(...given.series.map(({ data }) => data.length))).keys()];
      if (heard.length > 0) expect(heard).toEqual(places.slice(given.xAxis.scale === 'log' ? 1 : 0));
    }),
    // Shrinking doubles takes thousands of renders.
    { ...runs(30), endOnFailure: true },
  );
}, 120_000);

test.each([
  [false, ['╳╳╳╳', '░░░░', '████', '█ a  ░ b  ╳ c']],
  [true, ['xxxx', '....', '####', '# a  . b  x c']],
])('without colour, the layers of a stack have patterns (ASCII: %s)', async (asciiOnly, rows) => {
  const series = ['a', 'b', 'c'].map((label) => ({ label, data: [1, 1] }));
  const chart = <Chart series={series} type="area" stacked {...BARE} />;
  const app = await renderTest(chart, { columns: 13, rows: 10, alternateScreen: true, colorDepth: 'none', asciiOnly });
  const layers = new Set(
    app
      .lines()
      .slice(0, -1)
      .map((line) => line.slice(0, 4))
      .filter(Boolean),
  );
  expect([...layers, app.lines().at(-1)]).toEqual(rows);
});
