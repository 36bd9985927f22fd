import { Heatmap, type HeatmapProps } from 'tessera-tui/components';
import { renderTest, type TestApp } from 'tessera-tui/testing';

const DATA = [[0, 3], Float64Array.of(6, 9)];
const GREYS = ['#000000', '#ffffff'];
const start = (props: Partial<HeatmapProps>): Promise<TestApp> =>
  renderTest(<Heatmap data={DATA} cellWidth={2} {...props} />, { columns: 22, rows: 6, terminalColors: {} });

test.each<[string, Partial<HeatmapProps>, string[]]>([
  ['shades, on a background that is not known', {}, ['░░▒▒', '▓▓██']],
  [
    'labels and gaps',
    { rowLabels: ['a', '日本'], columnLabels: ['x', 'y'], gap: 1 },
    ['      x  y', '   a ░░ ▒▒', '', '日本 ▓▓ ██'],
  ],
  ['labels that would collide', { data: [[1, 1, 1]], columnLabels: ['Jan', 'Feb', 'Mar'] }, ['Jan Mar', '▓▓▓▓▓▓']],
  ['a fixed range', { min: 3, max: 6 }, ['░░░░', '████']],
  ['a legend', { legend: true, legendSpacing: 0 }, ['░░▒▒', '▓▓██', '0 ░░░▒▒▒▓▓▓███ 9']],
  [
    'a full legend',
    { legend: 'full', legendGap: 4, rowLabels: ['a'] },
    ['a ░░▒▒', '  ▓▓██', '', '0 ░    ▒    ▓    █ 9'],
  ],
  ['a wide glyph', { cellMode: 'glyph-foreground', glyph: '🔥', cellWidth: 3 }, ['🔥 🔥', '🔥 🔥']],
  [
    'odd values and a short row',
    {
      data: [
        [-1, Number.NaN, 1],
        [Infinity, -Infinity],
      ],
      cellWidth: 1,
    },
    ['░·█', '█░·'],
  ],
  ['zeros', { data: [[0, 0]] }, ['░░░░']],
  ['nothing', { data: [[]] }, ['No data']],
])('%s', async (_name, props, rows) => {
  expect((await start(props)).text().split('\n')).toEqual(rows);
});

test('colours that mix fill the background, under values that can be read', async () => {
  const app = await start({ gradient: GREYS, showValues: true });
  expect(app.text()).toBe(' 0 3\n 6 9');
  expect([app.cell(1, 0), app.cell(3, 1)]).toMatchObject([
    { backgroundColor: '#000000', color: '#ffffff' },
    { backgroundColor: '#ffffff', color: '#000000' },
  ]);
});

test('a glyph lies on the colour, or has it', async () => {
  const [on, of] = [
    await start({ gradient: GREYS, cellMode: 'glyph', glyph: '/' }),
    await start({ gradient: GREYS, cellMode: 'glyph-foreground' }),
  ];
  expect([on.text(), on.cell(3, 1).backgroundColor]).toEqual(['////\n////', '#ffffff']);
  expect(of.cell(3, 1)).toMatchObject({ color: '#ffffff', backgroundColor: of.cell(9, 1).backgroundColor });
});
