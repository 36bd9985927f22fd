import { Box, renderToString, Text } from 'tessera-tui';
import {
  codeFormatter,
  type DocumentFormatter,
  DocumentView,
  type DocumentViewProps,
  markdownFormatter,
  markdownHeadings,
} from 'tessera-tui/documents';
import { renderTest, type TestApp } from 'tessera-tui/testing';
import { Stylesheet } from 'tessera-tui/theme';

const markdown = markdownFormatter();
const numbered = (count: number, between = '\n'): string =>
  Array.from({ length: count }, (_, line) => `line ${line + 1}`).join(between);
const read = (source: string, props: DocumentViewProps = {}, columns = 20, rows = 3): Promise<TestApp> =>
  renderTest(
    <DocumentView autoFocus flexGrow={1} scrollbar={false} {...props}>
      {source}
    </DocumentView>,
    { columns, rows, alternateScreen: true },
  );

test('it scrolls by rows and pages through wrapped lines, and stops at both ends', async () => {
  const app = await read('a\r\none two three four five six\n\nb\n漢字\n', { lineNumbers: 'source' });
  const screens = [];
  for (const key of ['up', 'down', 'j', 'pagedown', 'pageup', 'g', 'G']) {
    await app.press(key);
    screens.push(app.lines().join('|'));
  }
  expect(screens).toEqual([
    ' 1  a| 2  one two three|    four five six',
    ' 2  one two three|    four five six| 3',
    '    four five six| 3| 4  b',
    ' 3| 4  b| 5  漢字',
    ' 2  one two three|    four five six| 3',
    ' 1  a| 2  one two three|    four five six',
    ' 3| 4  b| 5  漢字',
  ]);
});

test('visual numbers count rows', async () => {
  const app = await read('one two three four five six\nb\nc', { lineNumbers: 'visual' });
  await app.press('down');
  expect(app.lines()).toEqual([' 2  four five six', ' 3  b', ' 4  c']);
});

test('only the blocks near the view are made and rendered', async () => {
  let [made, rendered] = [0, 0];
  const formatter: DocumentFormatter = function* () {
    for (; made < 100_000; made++) {
      const line = made;
      yield { line, render: () => ++rendered && <Text>block {line}</Text> };
    }
  };
  const app = await read('\n'.repeat(100_000), { formatter });
  expect(made).toBeLessThan(20);
  await app.press('end');
  expect(app.lines()).toEqual(['block 99997', 'block 99998', 'block 99999']);
  expect(rendered).toBeLessThan(30);
});

test('the wheel and the scrollbar move it', async () => {
  const app = await read(numbered(100), { scrollbar: true }, 10, 4);
  await app.wheel('line', 1);
  await app.wheel('line', 1);
  await app.wheel('line', -1);
  expect(app.lines()[0]).toBe('line 4   │');
  await app.click(9, 3);
  expect(app.lines()[3]).toBe('line 100 ┃');
});

test('Markdown scrolls to a line of its source, tells which is at the top, and maps a click', async () => {
  const heard: unknown[] = [];
  const props = {
    formatter: markdown,
    onTopLineChange: (line: number) => heard.push(line),
    onLineClick: (line: number) => heard.push(`click ${line}`),
  };
  const source = `${numbered(200, '\n\n')}\n\n- a\n- b\n- c\n\nend`;
  const app = await read(source, { ...props, scrollToLine: 101 });
  expect(app.lines()).toEqual(['line 51', '', 'line 52']);
  await app.click('line 52');
  await app.rerender(
    <DocumentView autoFocus flexGrow={1} scrollbar={false} {...props} scrollToLine={402}>
      {source}
    </DocumentView>,
  );
  expect(app.lines()).toEqual(['• b', '• c', '']);
  await app.click('c');
  expect(heard).toEqual([101, 'click 103', 402, 'click 403']);
});

test('a link finds its definition far below', async () => {
  const app = await read(`[a][x]\n\n${numbered(50, '\n\n')}\n\n[x]: /b`, { formatter: markdown });
  expect(app.lines()[0]).toBe('a (/b)');
});

test('without softWrap it scrolls sideways, also to a match, and the gutter stays', async () => {
  const app = await read('abcdefghijklmnopqrstuvwxyz\n012345', { softWrap: false, lineNumbers: 'source' }, 14);
  await app.press('right');
  expect(app.lines()).toEqual([' 1  efghijklmn', ' 2  45', '']);
  await app.type('/xy');
  expect(app.lines()[0]).toBe(' 1  qrstuvwxyz');
});

test.each([
  ['plain', undefined],
  ['code', codeFormatter('none')],
  ['Markdown', markdown],
])('a search in %s goes from match to match, round the end', async (_name, formatter) => {
  const app = await read(numbered(300, '\n\n'), { formatter });
  await app.type('/e 29\nn');
  expect(app.lines()).toEqual(['line 290', '', '/ e 29       2 of 11']);
  expect([2, 3, 6, 7].map((x) => app.cell(x, 0).inverse)).toEqual([false, true, true, false]);
  await app.type('NN');
  expect(app.lines()).toEqual(['line 299', '', '/ e 29      11 of 11']);
  await app.press('escape');
  expect([app.lines()[2], app.cell(3, 0).inverse]).toEqual(['line 300', false]);
});

test('a selection goes across sibling views, without their gutters', async () => {
  const app = await renderTest(
    <Box flexDirection="column">
      <DocumentView lineNumbers="source">{'one\ntwo'}</DocumentView>
      <DocumentView formatter={markdown}>**three** four</DocumentView>
    </Box>,
    { alternateScreen: true },
  );
  await app.drag('ne', 'e four');
  expect(app.clipboard()).toBe('ne\ntwo\nthree');
});

test.each([1, -1])('a selection keeps what scrolls out of view, in direction %d', async (direction) => {
  const app = await read(numbered(500), { scrollToLine: 250 }, 20, 5);
  await app.mouseDown(0, 2);
  await app.mouseMove(1, 2);
  for (let turn = 0; turn < 10; turn++) await app.wheel({ x: 1, y: 2 }, direction);
  await app.mouseMove(0, 2);
  await app.mouseUp(0, 2);
  const first = direction > 0 ? 251 : 221;
  expect(app.clipboard()).toBe(
    `${numbered(500)
      .split('\n')
      .slice(first, first + 30)
      .join('\n')}\nl`,
  );
});

test('a drag over a table copies its cells with tabs between', async () => {
  const app = await read('|a|b|c|\n|-|-|-|\n|d|e **1**|f|\n|g|h|i|', { formatter: markdown }, 20, 5);
  await app.drag('i', 'e 1');
  expect(app.clipboard()).toBe('e 1\tf\nh\ti');
  expect(['d', 'h'].map((text) => app.cell(app.find(text).x, app.find(text).y).inverse)).toEqual([false, true]);
  await app.click('a');
  expect(app.cell(app.find('h').x, app.find('h').y).inverse).toBe(false);
});

test('a copied cell that starts like a formula stays text', async () => {
  const app = await read('|a|b|\n|-|-|\n|=1+1|c|', { formatter: markdown }, 20, 5);
  await app.drag('=1+1', 'c');
  expect(app.clipboard()).toBe("'=1+1\tc");
});

test('code gets its colours', async () => {
  const app = await read('let a\n'.repeat(50), { formatter: codeFormatter('js') });
  await app.waitFor(() => app.cell(3, 0).color !== app.cell(0, 0).color, 20_000);
}, 30_000);

test('a source that shrinks, a line of a megabyte, controls and no room do no harm', async () => {
  const app = await read(`\x1b[2J${'x'.repeat(1_000_000)} end`, { scrollToLine: Number.NaN });
  expect(app.lines()[0]).toMatch(/^␛\[2Jxxx/);
  await app.press('end');
  expect(app.text()).toContain('end');
  await app.rerender(<DocumentView autoFocus>short</DocumentView>);
  expect(app.text()).toBe('short');
  await app.rerender(<DocumentView autoFocus />);
  expect(app.text()).toBe('Nothing to show');
  await app.resize(1, 1);
  await app.press('end', '/', 'a');
});

test('a search leaves the view alone while its match shows', async () => {
  const app = await read(numbered(50), {}, 20, 6);
  await app.type('/4');
  expect(app.lines()[0]).toBe('line 1');
});

test('it grows with its text up to maxRows, also in a string', () => {
  const view = (maxRows: number): string =>
    renderToString(
      <DocumentView scrollbar={false} maxRows={maxRows}>
        {'one two three\nfour'}
      </DocumentView>,
      { columns: 8 },
    );
  expect([view(2), view(Number.POSITIVE_INFINITY)]).toEqual(['one two\nthree', 'one two\nthree\nfour']);
});

test('the scrollbar also measures within one long line', async () => {
  const app = await read(`${'a '.repeat(10_000)}${'b '.repeat(20_000)}`, { scrollbar: true }, 9, 5);
  await app.click(8, 2);
  expect(app.lines().slice(1, 3)).toEqual(['b b b b │', 'b b b b ┃']);
});

test('the rows of a long table are laid out as they are reached, and none is left out', async () => {
  const rows = Array.from({ length: 200 }, (_, y) => `| r${y}. | ${y % 7 ? 'a' : 'words that have to wrap'} |`);
  const app = await read(`| A | B |\n|-|-|\n${rows.join('\n')}`, { formatter: markdown }, 20, 30);
  const seen = new Set<string>();
  for (let page = 0; page < 10; page++) {
    for (const [name] of app.text().matchAll(/r\d+\./g)) seen.add(name);
    await app.press('pagedown');
  }
  expect([...seen]).toEqual(rows.map((_, y) => `r${y}.`));
});

test('Markdown shows the link definitions that no other block uses', async () => {
  const app = await read('[a] `[b]`\n\n[a]: #x\n\n[b]: /y', { formatter: markdown }, 20, 5);
  expect(app.text()).toBe('a [b]\n\n[b]: /y');
});

test('the selection has the style of its part, also where it runs on into other text', async () => {
  const app = await renderTest(
    <Stylesheet css="DocumentView::part(selection) { background: blue }">
      <Text>above</Text>
      <DocumentView formatter={markdown} styles={{ selection: { bold: true } }} scrollbar={false}>
        {'one two\n\n| h |\n|-|\n| cell |'}
      </DocumentView>
    </Stylesheet>,
    { columns: 20, rows: 9, alternateScreen: true },
  );
  const lookOf = (text: string) => {
    const { backgroundColor, bold, inverse } = app.cell(app.find(text).x, app.find(text).y);
    return [backgroundColor, bold, inverse];
  };
  const [plain, styled] = [
    [undefined, false, false],
    ['blue', true, false],
  ];
  await app.doubleClick('two');
  expect(['one', 'two'].map(lookOf)).toEqual([plain, styled]);
  await app.drag('above', { x: 2, y: 1 });
  expect(['above', 'one', 'two'].map(lookOf)).toEqual([[undefined, false, true], styled, plain]);
  await app.drag('cell', { x: app.find('cell').x + 2, y: app.find('cell').y });
  expect(['one', 'cell'].map(lookOf)).toEqual([plain, styled]);
});

test.each([
  [undefined, 'one two three four'],
  ['row', 'three four'],
] as const)('with tripleClick %s, three clicks copy %j', async (tripleClick, copied) => {
  const app = await read('one two three four\nfive', { tripleClick }, 11);
  const click = '\x1b[<0;2;2M\x1b[<0;2;2m';
  await app.send(click.repeat(3));
  expect(app.clipboard()).toBe(copied);
});

describe('links', () => {
  const formatter = markdownFormatter();
  const source = `[one **bold**](a.md) and [a link that wraps](#b)\n\n${'text\n\n'.repeat(12)}| x |\n|-|\n| [far](https://example.com) |\n`;
  async function open() {
    const [pressed, highlighted] = [[], []];
    const app = await renderTest(
      <DocumentView
        autoFocus
        height={4}
        formatter={formatter}
        onLinkPress={(address) => pressed.push(address)}
        onLinkHighlight={(address) => highlighted.push(address)}
      >
        {source}
      </DocumentView>,
      { columns: 24, alternateScreen: true },
    );
    return { app, pressed, highlighted };
  }

  test('Tab goes through them in order and turns pages to reach one, and Enter or a click presses', async () => {
    const { app, pressed } = await open();
    expect(app.text()).not.toContain('a.md');
    await app.press('tab');
    expect([0, 7, 8].map((x) => Boolean(app.cell(x, 0).inverse))).toEqual([true, true, false]);
    await app.press('enter', 'tab', 'enter', 'shift+tab', 'enter');
    await app.click('wraps');
    for (let pages = 0; pages < 10 && !app.text().includes('far'); pages++) await app.press('tab');
    await app.click('far');
    await app.press('enter');
    expect(pressed).toEqual(['a.md', '#b', 'a.md', '#b', 'https://example.com', 'https://example.com']);
  });

  test('one that has been scrolled away is no longer selected', async () => {
    const { app, pressed, highlighted } = await open();
    await app.press('tab', 'down', 'enter');
    expect([pressed, highlighted]).toEqual([[], [undefined, 'a.md', undefined]]);
  });

  test('each heading has its id and its line, which scrolls exactly to it', async () => {
    const text = `# A *b*, [c](x)!\n${'word '.repeat(40)}\n## Same\n\`\`\`\n# not one\n\`\`\`\n## Same\n\nÜber 語\n---\n\n<h3>Same-1</h3>\n${'\nend\n'.repeat(5)}`;
    const headings = markdownHeadings(text);
    expect(headings).toEqual([
      { level: 1, text: 'A b, c!', line: 1, id: 'a-b-c' },
      { level: 2, text: 'Same', line: 3, id: 'same' },
      { level: 2, text: 'Same', line: 7, id: 'same-1' },
      { level: 2, text: 'Über 語', line: 9, id: 'über-語' },
      { level: 3, text: 'Same-1', line: 12, id: 'same-1-1' },
    ]);
    for (const heading of headings.slice(1)) {
      const view = (
        <DocumentView height={3} formatter={formatter} scrollToLine={heading.line} scrollbar={false}>
          {text}
        </DocumentView>
      );
      expect((await renderTest(view, { columns: 20 })).lines()[0]).toBe(heading.text);
    }
  });
});

test('a match in a later piece of a very long line comes into view without wrapping', async () => {
  const source = `${'x'.repeat(12_000)}needle${'x'.repeat(12_000)}`;
  const view = (
    <DocumentView softWrap={false} height={6} query="needle">
      {source}
    </DocumentView>
  );
  expect((await renderTest(view, { columns: 30 })).text()).toContain('needlex');
});
