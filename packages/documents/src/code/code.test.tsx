import { renderToString } from 'tessera-tui';
import { Code, prepareCode } from 'tessera-tui/documents';
import { renderTest } from 'tessera-tui/testing';
import { getTheme, ThemeProvider } from 'tessera-tui/theme';
import { highlightLines, MAX_LINE_LENGTH } from './highlight-lines.js';

const LOADING = 40_000;

test('code shows plain at once, then in the colours of whichever theme holds', async () => {
  const view = (theme: string) => (
    <ThemeProvider theme={theme}>
      <Code language="js">{'const a = "b";\n\n\treturn a;\n'}</Code>
    </ThemeProvider>
  );
  const app = await renderTest(view('default'), { colorDepth: 'truecolor' });
  expect(app.lines().slice(0, 4)).toEqual(['const a = "b";', '', expect.stringMatching(/^ +return a;$/), '']);
  expect(app.cell(0, 0).color).not.toBe('magenta');
  await app.waitFor(() => app.cell(0, 0).color === 'magenta', LOADING);
  expect(app.cell(11, 0).color).toBe('green');
  await app.rerender(view('nord'));
  expect(app.cell(0, 0).color).toBe(getTheme('nord').color('code.keyword'));
});

test('highlighting resumes from a state, and equal states have equal numbers', async () => {
  const [before, open] = (await highlightLines('js', ['f();', '/* a'])) ?? [];
  const [inside, after] = (await highlightLines('js', ['b', '*/'], open.state)) ?? [];
  expect(inside.spans).toEqual([{ start: 0, end: 1, style: { color: 'code.comment' } }]);
  expect([inside.state, after.state]).toEqual([open.state, before.state]);
});

test('an edit recolours the lines after it', async () => {
  const app = await renderTest(<Code language="js">{'a\nlet b'}</Code>);
  await app.waitFor(() => app.cell(0, 1).color === 'magenta', LOADING);
  const keyword = app.cell(0, 1).color;
  await app.rerender(<Code language="js">{'`\nlet b'}</Code>);
  await app.waitFor(() => app.cell(0, 1).color !== keyword);
  expect(app.cell(0, 1).color).toBe('green');
});

test('an unknown language and a very long line stay plain', async () => {
  expect(await highlightLines('constructor', ['let a'])).toBeUndefined();
  const lines = await highlightLines('JS', [`let a = "${'x'.repeat(MAX_LINE_LENGTH)}"`, 'let b']);
  expect(lines?.map(({ spans }) => spans.length)).toEqual([0, 1]);
});

test('lines are numbered and marked, and wrap beside the gutter', async () => {
  const app = await renderTest(
    <Code lineNumbers firstLine={8} markedLines={[8, [10, 11]]}>
      {'one\r\n\r\nthree and more\r\n漢字'}
    </Code>,
    { columns: 16, rows: 6 },
  );
  expect(app.lines()).toEqual(['›  8  one', '   9', '› 10  three and', '      more', '› 11  漢字', '']);
});

test('control characters show as symbols', async () => {
  const app = await renderTest(<Code>{'a\x1b[2Jb\x07'}</Code>);
  expect(app.text()).toBe('a␛[2Jb␇');
});

test('prepared code has its colours in the first frame', async () => {
  await prepareCode('return 41;', 'js');
  expect(renderToString(<Code language="js">return 41;</Code>, { colorDepth: 'truecolor' })).toContain(
    '175;95;215mreturn',
  );
});
