import { Chart, type ChartProps } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { Stylesheet } from 'tessera-tui/theme';

const draw = async (props: ChartProps, columns = 20, rows = 7): Promise<string[]> =>
  (await renderTest(<Chart {...props} />, { columns, rows, alternateScreen: true })).lines();
const THIN = { type: 'line', lineWidth: 1 } as const;
const BARE = { xAxis: false, yAxis: false } as const;

test('a line has round ticks on both axes', async () => {
  expect(await draw({ series: [{ data: [0, 10, 20] }], ...THIN })).toEqual([
    '20 ┤               ⢀',
    '   │           ⢀⡠⠔⠊⠁',
    '10 ┤        ⡠⠔⠊⠁',
    '   │    ⣀⠤⠒⠉',
    ' 0 ┤⣀⠤⠒⠉',
    '   ╰┬───────┬──────┬',
    '    0       1      2',
  ]);
});

test('bars stand side by side over their labels, above a legend', async () => {
  const series = [
    { label: 'in', data: [20, 5] },
    { label: '出', data: [12, 0] },
  ];
  expect(await draw({ type: 'bar', series, xAxis: { labels: ['a', 'b'] } }, 20, 8)).toEqual([
    '20 ┤',
    '   │ ███',
    '10 ┤ ███▃▃▃',
    '   │ ██████',
    ' 0 ┤ ██████  ███',
    '   ╰────┬───────┬───',
    '        a       b',
    '     ■ in  ■ 出',
  ]);
});

test('negative bars hang from zero', async () => {
  expect(await draw({ type: 'bar', series: [{ data: [-2, 2] }], xAxis: false }, 12, 5)).toEqual([
    ' 2 ┤',
    '   │     ███',
    ' 0 ┤     ███',
    '   │ ███',
    '-2 ┤ ███',
  ]);
});

test('a scatter plot takes its places from x, and a threshold widens the axis', async () => {
  const series = [{ type: 'scatter', x: [4, 0], data: [0, 2] }] as const;
  expect(await draw({ series, xAxis: false, thresholds: [{ value: 4, label: 'max' }] }, 14, 5)).toEqual([
    '4 ┤⣀ ⣀ ⣀ ⣀ max',
    '  │',
    '2 ┤⡀',
    '  │',
    '0 ┤          ⢀',
  ]);
});

test('NaN breaks a line, and infinities lie on the edges', async () => {
  const data = [0, 0, Number.NaN, 1, Number.NaN, Infinity, Number.NaN, -Infinity];
  expect(await draw({ series: [{ data }], ...BARE, marker: 'half-block' }, 8, 3)).toEqual(['   ▄ ▀', '', '▄▄     ▄']);
});

test('a constant lies in the middle', async () => {
  expect(await draw({ series: [{ data: [10, 10] }], ...THIN, xAxis: false }, 10, 5)).toEqual([
    '15 ┤',
    '   │',
    '10 ┤⣀⣀⣀⣀⣀⣀',
    '   │',
    ' 5 ┤',
  ]);
});

test('a viewport shows a part, under its own indexes', async () => {
  const data = Array.from({ length: 100 }, (_, index) => index);
  expect(await draw({ series: [{ data }], ...THIN, viewport: { start: -20, length: 11 } })).toEqual([
    '90 ┤               ⢀',
    '   │           ⢀⡠⠔⠊⠁',
    '85 ┤        ⡠⠔⠊⠁',
    '   │   ⢀⡠⠔⠒⠉',
    '80 ┤⡠⠔⠊⠁',
    '   ╰┬───────┬──────┬',
    '   80      85     90',
  ]);
});

test('the grid runs from the ticks, and a stylesheet reaches it', async () => {
  const app = await renderTest(
    <Stylesheet css="Chart::part(grid) { color: red }">
      <Chart series={[{ data: [0, 2], type: 'scatter' }]} {...BARE} grid height={3} />
    </Stylesheet>,
    { columns: 4, rows: 3 },
  );
  expect([app.lines()[0], app.cell(0, 0).color, app.cell(3, 0).color]).toEqual(['⡀⡀⡀⢀', 'red', 'cyan']);
});

test.each([[[]], [[{ data: [] }]], [[{ data: [Number.NaN] }]]])('%j is no data', async (series) => {
  expect(await draw({ series }, 9, 3)).toEqual(['', ' No data', '']);
});

test.each([[[5]], [[0, 0]], [[-1.7e308, 1.7e308]], [[1e-300, 2e-300]], [[1e15, 1e15 + 1]], [[Infinity]]])(
  '%j is drawn, with no nonsense in the labels, at any size',
  async (data) => {
    const app = await renderTest(<Chart series={[{ data }, { data, type: 'bar' }]} grid />, { alternateScreen: true });
    expect(app.text()).not.toMatch(/NaN|Infinity|undefined/);
    await app.rerender(<Chart series={[{ data }]} />);
    for (const [columns, rows] of [
      [30, 8],
      [5, 2],
      [1, 1],
    ]) {
      await app.resize(columns, rows);
      expect(app.text()).toMatch(/[⠁-⣿]/);
    }
  },
);

test('a million points are read once, through paints, renders and resizes, and keep their peaks', async () => {
  const values = new Float32Array(1_000_000);
  [values[250_001], values[750_001]] = [2, -2];
  let reads = 0;
  const data = new Proxy(values, {
    get: (target, key) => {
      if (typeof key === 'string' && key.charCodeAt(0) <= 57) reads++;
      return Reflect.get(target, key);
    },
  });
  const chart = (props: Partial<ChartProps>) => <Chart series={[{ data }]} {...BARE} marker="half-block" {...props} />;
  const app = await renderTest(chart({ grid: true }), { columns: 30, rows: 9, alternateScreen: true });
  await app.rerender(chart({}));
  await app.resize(9, 5);
  expect(app.lines()).toEqual(['  ▄', '  █', '▄▄█▄▄▄▄▄▄', '      █', '      █']);
  expect(reads).toBe(1_000_000);
  await app.rerender(chart({ viewport: { start: 5, length: 100 } }));
  expect(reads).toBe(1_000_100);
});

test('a screen reader hears each series', async () => {
  const app = await renderTest(<Chart series={[{ label: 'CPU', data: [3, 25_000] }]} />, {
    isScreenReaderEnabled: true,
  });
  expect(app.text()).toBe('img: Chart. CPU, 2 values from 3 to 25k');
});
