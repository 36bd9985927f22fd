// Whatever shows a program's output shows what a terminal would. The judge is xterm.js, given the same bytes.
import xterm from '@xterm/headless';
import fc from 'fast-check';
import { OutputReader, outputLines, renderToString, stripControls, Text } from 'tessera-tui';
import { LogBuffer, LogView } from 'tessera-tui/components';
import { Code, codeFormatter, DocumentView } from 'tessera-tui/documents';
import { renderTest } from 'tessera-tui/testing';
import { runs } from './support/runs.js';

const [COLUMNS, ROWS] = [200, 32];

/** The rows of a terminal after some bytes, with each character's colour and weight. */
async function terminalAfter(bytes) {
  const terminal = new xterm.Terminal({
    cols: COLUMNS,
    rows: ROWS,
    convertEol: true,
    allowProposedApi: true,
    logLevel: 'off',
  });
  await new Promise((done) => terminal.write(bytes, done));
  const look = (cell) => {
    const char = cell.getChars() || ' ';
    return char === ' ' || (cell.isFgDefault() && !cell.isItalic())
      ? char
      : `${char}<${cell.getFgColor()}${cell.isItalic() ? 'i' : ''}>`;
  };
  const rows = Array.from({ length: ROWS }, (_, y) => {
    const line = terminal.buffer.active.getLine(y);
    return Array.from({ length: COLUMNS }, (_, x) => look(line.getCell(x)))
      .join('')
      .trimEnd();
  });
  terminal.dispose();
  return rows.join('\n').trimEnd();
}

const STRINGS = [
  '\x1b]0;title\x07',
  '\x1b]8;;https://example.com\x1b\\',
  '\x1b]8;;\x1b\\',
  '\x1b]1337;File=inline=1:AAAA\nBBBB\x07',
  '\x1bPq#0;2;0;0;0\n#0~~@@\x07-\n~~\x1b\\',
  '\x1b_Gf=100;AAAA\x1b\\',
];
const piece = fc.oneof(
  fc.constantFrom('a', 'word ', '100%', '_', '日本', 'e\u0301', '\t', '\n', '\r\n', '\v', '\f', 'lqk'),
  fc.constantFrom(
    '\r',
    '.\b',
    'xy\b\b',
    '\x1b[s10%\x1b[u',
    '\x1b75%\x1b8',
    '=\x1b[4b',
    ...['K', '1K', '2K', 'G', '5G', '3C', '2D', '2X', 'P', '2@', 'I', '2I', 'Z'].map((end) => `\x1b[${end}`),
  ),
  fc.constantFrom(
    '\x1b[31m',
    '\x1b[38;5;200m',
    '\x1b[38;2;1;2;3m',
    '\x1b[3m',
    '\x1b[m',
    '\x1b[?25l',
    '\x1b(B',
    ...STRINGS,
  ),
  fc.constantFrom('\x1b(0', '\x1b)0', '\x1b)B', '\x0e', '\x0f', '\x1b(0`abcdefghijklmnopqrstuvwxyz{|}~\x1b(B\n'),
);
const output = fc.array(piece, { maxLength: 20, size: 'max' }).map((pieces) => `\x1b[m${pieces.join('')}`);
const draw = (element) => renderToString(element, { columns: COLUMNS, rows: ROWS, colorDepth: 'truecolor' });

function logOf(chunks) {
  const buffer = new LogBuffer();
  for (const chunk of chunks) buffer.push(chunk);
  return buffer;
}

test.each([
  ['Text', 200, (bytes) => draw(<Text>{bytes}</Text>)],
  ['Code', 60, (bytes) => draw(<Code>{bytes}</Code>)],
  ['DocumentView', 40, (bytes) => draw(<DocumentView scrollbar={false}>{bytes}</DocumentView>)],
  [
    'each entry of a LogBuffer',
    100,
    (bytes) =>
      draw(
        [...logOf([bytes])].map(({ message }, key) => (
          <Text key={key} minHeight={1}>
            {message}
          </Text>
        )),
      ),
  ],
])(
  '%s shows what a terminal shows',
  async (_name, count, show) => {
    const property = fc.asyncProperty(output, async (bytes) => {
      expect(await terminalAfter(show(`${bytes}\nend`))).toBe(await terminalAfter(`${bytes}\nend`));
    });
    await fc.assert(property, runs(count));
  },
  600_000,
);

test('wherever a chunk ends, no part of a sequence shows and its colour holds', () => {
  for (const sequence of [
    ...STRINGS.filter((each) => !each.includes('\n')),
    '\x1b[0;1m',
    '\x1b(B',
    '\x1bPtmux;\x1b\x1b]52;c;QQ==\x07\x1b\\',
  ])
    for (let cut = 0; cut <= sequence.length; cut++) {
      const reader = new OutputReader();
      const lines = [`a${sequence.slice(0, cut)}`, `${sequence.slice(cut)}\x1b[31mb`, 'c'].flatMap((chunk) =>
        reader.read(chunk),
      );
      expect([sequence, cut, lines.map(stripControls)]).toEqual([sequence, cut, ['a', 'b', 'c']]);
      expect([...outputLines(lines[2])][0].spans[0].style.color).toBe('ansi256(1)');
    }
});

test.each([
  ['tmux passthrough', 'a\x1bPtmux;\x1b\x1b_Gf=100;AAAA\x1b\x1b\\\x1b\\b', 'ab'],
  ['a status line that is drawn elsewhere', '\x1b7\x1b[24;0f[ 20%] \x1b8ok', '[ 20%] ok'],
  ['a title for screen', 'a\x1bkvim\x1b\\b', 'ab'],
  ['a string that is never terminated', 'a\x1b]0;title\nb\x1b[mc', 'a\nbc'],
  ['a move far to the right', '\x1b[999999999C\x1b[999999999@\ra', 'a'],
])('%s hides no more than itself', (_name, bytes, expected) => {
  expect(stripControls(draw(<Text>{bytes}</Text>))).toBe(expected);
});

test('a picture in many chunks is hidden, and a string that never ends does not swallow the log', () => {
  const shown = (...chunks) => [...logOf(chunks)].map(({ message }) => stripControls(message));
  expect(shown('a\x1b_Gf=100;', 'A'.repeat(9000), 'B'.repeat(9000), 'CC\x1b\\b')).toEqual(['a', 'b']);
  expect(shown('a\x1b]0;title', 'b', 'c\x1b[md')).toEqual(['a', 'b', 'cd']);
});

test('colours carry from each line of a log to the next, which may be pushed by itself', async () => {
  const colored = fc.array(fc.constantFrom('a', '\n', '\n', '\x1b[31m', '\x1b[3m', '\x1b[39m', '\x1b[m', '\x1b[0m'), {
    size: 'medium',
    maxLength: 30,
  });
  const property = fc.asyncProperty(colored, async (pieces) => {
    const bytes = pieces.join('');
    const entries = [...logOf(bytes.split('\n'))].map(({ message }) => `\x1b[m${message}`);
    expect(await terminalAfter(entries.join('\n'))).toBe(await terminalAfter(bytes));
  });
  await fc.assert(property, runs(50));
}, 600_000);

test('line drawing lasts from one chunk to the next, and marks a text as program output', () => {
  const log = logOf(['\x1b)0\x0elqk', 'x x', '\x1b[mmqj\x0f', 'lqk']);
  expect([...log].map(({ message }) => message)).toEqual(['┌─┐', '│ │', '└─┘', 'lqk']);
  expect(stripControls(draw(<Code>{'\x1b(0lqk\x1b(B ok'}</Code>))).toBe('┌─┐ ok');
});

test('a link spans lines and chunks', () => {
  const lines = [...logOf(['\x1b]8;;https://example.com\x07a\nb', 'c\x1b]8;;\x07', 'd'])];
  const links = lines.map(({ message }) => [...outputLines(message)][0].spans[0]?.style.href);
  expect(links).toEqual([...Array(3).fill('https://example.com'), undefined]);
});

const MANUAL = 'N\bNA\bAM\bME\bE _\bf_\b__\bx 日\b日本\b\b本\n';

test.each([
  ['Text', <Text key="">{MANUAL}</Text>],
  ['Code', <Code key="">{MANUAL}</Code>],
  [
    'DocumentView',
    <DocumentView key="" formatter={codeFormatter('log')}>
      {MANUAL}
    </DocumentView>,
  ],
  ['LogView', <LogView key="" buffer={logOf([MANUAL])} showStatus={false} />],
])('%s shows the overstrike of a manual as bold and underline', async (_name, element) => {
  const app = await renderTest(element);
  expect(app.text().trim()).toBe('NAME f_x 日本');
  const { x, y } = app.find('NAME');
  const looks = [0, 3, 5, 6, 9, 11]
    .map((offset) => app.cell(x + offset, y))
    .map(({ bold, underline }) => `${bold ? 'b' : ''}${underline ? 'u' : ''}`);
  expect(looks).toEqual(['b', 'b', 'u', 'u', 'b', 'b']);
});

test('a search and a filter find what shows', async () => {
  const page = await renderTest(
    <DocumentView defaultQuery="NAME" height={4}>{`${'\n'.repeat(50)}${MANUAL}`}</DocumentView>,
  );
  expect(page.text()).toMatch(/NAME f_x.*1 of 1/s);
  const log = await renderTest(<LogView buffer={logOf([MANUAL, 'NAME\rgone'])} query="NAME" showStatus={false} />);
  expect(log.text().trim()).toBe('NAME f_x 日本');
});

test('the last step of a progress line shows, however many came before it', () => {
  expect(logOf([`${'working\r'.repeat(2000)}\x1b[Kdone\r\n`]).at(0).message).toBe('done');
});

test('in a document with no line feed, a carriage return ends a line', () => {
  expect(stripControls(draw(<DocumentView>{'\x1b[31mone\rtwo'}</DocumentView>))).toBe('one\ntwo');
});

test('in source code, controls show as symbols', () => {
  for (const props of [{ language: 'sh' }, { literal: true }])
    expect(stripControls(draw(<Code {...props}>{'rm x\rls \x1b[8m'}</Code>))).toBe('rm x␍ls ␛[8m');
});

test('a soft hyphen shows only where a line breaks at it', () => {
  const text = <Text textAlign="right">{'Donau\u00addampf\u00adschiff'}</Text>;
  expect(renderToString(text, { columns: 12 })).toBe(' Donaudampf-\n      schiff');
});
