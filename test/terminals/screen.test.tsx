// Rows S1 to S14: what must hold on a terminal's screen, cursor and scrollback.
import xterm from '@xterm/headless';
import { Box, Canvas, Static, Text, useCursor, useInput, useStdout, useTitle } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';
import { inPty, node, program } from '../support/pty.js';

const numbered = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix} ${index}`);
const history = (app) => [...app.scrollback(), ...app.lines()].join('\n').trimEnd().split('\n');
const column = (lines) => (
  <Box flexDirection="column">
    {lines.map((line, index) => (
      <Text key={index}>{line}</Text>
    ))}
  </Box>
);

/** A second emulator, with Unicode 6 widths and no graphemes, that is fed an app's bytes. */
function oldTerminal(cols, rows) {
  const terminal = new xterm.Terminal({ cols, rows, convertEol: true, allowProposedApi: true });
  return {
    terminal,
    feed: (data) => new Promise((resolve) => terminal.write(data, resolve)),
    row: (y) => terminal.buffer.active.getLine(y),
  };
}

describe('S1, S2: an inline app that is taller than the window', () => {
  const shell = numbered('shell', 100);
  const rows = numbered('row', 39);
  const start = () =>
    renderTest(column([...rows, 'tick 0']), { columns: 30, rows: 20, before: `${shell.join('\n')}\n` });

  test('keeps the history, repaints only what changed, and leaves every row once', async () => {
    const app = await start();
    const first = app.writes().length;
    for (let tick = 1; tick <= 5; tick++) await app.rerender(column([...rows, `tick ${tick}`]));
    expect(app.writes().slice(first).join('')).not.toContain('row');
    expect(app.lines().at(-1)).toBe('tick 5');
    await app.unmount();
    expect(history(app)).toEqual([...shell, ...rows, 'tick 5']);
  });

  test('never erases the screen or the scrollback, and uses no scroll region', async () => {
    const app = await start();
    await app.rerender(column(['short']));
    await app.resize(20, 10);
    await app.unmount();
    const output = app.writes().join('');
    expect(output).not.toMatch(/\x1b\[[23]J|\x1b\[[\d;]*[rLMH]/);
    expect(output.match(/\x1b\[0?J/g)).toHaveLength(output.match(/\x1b\[C\x1b\[J/g).length);
  });

  test('grows into the scrollback, and does not repeat those rows when they move to a Static', async () => {
    const view = (done, live) => (
      <>
        <Static items={done}>{(lines) => <Box key="turn">{column(lines)}</Box>}</Static>
        {column([...live, '> prompt'])}
      </>
    );
    const app = await renderTest(view([], []), { columns: 20, rows: 6 });
    for (let count = 1; count <= 15; count++) await app.rerender(view([], numbered('word', count)));
    expect(history(app)).toEqual([...numbered('word', 15), '> prompt']);
    await app.rerender(view([numbered('word', 15)], []));
    expect(history(app)).toEqual([...numbered('word', 15), '> prompt']);
  });

  test('shows all of a shorter or a different app that follows it', async () => {
    const app = await renderTest(<Box key="a">{column(numbered('old', 10))}</Box>, { columns: 20, rows: 4 });
    await app.rerender(<Box key="b">{column(numbered('new', 10))}</Box>);
    expect(history(app).slice(-10)).toEqual(numbered('new', 10));
    await app.rerender(column(['one', 'two']));
    expect(app.text()).toBe('one\ntwo');
  });

  test('loses no row and repeats none when the window gets lower', async () => {
    const app = await renderTest(column(numbered('row', 8)), { columns: 20, rows: 12, before: 'shell\n' });
    await app.resize(20, 5);
    await app.unmount();
    expect(history(app)).toEqual(['shell', ...numbered('row', 8)]);
  });

  test('leaves an unfinished line of the shell alone', async () => {
    const app = await renderTest(<Text>app</Text>, { columns: 20, rows: 4, before: 'no newline' });
    expect(app.text()).toBe('no newline\napp');
  });
});

test.each([
  ['no caret', undefined],
  ['a caret inside it', { x: 3, y: 1 }],
])('S3: a full-width box with %s stays single through resizes', async (_name, cursor) => {
  const app = await renderTest(
    <Box borderStyle="round" cursor={cursor}>
      <Text>hello</Text>
    </Box>,
    { columns: 100, rows: 20, before: 'above\n' },
  );
  for (const columns of [70, 50, 100]) {
    await app.resize(columns, 20);
    const rule = '─'.repeat(columns - 2);
    expect(history(app)).toEqual(['above', `╭${rule}╮`, `│${'hello'.padEnd(columns - 2)}│`, `╰${rule}╯`]);
  }
});

test('S3: on a terminal that may not rewrap, nothing above the app is erased', async () => {
  const app = await renderTest(
    <Box borderStyle="round">
      <Text>hello</Text>
    </Box>,
    { columns: 40, rows: 20, env: { TERM: 'xterm' } },
  );
  await app.resize(10, 20);
  expect(app.writes().at(-1)).toMatch(/^\x1b\[3A\r/);
});

test.each([true, false])(
  'S4: a frame that fills the window scrolls nothing (alternate screen: %s)',
  async (alternateScreen) => {
    const full = (char) => column([char.repeat(5), char.repeat(5), char.repeat(5)]);
    const app = await renderTest(full('a'), { columns: 5, rows: 3, alternateScreen });
    await app.rerender(full('b'));
    expect([app.scrollback(), app.lines()]).toEqual([[], ['bbbbb', 'bbbbb', 'bbbbb']]);
    // With autowrap off, a terminal that wraps eagerly cannot do so either.
    expect(app.writes().at(-1)).toMatch(/\x1b\[\?7lb\r\nb{5}\r\nb{5}\r?\x1b\[\?7h$/);
  },
);

describe('S5: one changed cell', () => {
  const view = (digit) => (
    <Box borderStyle="single">
      <Text color="green">{`日本 ${digit} stays`}</Text>
    </Box>
  );

  test.each([true, false])(
    'is one small write, and blanks nothing on the way (alternate screen: %s)',
    async (alternateScreen) => {
      const app = await renderTest(view(1), { columns: 20, rows: 5, alternateScreen });
      const before = app.writes();
      await app.rerender(view(2));
      const written = app.writes().slice(before.length);
      expect(written).toHaveLength(1);
      expect(written[0].length).toBeLessThan(30);
      const { feed, row } = oldTerminal(20, 5);
      await feed(before.join(''));
      for (const byte of Buffer.from(written[0])) {
        await feed(Uint8Array.of(byte));
        expect(row(1).translateToString()).toMatch(/^│日本 [12] stays {6}│$/);
      }
    },
  );

  test('is not wrapped in mode 2026, as a large frame is unless TESSERA_SYNC is 0', async () => {
    const large = column(numbered('a long enough line', 20));
    const app = await renderTest(large, { alternateScreen: true });
    expect(app.writes().at(-1)).toMatch(/^\x1b\[\?2026h.*\x1b\[\?2026l$/s);
    const without = await renderTest(large, { alternateScreen: true, env: { TERM: 'xterm', TESSERA_SYNC: '0' } });
    expect(without.writes().join('')).not.toContain('2026');
  });

  test('scrolled content is moved by the terminal, not written again', async () => {
    const log = (top) => (
      <>
        <Text>header</Text>
        <Box flexDirection="column" height={10} overflow="scroll" scrollTop={top}>
          {column(numbered('line', 50))}
        </Box>
        <Text>footer</Text>
      </>
    );
    const app = await renderTest(log(10), { columns: 20, rows: 12, alternateScreen: true });
    for (const top of [12, 11]) {
      await app.rerender(log(top));
      expect(app.lines()).toEqual(['header', ...numbered('line', 50).slice(top, top + 10), 'footer']);
      expect(app.writes().at(-1)).toContain('\x1b[2;11r');
      expect(app.writes().at(-1).match(/line/g).length).toBeLessThanOrEqual(2);
    }
  });
});

describe('S6: other output while a spinner runs', () => {
  const source = (options) =>
    program(`
    function App() {
      const { frame } = tessera.useAnimation({ interval: 5 });
      const { exit } = useApp();
      useInput((input) => {
        if (input === '1') { console.log('logged'); process.stdout.write('half'); }
        if (input === '2') { process.stdout.write(' and whole\\n'); process.stderr.write('to stderr\\n'); process.emitWarning('careful'); }
        if (input === 'q') exit();
      });
      return <Text>spinner {frame % 10}</Text>;
    }
    render(<App />, ${options});`);
  const expected = /^logged\nhalf and whole\nto stderr\n\(node:\d+\) Warning: careful\n\(Use .*\)/;

  test('shows once and in order above the app', async () => {
    const app = inPty(node(source('{}')), { columns: 100 });
    await app.shows('spinner');
    app.write('1');
    await app.shows(/^logged\nhalf\nspinner \d$/);
    app.write('2');
    await app.shows(new RegExp(`${expected.source}\nspinner \\d$`));
  });

  test('is kept on the alternate screen, and shown after exit', async () => {
    const app = inPty(node(source('{ alternateScreen: true }')), { columns: 100 });
    await app.shows('spinner');
    app.write('12');
    const seen = app.output.length;
    await app.until(() => app.output.length > seen + 40);
    expect(app.text()).toMatch(/^spinner \d$/);
    app.write('q');
    await app.exit();
    expect(app.text()).toMatch(new RegExp(`${expected.source}$`));
  });

  test('is bounded there, and says what was dropped', async () => {
    let write;
    function App() {
      write = useStdout().write;
      return null;
    }
    const app = await renderTest(<App />, { alternateScreen: true, columns: 120 });
    for (let line = 0; line < 30_000; line++) write(`${line} ${'x'.repeat(100)}\n`);
    await app.unmount();
    expect(history(app)[0]).toMatch(/^\[\d+ earlier characters of output were dropped\]$/);
    expect(history(app).at(-1)).toMatch(/^29999 x/);
    expect(history(app).length).toBeLessThan(11_000);
  });
});

test.each(['♻️', '👨‍👩‍👧‍👦', '🇯🇵', '👍🏽', '🫠'])(
  'S7: the border stays in its column beside %s, whatever width a terminal gives it',
  async (emoji) => {
    const view = (text) => (
      <Box borderStyle="single" width={8}>
        <Text>{text}</Text>
      </Box>
    );
    const app = await renderTest(view('abcdef'), { columns: 8, rows: 4 });
    await app.rerender(view(`a${emoji}def`));
    expect([4, 5, 6, 7].map((x) => app.cell(x, 1).char)).toEqual(['d', 'e', 'f', '│']);
    const { feed, row } = oldTerminal(8, 4);
    await feed(app.writes().join(''));
    expect([4, 5, 6, 7].map((x) => row(1).getCell(x).getChars())).toEqual(['d', 'e', 'f', '│']);
    expect(row(1).translateToString()).not.toContain('c');
    expect(row(2).translateToString()).toBe('└──────┘');
  },
);

describe('S8: widths', () => {
  test.each([
    ['กำ', 2],
    ['e\u0301\u0323', 1],
    ['🇩🇪🇫🇷', 4],
    ['○→α', 3],
    ['한\u1112\u1161\u11ab', 4],
    ['1️⃣', 2],
    ['a\u200bb', 2],
  ])('%s takes %d columns', async (text, width) => {
    const app = await renderTest(
      <Box>
        <Text>{text}</Text>
        <Text>|</Text>
      </Box>,
    );
    expect(app.cell(width, 0).char).toBe('|');
  });

  test('ambiguous characters can be wide, and borders are then ASCII', async () => {
    const app = await renderTest(
      <Box borderStyle="round" alignSelf="flex-start">
        <Text>○α</Text>
      </Box>,
      { ambiguousWidth: 2 },
    );
    expect(app.lines()[0]).toBe('+----+');
  });

  test('asciiOnly replaces symbols but not letters', async () => {
    const app = await renderTest(
      <Box borderStyle="round" width={9}>
        <Text wrap="truncate">› é █ too long</Text>
      </Box>,
      { asciiOnly: true },
    );
    expect(app.text()).toBe('+-------+\n|> é # ~|\n+-------+');
  });
});

describe('S9: an edge inside a wide character', () => {
  const wide = <Text backgroundColor="blue">日本語</Text>;

  test('an overlay leaves a styled blank, and the character returns', async () => {
    const view = (covered) => (
      <Box>
        {wide}
        {covered && (
          <Text position="absolute" left={1}>
            ab
          </Text>
        )}
      </Box>
    );
    const app = await renderTest(view(true), { rows: 2 });
    expect(app.lines()[0]).toBe(' ab 語');
    expect([app.cell(0, 0), app.cell(3, 0)]).toMatchObject([{ backgroundColor: 'blue' }, { backgroundColor: 'blue' }]);
    await app.rerender(view(false));
    expect(app.lines()[0]).toBe('日本語');
  });

  test('so do both edges of a scrolling box', async () => {
    const view = (left) => (
      <Box width={4} overflow="scroll" scrollLeft={left}>
        <Box flexShrink={0}>{wide}</Box>
      </Box>
    );
    const app = await renderTest(view(1), { rows: 2 });
    expect(app.lines()[0]).toBe(' 本');
    expect([0, 3, 4].map((x) => app.cell(x, 0).backgroundColor)).toEqual(['blue', 'blue', undefined]);
    await app.rerender(view(2));
    expect(app.lines()[0]).toBe('本語');
  });
});

test('S10: tabs are measured as spaces, and CR LF is one break', async () => {
  const app = await renderTest(
    <Box borderStyle="single" alignSelf="flex-start">
      <Text>
        {'a\tb\r'}
        {'\n日\tc'}
      </Text>
    </Box>,
  );
  expect(app.text()).toBe('┌─────────┐\n│a       b│\n│日      c│\n└─────────┘');
});

test.each([true, false])(
  'S11: every frame ends with the cursor at the caret (alternate screen: %s)',
  async (alternateScreen) => {
    function Ink({ frame }) {
      useCursor().setCursorPosition({ x: 6, y: 0 });
      return column(['> 日本', `spinner ${frame}`]);
    }
    const Own = ({ frame }) => (
      <Box flexDirection="column">
        <Box marginLeft={2} cursor={{ x: 4, y: 0 }}>
          <Text>日本</Text>
        </Box>
        <Text>spinner {frame}</Text>
      </Box>
    );
    for (const View of [Ink, Own]) {
      const app = await renderTest(<View frame={0} />, { alternateScreen });
      for (let frame = 1; frame < 4; frame++) {
        await app.rerender(<View frame={frame} />);
        expect(app.cursor()).toEqual({ x: 6, y: 0, visible: true });
      }
      await app.rerender(<Text>gone</Text>);
      expect(app.cursor().visible).toBe(false);
    }
  },
);

describe('S12: styles', () => {
  test('bold survives the end of dim', async () => {
    const app = await renderTest(
      <Text bold>
        a<Text dimColor>b</Text>c
      </Text>,
    );
    expect([0, 1, 2].map((x) => [app.cell(x, 0).bold, app.cell(x, 0).dimColor])).toEqual([
      [true, false],
      [true, true],
      [true, false],
    ]);
  });

  test.each([
    [{ env: { COLORTERM: 'truecolor' } }, '#ff8700'],
    [{ env: { TERM: 'xterm-256color' } }, 'ansi256(208)'],
    [{ env: { TERM: 'xterm' } }, 'yellowBright'],
    [{ colorDepth: 'grey' }, 'ansi256(247)'],
    [{ env: { COLORTERM: 'truecolor', NO_COLOR: '1' } }, undefined],
    [{ env: { COLORTERM: 'truecolor', FORCE_COLOR: '0' } }, undefined],
    [{ env: { TERM: 'xterm', NO_COLOR: '1', FORCE_COLOR: '2' } }, 'ansi256(208)'],
  ])('with %j, orange is %s and bold stays', async (options, color) => {
    const app = await renderTest(
      <Text bold color="#ff8700">
        x
      </Text>,
      options,
    );
    expect(app.cell(0, 0)).toMatchObject({ color, bold: true });
  });
});

test.each(['\x1b]52;c;aGk=\x07', '\x1b[2J', '\x9b2J', '\b', '\u202e', '\x1bP+q\x1b\\', '\x1bc', '\x07'])(
  'S13: %j does not reach the terminal',
  async (attack) => {
    const text = `a${attack}b`;
    function App() {
      useTitle(text);
      useInput(() => {});
      return (
        <Box borderStyle="single" borderTitle={text} flexDirection="column" width={12}>
          <Text href={`https://example.com/${text}`}>{text}</Text>
          <Canvas height={1} paint={(surface) => surface.text(0, 0, text)} />
        </Box>
      );
    }
    const app = await renderTest(<App />);
    // A backspace is overstrike, as in a manual page: the second letter takes the place of the first.
    const rows =
      attack === '\b' ? '┌─ b ──────┐\n│b         │\n│b         │' : '┌─ ab ─────┐\n│ab        │\n│ab        │';
    expect(app.text()).toBe(`${rows}\n└──────────┘`);
    expect(app.title()).toBe('ab');
    expect(app.writes().join('').replace('\x1b]2;ab\x07', '')).not.toContain(attack);
  },
);

test('S13: literal text shows its controls', async () => {
  const app = await renderTest(<Text literal>{'a\x1b[31m\b\u202e\x7f'}</Text>);
  expect(app.text()).toBe('a␛[31m␈<U+202E>␡');
});

describe('S14: rounding', () => {
  test('a clipped column shows its first rows', async () => {
    const app = await renderTest(
      <Box flexDirection="column" height={2} overflow="hidden">
        {numbered('row', 9).map((row) => (
          <Text key={row}>{row}</Text>
        ))}
      </Box>,
    );
    expect(app.text()).toBe('row 0\nrow 1');
  });

  test.each([2, 3])('%d equal columns tile every width exactly', async (count) => {
    const colors = ['red', 'green', 'blue'].slice(0, count);
    const view = (width) => (
      <Box width={width} height={1}>
        {colors.map((color) => (
          <Box key={color} flexGrow={1} flexBasis={0} backgroundColor={color} />
        ))}
      </Box>
    );
    const app = await renderTest(view(0), { columns: 82, rows: 2 });
    for (let width = 0; width <= 81; width++) {
      await app.rerender(view(width));
      const row = Array.from({ length: 82 }, (_, x) => app.cell(x, 0).backgroundColor);
      const widths = colors.map((color) => row.filter((each) => each === color).length);
      expect(row.indexOf(undefined)).toBe(width);
      expect(row.slice(0, width)).toEqual(colors.flatMap((color, index) => Array(widths[index]).fill(color)));
      expect(Math.max(...widths) - Math.min(...widths)).toBeLessThanOrEqual(1);
    }
  });

  test('zero width adds no rows', async () => {
    const app = await renderTest(
      <>
        <Box width={0}>
          <Text>many words here</Text>
        </Box>
        <Text>next</Text>
      </>,
    );
    expect(app.text()).toBe('\nnext');
  });
});

test.each([
  [
    'a row goes from the top',
    ['spinner', ...numbered('row', 11)],
    [numbered('row', 13)],
    ['spinner', ...numbered('row', 13)],
  ],
  [
    'a row comes at the top',
    numbered('row', 11),
    [['ERROR', ...numbered('row', 11)]],
    [...numbered('row', 3), 'ERROR', ...numbered('row', 11).slice(3)],
  ],
  [
    'it shows the last twelve of a log',
    numbered('log', 12),
    [13, 14, 15].map((count) => numbered('log', count).slice(-12)),
    numbered('log', 15),
  ],
])('S1: in a tall inline app every row stands once when %s', async (_name, first, later, expected) => {
  const app = await renderTest(column(first), { columns: 20, rows: 8 });
  for (const lines of later) await app.rerender(column(lines));
  expect(history(app)).toEqual(expected);
});

test('S6: a colour stays open from one write to the next, and a change of screen by hand is followed by a repaint', async () => {
  let stdout;
  function App() {
    stdout = useStdout().stdout;
    return <Text>live</Text>;
  }
  const app = await renderTest(<App />, { patchConsole: true });
  for (const text of ['\x1b[31mred\n', 'still\x1b[m\n']) stdout.write(text);
  await app.settle();
  expect([app.cell(0, 1).color, app.cell(0, 2).color]).toEqual(['red', undefined]);
  stdout.write('\x1b[?1049h');
  await app.settle();
  expect(app.text().trim()).toBe('live');
  await app.unmount();
});

describe('links', () => {
  const link = (href) => (
    <Box key={href} width={8} borderStyle="single">
      <Text href={href}>one two three</Text>
    </Box>
  );
  const idsOf = (app, href) =>
    [
      ...app
        .writes()
        .join('')
        .matchAll(/\x1b\]8;([^;]*);([^\x1b]*)/g),
    ]
      .filter((match) => match[2] === href)
      .map((match) => match[1]);

  test('the rows of a wrapped one share an id, in the history too, and another target has another', async () => {
    const app = await renderTest(
      <>
        <Static items={['https://a.test/']}>{link}</Static>
        {link('https://a.test/')}
        {link('https://b.test/')}
      </>,
    );
    const [first, second] = [idsOf(app, 'https://a.test/'), idsOf(app, 'https://b.test/')];
    expect(first).toEqual(Array(6).fill(first[0]));
    expect(first[0]).toMatch(/^id=\w+$/);
    expect(second[0]).not.toBe(first[0]);
  });

  test('where GNU screen may be reading, a target that it would print is no link', async () => {
    const long = `https://a.test/${'x'.repeat(800)}`;
    const app = await renderTest([link(long), link('https://b.test/')], { env: { TERM: 'screen' } });
    expect([idsOf(app, long).length, idsOf(app, 'https://b.test/').length]).toEqual([0, 3]);
  });
});
