import type { ReactNode } from 'react';
import { Box, Text } from 'tessera-tui';
import { Markdown, type MarkdownProps } from 'tessera-tui/documents';
import { renderTest } from 'tessera-tui/testing';
import { Stylesheet } from 'tessera-tui/theme';

async function show(source: string, columns = 30, props: MarkdownProps = {}): Promise<string[]> {
  const app = await renderTest(<Markdown {...props}>{source}</Markdown>, { columns, rows: 30 });
  return app.text().split('\n');
}

test('blocks stand a row apart, and marks become styles', async () => {
  const app = await renderTest(<Markdown>{'# Title\n**a *b*** ~~c~~ `d`\ne  \nf\n\n---\n> g\n>\n> > h'}</Markdown>, {
    columns: 12,
  });
  expect(app.text().split('\n')).toEqual(['Title', '', 'a b c d e', 'f', '', '────────────', '', '│ g', '│', '│ │ h']);
  expect([0, 2, 4, 6].map((x) => app.cell(x, 2))).toMatchObject([
    { bold: true, italic: false },
    { bold: true, italic: true },
    { strikethrough: true },
    { color: 'green' },
  ]);
});

test('lists nest, number, tick and wrap under their text', async () => {
  expect(await show('9. one\n1. two and more\n   - deep\n     - deeper\n\n* [x] done\n* [ ] not', 14)).toEqual([
    ' 9. one',
    '10. two and',
    '    more',
    '    ◦ deep',
    '      ▪ deeper',
    '',
    '[✓] done',
    '[ ] not',
  ]);
});

test('a list that is cut for its length numbers on without a gap', async () => {
  const app = await renderTest(<Markdown>{`1. ${'x'.repeat(70)}\n`.repeat(99)}</Markdown>, { rows: 100 });
  expect(app.lines().map((line) => Number.parseInt(line, 10))).toEqual([
    ...Array.from({ length: 99 }, (_, index) => index + 1),
    Number.NaN,
  ]);
});

const TABLE = '| Name | Note | N |\n|---|:-:|--:|\n| 漢字 | a few short words | 100 |\n| b | c | 2 |';

test('a table aligns its columns, and wraps the one that can give way', async () => {
  expect(await show(TABLE, 40)).toEqual([
    'Name │       Note        │   N',
    '─────┼───────────────────┼────',
    '漢字 │ a few short words │ 100',
    'b    │         c         │   2',
  ]);
  expect(await show(TABLE, 24)).toEqual([
    'Name │    Note     │   N',
    '─────┼─────────────┼────',
    '漢字 │ a few short │ 100',
    '     │    words    │',
    'b    │      c      │   2',
  ]);
});

test('a link can be clicked where the terminal has links, and shows its address elsewhere', async () => {
  const view = <Markdown>{'[a](https://example.com/?x&amp;y) [b](javascript:c)'}</Markdown>;
  const modern = await renderTest(view, { env: { TERM: 'xterm-256color' } });
  expect(modern.text()).toBe('a b (javascript:c)');
  expect(modern.writes().join('')).toContain(';https://example.com/?x&y');
  expect(modern.writes().join('')).not.toContain(';javascript');
  const basic = await renderTest(view, { env: { TERM: 'xterm-256color', FORCE_HYPERLINK: '0' } });
  expect(basic.text()).toBe('a (https://example.com/?x&y) b (javascript:c)');
});

test('entities are decoded once, and HTML leaves its text', async () => {
  expect(await show('&copy; &#35; &amp;lt; &nope; <b>x</b><br>Array<string><!-- y --> ![a *cat*](c.png)')).toEqual([
    '© # &lt; &nope; x',
    'Array<string> ▣\u00a0a cat',
  ]);
});

test('front matter and @ lines show as a title block', async () => {
  const expected = ['Notes', 'Ann, Bo · 2024-01-02', '#a #b', '', 'text'];
  const front = '---\ntitle: "Notes"\nauthors:\n  - Ann\n  - Bo\n\ndate: 2024-01-02\ntags: [a, b]\n---\ntext';
  expect(await show(`\ufeff${front.replaceAll('\n', '\r\n')}`)).toEqual(expected);
  expect(await show('@title: Notes\n@tags: a, b\n@authors: Ann, Bo\n@date: 2024-01-02\ntext')).toEqual(expected);
});

test('each kind of block has its own alignment', async () => {
  const align = { heading1: 'center', paragraph: 'justify', quote: 'right', code: 'right' } as const;
  expect(await show('# ab\n## cd\none two three\n> q\n```\nx\n```', 10, { align, compact: true })).toEqual([
    '    ab',
    'cd',
    'one    two',
    'three',
    '│        q',
    '       x',
  ]);
});

test('a component stands in for a kind of block, and a stylesheet restyles a part', async () => {
  const Fence = ({ block, children }: { block: { language?: string }; children: ReactNode }) => (
    <>
      <Text>{block.language}:</Text>
      {children}
    </>
  );
  const app = await renderTest(
    <Stylesheet css="Markdown::part(heading2) { color: red }">
      <Markdown compact components={{ code: Fence }}>
        {'## a\n- ```none\n  b\n  ```'}
      </Markdown>
    </Stylesheet>,
  );
  expect([app.text(), app.cell(0, 0).color]).toEqual(['a\n• none:\n    b', 'red']);
});

test('control characters, typed or as entities, only show as symbols', async () => {
  expect(await show('\x1b[2Ja &#27;]52;c;x&#7; `\x1b[31m`')).toEqual(['␛[2Ja ␛]52;c;x␇ ␛[31m']);
});

test.each([
  ['quotes', '>'.repeat(5000)],
  ['lists', '- '.repeat(4000)],
  ['emphasis', `${'*a **a '.repeat(600)}b${' a** a*'.repeat(600)}`],
  ['brackets', '['.repeat(9000)],
  ['a line of 1 MB', '*a* '.repeat(250_000)],
])('past the limits the text shows plain: %s', async (_, source) => {
  const app = await renderTest(<Markdown>{`${source}x\n\n*next*`}</Markdown>, { alternateScreen: true });
  expect(app.lines()[0].slice(0, 7)).toBe(source.slice(0, 7));
  await app.rerender(<Markdown streaming>{`${source}x`}</Markdown>);
  expect(app.text()).not.toBe('');
});

test.each([0, 1, 3])('it survives a width of %i', async (width) => {
  const app = await renderTest(<Markdown width={width}>{`# 👍\n${TABLE}\n\n> - a\n\n    b`}</Markdown>);
  await app.rerender(<Markdown />);
  expect(app.text()).toBe('');
});

test('a screen reader hears the text, the state of tasks and the cells, without lines', async () => {
  const app = await renderTest(<Markdown>{`- [x] done\n\n> said\n\n${TABLE}`}</Markdown>, {
    isScreenReaderEnabled: true,
  });
  expect(app.text()).toMatch(/checked.*done.*said.*漢字\W+a few short words\W+100/s);
  expect(app.text()).not.toMatch(/[│─✓]/);
});

test.each([
  'if a<b and c>d then copy <source> to <target>',
  '<section> holds Promise<Table>, the <br> tag and <b></b>',
  '3~5 days, 7~9 weeks, 2*3*4, src/**/*.ts and lib/**/*.js, __init__.py',
  '$a_1 * b_2 \\{x\\} * c$ and \\(x_i\\) cost $5 to $10',
  '$$\na \\\\ b\n=\n\n- c\n$$',
  'C:\\Users\\_me\\*.txt on \\\\server\\share',
  '3. c\n2. b\n7. a',
  '[unused]: /path "Title"',
  '<!-- never closed',
  '<config>\n  <key>*</key>\n</config>',
])('it shows as written: %j', async (source) => {
  expect((await show(source, 80)).join('\n')).toBe(source);
});

test.each([
  ['**提示：**先保存 **$5** or **$6**', '提示：先保存 $5 or $6'],
  ['שלום C++\u200e עולם \u202e', 'שלום C++ עולם <U+202E>'],
  ['2<SUP>10</SUP> H<sub>2</sub>O <a href=/x>here</a>', '2^10 H_2O here (/x)'],
  ['10<sup>-3</sup>m 2<sup>3</sup>4 a<sub>i</sub>**b** <i>x<sup>2</sup></i>y', '10^(-3)m 2^(3)4 a_(i)b x^(2)y'],
  ['10<sup>-3</sup> m x<sub>i</sub><sup>2</sup>', '10^-3 m x_i^2'],
  ['&#128;5 &#x93;a&#148; <b>&#153;</b>', '€5 “a” ™'],
  ['a[^1] [^x]\n[^1]: Smith (2020)\n[^2]: Jones', 'a[1] [^x]\n\n[1] Smith (2020)\n[2] Jones'],
  ['> [!TIP]\n> Rest', '│ Tip\n│ Rest'],
  ['<details>\n<summary>More</summary>\n- a\n\ntext\n\n</details>', '▾ More\n\n• a\n\ntext'],
  ['<table><tr><th>A<th>B<tr><td rowspan=2>1<td>2<tr><td>3</table>', 'A │ B\n──┼──\n1 │ 2\n  │ 3'],
  ['| a |\n|-|\n| `b|c` |\n| d | e |', 'a   │\n────┼──\nb|c │\nd   │ e'],
  ['---\ntitle: A\n# why\nmy key: b\n---', 'A\n# why\nmy key: b'],
  ['[a][]\n\n[a]: /x\n[a]: /y\n[//]: # (no)', 'a (/x)\n\n[a]: /y'],
])('it keeps the meaning of %j', async (source, shown) => {
  expect((await show(source, 40)).join('\n')).toBe(shown);
});

test('a table cuts words only when it must, then shows records, and widens again', async () => {
  const app = await renderTest(
    <Box>
      <Markdown>{'Name|Note|N\n-|-|-\ncomponents|of many kinds|12\nb|c|d'}</Markdown>
    </Box>,
    { columns: 18 },
  );
  expect(app.text()).toBe(`Name: components\nNote: of many\nkinds\nN: 12\n${'─'.repeat(18)}\nName: b\nNote: c\nN: d`);
  await app.resize(23, 24);
  expect(app.lines()[2]).toBe('components │ of    │ 12');
  await app.resize(20, 24);
  expect(app.lines()[2]).toBe('compone │ of    │ 12');
});

test('padding from a stylesheet widens the columns, and a border style has its crossing', async () => {
  const app = await renderTest(
    <Stylesheet css="Markdown::part(tableCell) { padding-left: 3 }">
      <Markdown styles={{ tableCell: { borderStyle: 'double' } }}>{'Name|Qty\n-|-\napple|12'}</Markdown>
    </Stylesheet>,
  );
  expect(app.text()).toBe('   Name  ║   Qty\n═════════╬══════\n   apple ║   12');
});

test.each([
  ['an index and a call', 'handlers[name](event), a[0][1](x, y)', 'handlers[name](event), a[0][1](x, y)'],
  ['a link that touches a word', 'see[this](a.md)', 'seethis (a.md)'],
  ['a citation after a number', 'in 2020[1]\n\n[1]: /a', 'in 2020[1] (/a)'],
  ['two citations', 'so [1][2]\n\n[1]: /a\n[2]: /b', 'so [1] (/a)[2] (/b)'],
  ['a link by number', '[text][1]\n\n[1]: /a', 'text (/a)'],
  ['a pattern', '\\d+\\.\\d+ and a\\.b', '\\d+\\.\\d+ and a.b'],
  ['a share', '\\\\host\\share\\*.txt', '\\\\host\\share\\*.txt'],
  ['maths after a backslash', '\\a$x_1$ \\b\\(y_1\\)', '\\a$x_1$ \\b\\(y_1\\)'],
  ['comparisons', '- >= 18\n- >5 items\n\n>1. quoted', '• >= 18\n• >5 items\n\n│ 1. quoted'],
  ['zeros before a number', '01. a\n02. b', '01. a\n02. b'],
  ['a short rule', '| a | b | c |\n|-|-|\n| 1 | 2 | 3 |\n\nend', 'a │ b │ c\n──┼───┼──\n1 │ 2 │ 3\n\nend'],
  ['a long rule', '| a |\n|-|-|\n| 1 | 2 |', 'a │\n──┼──\n1 │ 2'],
  ['a bar in the code of a header', '| `a|b` | c |\n|-|-|\n| 1 | 2 |', 'a|b │ c\n────┼──\n1   │ 2'],
  ['a list that counts down', '<ol reversed><li>a<li>b</ol>', '2. a\n1. b'],
  ['a list with values', '<ol type="I"><li>a<li value="9">b<li>c</ol>', ' I. a\nIX. b\n X. c'],
  ['such a list in a line', 'x <ol type="a" start="26"><li>a</li><li>b</li></ol>', 'x\nz. a\naa. b'],
  ['front matter with long texts', '---\na: >\n  b\n  c\nd: |\n  e\n  - f\n---', 'a: b c\nd: e\n- f'],
  ['front matter in TOML', '+++\na = "*b*"\n\n[c]\nd = 1\n+++\ntext', 'a = "*b*"\n\n[c]\nd = 1\n\ntext'],
])('%s keeps its meaning', async (_name, source, expected) => {
  expect((await show(source, 60)).join('\n')).toBe(expected);
});

test.each(['cat', '猫猫猫猫猫猫猫猫猫猫猫猫'])('the sign of an image stays with the first word of %s', async (alt) => {
  for (let columns = 8; columns < 16; columns++)
    expect(await show(`some words ![${alt}](a.png)`, columns)).not.toContainEqual(expect.stringMatching(/▣\s*$/));
});

test('headings and lists take prefixes of their own, and wrapped items hang behind them', async () => {
  const source = '# One\n## Two\n- a long item here\n  - b\n    - c\n1. d';
  const props = { compact: true, headingPrefixes: ['§ '], listPrefixes: ['--> ', '* '] };
  expect(await show(source, 24, props)).toEqual([
    '§ One',
    'Two',
    '--> a long item here',
    '    * b',
    '      --> c',
    '1. d',
  ]);
  expect(await show('- a long item', 11, props)).toEqual(['--> a long', '    item']);
});
