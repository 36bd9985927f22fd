// A copy is the source, in every widget that shows text.

import fc from 'fast-check';
import { Box, Text, useTextSelection } from 'tessera-tui';
import { List, LogBuffer, LogView, Table, Tree, VirtualList } from 'tessera-tui/components';
import { Code, DiffView, DocumentView, Markdown } from 'tessera-tui/documents';
import { Terminal, TerminalScreen } from 'tessera-tui/terminal';
import { renderTest } from 'tessera-tui/testing';
import { runs } from './support/runs.js';

const screen = (columns = 30, rows = 8) => ({ columns, rows, alternateScreen: true, mouse: true });

function logOf(lines: string[]): LogBuffer {
  const buffer = new LogBuffer();
  for (const message of lines) buffer.push({ message });
  return buffer;
}

describe('dragging over generated text gives it back', () => {
  const PIECES = [
    'a',
    'word',
    'a_long_unbroken_name',
    ' ',
    '   ',
    '\t',
    '日本語',
    '👩‍💻',
    'e\u0301',
    'x\u200by',
    'so\u00adft',
  ];
  const line = fc.array(fc.constantFrom(...PIECES), { maxLength: 7 }).map((pieces) => pieces.join(''));
  const texts = fc.array(line, { minLength: 1, maxLength: 3 }).map((lines) => `S${lines.join('\n')}\nE`);
  const same = (text: string): string => text;
  /** Outside code, spaces at the end of a line count as padding. */
  const unpadded = (text: string): string => text.replace(/ +$/gm, '');
  const split = (text: string): string[] => text.split('\n');

  test.each([
    ['Text', (text) => <Text>{text}</Text>, unpadded],
    ['justified Text', (text) => <Text textAlign="justify">{text}</Text>, unpadded],
    ['Text that is cut', (text) => <Text wrap="truncate-middle">{text}</Text>, unpadded],
    ['Code', (text) => <Code>{text}</Code>, same],
    [
      'numbered Code',
      (text) => (
        <Code lineNumbers wrap="hard">
          {text}
        </Code>
      ),
      same,
    ],
    ['Markdown', (text) => <Markdown>{`\`\`\`\n${text}\n\`\`\``}</Markdown>, same],
    ['DiffView', (text) => <DiffView before="" after={text} mode="unified" />, same],
    [
      'a side of a DiffView',
      (text) => <DiffView before={`${'old '.repeat(9)}\n`.repeat(3)} after={`${text}\n`} mode="split" />,
      same,
    ],
    ['DocumentView', (text) => <DocumentView lineNumbers="source">{text}</DocumentView>, same],
    ['List', (text) => <List items={split(text)} />, unpadded],
    [
      'Table',
      (text) => <Table header={false} columns={[{ key: 'x' }]} rows={split(text).map((x) => ({ x }))} />,
      unpadded,
    ],
    ['VirtualList', (text) => <VirtualList items={split(text)} />, unpadded],
    ['LogView', (text) => <LogView buffer={logOf(split(text))} showStatus={false} />, unpadded],
  ])('%s', async (_, show, expected) => {
    const property = fc.asyncProperty(texts, fc.integer({ min: 30, max: 50 }), async (text, columns) => {
      const app = await renderTest(show(text), screen(columns, 70));
      const last = app.lines().findLastIndex((row) => row.includes('E'));
      await app.drag('S', { x: columns - 1, y: last });
      const copied = app.clipboard();
      await app.unmount();
      expect(expected(copied)).toBe(expected(text));
    });
    await fc.assert(property, runs(8));
  });
});

test('a line that a DocumentView shows in pieces is copied as one', async () => {
  const source = `S${'word '.repeat(2100)}E`;
  const app = await renderTest(<DocumentView>{source}</DocumentView>, screen(200, 60));
  await app.drag('S', 'E');
  expect(app.clipboard()).toBe(source);
});

test('a selection in a list stays on its items when others come before them', async () => {
  const list = (items: string[]) => <List height={4} items={items} getKey={String} />;
  const app = await renderTest(list(lines.slice(9)), { ...screen(), copyOnSelect: false });
  await app.wheel('line 9', 2);
  await app.drag('line 16', { x: 20, y: 2 });
  await app.rerender(list(lines));
  await app.press('ctrl+c');
  expect(app.clipboard()).toBe('line 16\nline 17');
});

test('a Terminal keeps its tabs, and joins what it has wrapped', async () => {
  const terminal = new TerminalScreen();
  const app = await renderTest(<Terminal screen={terminal} />, screen(10));
  terminal.write('one two   three 日本語\r\na\tb\r\n\tE');
  await app.waitFor(() => app.text().includes('E'));
  await app.drag('one', 'E');
  expect(app.clipboard()).toBe('one two   three 日本語\na\tb\n\tE');
  expect([app.lines()[3], terminal.lines()[3]]).toEqual(['a       b', 'a       b']);
});

test('a drag keeps to the side of a diff that it began in, and marks that alone', async () => {
  const app = await renderTest(
    <DiffView before={'old1\nold2\nsame\n'} after={'new1\nsame\n'} mode="split" />,
    screen(40),
  );
  await app.drag({ x: 0, y: 1 }, { x: 39, y: 3 });
  expect(app.clipboard()).toBe('old1\nold2\nsame');
  await app.drag({ x: 39, y: 3 }, 'new1');
  expect(app.clipboard()).toBe('new1\nsame');
  const isMarked = (x: number): boolean => app.cell(x, 3).inverse;
  expect([app.find('old1').x, app.find('new1').x].map(isMarked)).toEqual([false, true]);
});

test.each([
  ['Markdown', <Markdown key="">{'|a|b|\n|-|-|\n|one two three four five|six seven eight nine ten|'}</Markdown>],
  [
    'Table',
    <Table
      key=""
      rowHeight={3}
      rows={[{ a: 'one two three four five', b: 'six seven eight nine ten' }]}
      columns={['a', 'b'].map((key) => ({ key, width: 11, render: (row) => <Text>{row[key]}</Text> }))}
    />,
  ],
])(
  'a drag in a cell of a %s takes that cell, also when it ends in the gap, and a row takes cell after cell',
  async (_, table) => {
    const app = await renderTest(table, screen());
    await app.drag('one', { x: app.find('six').x - 1, y: app.find('five').y });
    expect(app.clipboard()).toBe('one two three four five');
    await app.drag('one', { x: 29, y: app.find('ten').y });
    expect(app.clipboard()).toMatch(/^one two three four five +six seven eight nine ten$/);
  },
);

const lines = Array.from({ length: 60 }, (_, index) => `line ${index}`);
describe.each([
  ['List', (items) => <List items={items} getKey={String} />],
  ['Table', (items) => <Table header={false} columns={[{ key: 'x' }]} rows={items.map((x) => ({ x }))} />],
  ['Tree', (items) => <Tree items={items.map((label) => ({ label }))} />],
  ['VirtualList', (items) => <VirtualList items={items} getKey={String} />],
  ['LogView', (items) => <LogView buffer={logOf(items)} defaultFollow={false} showStatus={false} />],
  ['DocumentView', (items) => <DocumentView lineNumbers="source">{items.join('\n')}</DocumentView>],
])('in a %s', (_, create) => {
  const framed = (items) => (
    <Box height={7} paddingY={1} flexDirection="column">
      {create(items)}
    </Box>
  );
  const numberAt = (app, y: number): number => Number(/line (\d+)/.exec(app.lines()[y])[1]);
  const marked = (app): number[] =>
    [1, 2, 3, 4, 5].filter((y) => app.cell(app.find('line').x + 1, y).inverse).map((y) => numberAt(app, y));

  test('a selection from the first column survives the wheel, during the drag and after it', async () => {
    const app = await renderTest(framed(lines), screen());
    await app.mouseDown(0, 2);
    await app.wheel({ x: 9, y: 2 }, 6);
    await app.mouseMove(29, 3);
    await app.mouseUp(29, 3);
    const last = numberAt(app, 3);
    expect(last).toBeGreaterThan(6);
    expect(app.clipboard()).toBe(lines.slice(1, last + 1).join('\n'));
    expect(marked(app)).toEqual([last - 2, last - 1, last]);
    await app.wheel({ x: 9, y: 2 }, 60);
    expect([numberAt(app, 5), marked(app)]).toEqual([59, []]);
    await app.wheel({ x: 9, y: 2 }, -60);
    expect(marked(app)).toEqual([1, 2, 3, 4]);
  });

  test('a drag past the edge scrolls, upwards too', async () => {
    const app = await renderTest(framed(lines), screen());
    await app.mouseDown('line 2');
    await app.mouseMove(20, 7);
    await app.advance(50 * 30);
    await app.mouseUp(20, 7);
    expect(app.clipboard()).toBe(lines.slice(2).join('\n'));
    await app.mouseDown(20, 4);
    await app.mouseMove(app.find('line').x, 0);
    await app.advance(50 * 60);
    await app.mouseUp(app.find('line').x, 0);
    expect(app.clipboard()).toBe(lines.slice(0, 59).join('\n'));
  });
});

test('Ctrl+C copies a selection and clears it, and the next one quits', async () => {
  const app = await renderTest(<DocumentView autoFocus>alpha beta</DocumentView>, { ...screen(), copyOnSelect: false });
  await app.drag('alpha', { x: 4, y: 0 });
  await app.press('ctrl+c');
  expect([app.clipboard(), app.text(), app.cell(0, 0).inverse]).toEqual(['alpha', 'alpha beta', false]);
  await app.press('ctrl+c');
  await app.waitUntilExit();
});

describe.each(Object.entries({ List, VirtualList }))('a selection in a %s whose items change', (_name, Widget) => {
  test.each([
    ['abcdef', 'abcdf', true],
    ['abcdef', 'zabcdef', true],
    ['abcdef', 'abdef', false],
    ['abcdef', 'acdef', false],
    ['abcdef', 'fedcba', false],
  ])('from %s to %s never takes in others', async (before, after, isKept) => {
    let selection;
    function View({ letters }) {
      selection = useTextSelection();
      return <Widget items={[...letters].map((letter) => letter.repeat(3))} getKey={(item) => item} />;
    }
    const app = await renderTest(<View letters={before} />, screen());
    await app.drag(app.find('bbb'), { x: 9, y: 3 });
    await app.rerender(<View letters={after} />);
    expect(selection.getText()).toBe(isKept ? 'bbb\nccc\nddd' : '');
  });
});
