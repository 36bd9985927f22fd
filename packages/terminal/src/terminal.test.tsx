import { useState } from 'react';
import { Box, type CellRange, KeymapProvider, Text, useActiveBindings, useKeymap } from 'tessera-tui';
import { Terminal, type TerminalProps, TerminalScreen, type TerminalScreenOptions } from 'tessera-tui/terminal';
import { type RenderTestOptions, renderTest, type TestApp } from 'tessera-tui/testing';

/** A focused terminal of 12×3. `sent` gives what the program has been sent since it was last called. */
async function open(props: Partial<TerminalProps> = {}, options: RenderTestOptions & TerminalScreenOptions = {}) {
  const { scrollback, convertEol = true, ...appOptions } = options;
  const screen = new TerminalScreen({ scrollback, convertEol });
  const input: string[] = [];
  const app = await renderTest(<Terminal screen={screen} autoFocus onInput={(data) => input.push(data)} {...props} />, {
    columns: 12,
    rows: 3,
    alternateScreen: true,
    ...appOptions,
  });
  const print = async (data: string | Uint8Array): Promise<void> => {
    await screen.write(data);
    await app.settle();
  };
  await print('');
  return { app, screen, print, sent: () => input.splice(0).join('') };
}

const numbers = (from: number, to: number): string =>
  Array.from({ length: to - from + 1 }, (_, index) => `row ${from + index}\n`).join('');

describe('the screen', () => {
  test('keeps the order of writes that come before it has loaded', async () => {
    const screen = new TerminalScreen({ columns: 4, rows: 3 });
    void screen.write('a\n');
    void screen.write(Uint8Array.of(0xe6, 0xbc));
    await screen.write(Uint8Array.of(0xa2));
    expect(screen.lines()).toEqual(['a', ' 漢', '']);
  });

  test('ignores sizes with no cells, and resolves its writes when it is disposed', async () => {
    const screen = new TerminalScreen({ columns: Number.NaN, rows: 2 });
    await screen.write('a');
    screen.resize(0, 0);
    screen.resize(Number.NaN, 5);
    expect([screen.columns, screen.rows]).toEqual([80, 2]);
    const pending = screen.write('b');
    screen.dispose();
    await Promise.all([pending, screen.write('c')]);
    expect(screen.lines()).toEqual(['', '']);
  });
});

describe('painting', () => {
  test('colours and attributes reach the cells', async () => {
    const { app, print } = await open();
    await print('\x1b[1;31ma\x1b[0;38;5;200mb\x1b[0;48;2;1;2;3mc\x1b[0;3;4:3;7;9md\x1b[me\n\x1b[44m\x1b[K');
    expect([0, 1, 2, 3, 4].map((x) => app.cell(x, 0))).toMatchObject([
      { char: 'a', color: 'red', bold: true },
      { color: 'ansi256(200)', bold: false },
      { color: undefined, backgroundColor: '#010203' },
      { italic: true, underline: true, inverse: true, strikethrough: true },
      { char: 'e', inverse: false, backgroundColor: undefined },
    ]);
    expect(app.cell(11, 1).backgroundColor).toBe('blue');
  });

  test('wide characters keep their columns, and the cursor is the real one', async () => {
    const { app, print } = await open({ borderStyle: 'round' });
    await print('漢👨‍👩‍👧e\u0301🎉x');
    expect(app.lines()).toEqual(['╭──────────╮', '│漢👨‍👩‍👧e\u0301🎉x  │', '╰──────────╯']);
    expect(app.cursor()).toEqual({ x: 9, y: 1, visible: true });
    await print('\x1b[?25l');
    expect(app.cursor().visible).toBe(false);
    await print('\x1bc');
    expect(app.cursor()).toEqual({ x: 1, y: 1, visible: true });
  });

  test('the size follows the layout, down to nothing and back', async () => {
    const screen = new TerminalScreen();
    const sizes: string[] = [];
    const view = (width: number, height: number) => (
      <Box width={width} height={height}>
        <Terminal screen={screen} onResize={({ columns, rows }) => sizes.push(`${columns}×${rows}`)} />
      </Box>
    );
    const app = await renderTest(view(10, 2));
    await screen.write('漢字');
    for (const size of [0, 1, 6]) await app.rerender(view(size, size));
    expect(sizes).toEqual(['10×2', '2×1', '6×6']);
  });

  test('inline, it is as tall as its screen, and shows a placeholder while that is blank', async () => {
    const screen = new TerminalScreen({ rows: 2 });
    const app = await renderTest(
      <>
        <Terminal screen={screen} placeholder="Waiting" />
        <Text>end</Text>
      </>,
    );
    expect(app.text()).toBe('Waiting\n\nend');
    await screen.write('hi');
    await app.settle();
    expect(app.text()).toBe('hi\n\nend');
  });

  test('a synchronized update shows when it ends, or is overdue', async () => {
    const { app, print } = await open();
    await print('\x1b[?2026ha');
    expect(app.text()).toBe('');
    await print('b\x1b[?2026l');
    expect(app.text()).toBe('ab');
    await print('\x1b[?2026hc');
    await app.advance(200);
    expect(app.text()).toBe('abc');
  });

  test('the title and the bell are callbacks, and no command reaches the outer terminal', async () => {
    const heard: string[] = [];
    const { app, print } = await open({ onTitle: (title) => heard.push(title), onBell: () => heard.push('bell') });
    const before = app.writes().length;
    await print('\x1b]0;vim\x07\x07\x1b]52;c;aGk=\x07\x1b[3J\x1bPq#0\x1b\\ok\u202e');
    expect(heard).toEqual(['vim', 'bell']);
    expect([app.text(), app.title(), app.clipboard()]).toEqual(['ok', '', '']);
    const written = app.writes().slice(before).join('');
    for (const command of ['\x07', '\x1b]', '\x1bP', '[3J', '\u202e']) expect(written).not.toContain(command);
  });

  test('a screen reader gets the text', async () => {
    const { app, print } = await open({}, { isScreenReaderEnabled: true, columns: 30 });
    await print('\x1b[31mhello');
    expect(app.text()).toContain('region: hello');
  });
});

describe('keys', () => {
  const [APPLICATION, KITTY, LEVEL_1, LEVEL_2] = ['\x1b[?1h', '\x1b[>1u', '\x1b[>4;1m', '\x1b[>4;2m'];
  test.each([
    ['', 'a shift+a é space enter backspace escape', 'aAé \r\x7f\x1b'],
    ['', 'tab shift+tab ctrl+c ctrl+z ctrl+space alt+b', '\t\x1b[Z\x03\x1a\0\x1bb'],
    ['', 'up home ctrl+left f1 f5 shift+delete', '\x1b[A\x1b[H\x1b[1;5D\x1bOP\x1b[15~\x1b[3;2~'],
    ['', 'shift+enter ctrl+shift+p super+k', '\r\x10'],
    [APPLICATION, 'up end shift+up', '\x1bOA\x1bOF\x1b[1;2A'],
    [KITTY, 'shift+enter ctrl+shift+p escape f3', '\x1b[13;2u\x1b[112;6u\x1b[27u\x1b[13~'],
    [KITTY, 'shift+a enter tab', 'A\r\t'],
    [`${KITTY}\x1b[<u`, 'escape', '\x1b'],
    [`${KITTY}\x1b[?1049h`, 'escape', '\x1b'],
    ['\x1b[=24u', 'shift+a enter', '\x1b[97;2;65u\x1b[13u'],
    [LEVEL_1, 'ctrl+a shift+enter', '\x01\x1b[27;2;13~'],
    [LEVEL_2, 'ctrl+a ctrl+shift+p shift+a escape', '\x1b[27;5;97~\x1b[27;6;80~A\x1b'],
  ])('after %j, %s', async (modes, keys, expected) => {
    const { app, print, sent } = await open();
    await print(modes);
    await app.press(...keys.split(' '));
    expect(sent()).toBe(expected);
  });

  test.each([
    ['Alt+>', '', '\x1b[46:62;4u', '\x1b>'],
    ['Ctrl+^', '', '\x1b[54:94;6u', '\x1e'],
    ['Alt+ü', '', '\x1b[252::91;3u', '\x1bü'],
    ['Ctrl+ü', '', '\x1b[252::91;5u', '\x1b'],
    ['Ctrl+с', '', '\x1b[1089::99;5u', '\x03'],
    ['Ctrl+C under Caps Lock', '', '\x1b[27;5;67~', '\x03'],
    ['Alt+>', LEVEL_2, '\x1b[46:62;4u', '\x1b[27;4;62~'],
    ['Ctrl+с', LEVEL_2, '\x1b[1089::99;5u', '\x1b[27;5;99~'],
    ['Alt+>', KITTY, '\x1b[46:62;4u', '\x1b[46;4u'],
    ['Alt+>', '\x1b[>5u', '\x1b[46:62;4u', '\x1b[46:62;4u'],
    ['Ctrl+с', '\x1b[>5u', '\x1b[1089::99;5u', '\x1b[1089::99;5u'],
    ['Ctrl+с', KITTY, '\x1b[1089::99;5u', '\x1b[99;5u'],
    ['F35', KITTY, '\x1b[57398u', '\x1b[57398u'],
  ])('%s after %j', async (_name, modes, bytes, expected) => {
    const { app, print, sent } = await open();
    await print(modes);
    await app.send(bytes);
    expect(sent()).toBe(expected);
  });

  test('a paste is bracketed when the program has asked', async () => {
    const { app, print, sent } = await open();
    await app.paste('a\nb');
    expect(sent()).toBe('a\rb');
    await print('\x1b[?2004h');
    await app.paste('a\nb');
    expect(sent()).toBe('\x1b[200~a\rb\x1b[201~');
  });

  test.each([
    [{ background: '#002b36', palette: ['#073642', '#dc322f'] }, ['11;rgb:0000/2b2b/3636', '4;1;rgb:dcdc/3232/2f2f']],
    [{}, ['11;rgb:0000/0000/0000']],
  ])('a program is told the colours of an outer terminal that reports %j', async (terminalColors, answers) => {
    const { print, sent } = await open({}, { terminalColors });
    await print('\x1b]11;?\x07\x1b]4;1;?;200;?\x07');
    expect(sent()).toBe(answers.map((answer) => `\x1b]${answer}\x1b\\`).join(''));
  });

  test('queries are answered, and changes of colours and focus reported', async () => {
    const { app, print, sent } = await open({}, { colorScheme: 'light', terminalColors: { background: '#ffffff' } });
    await print('ab\x1b[6n\x1b]11;?\x07\x1b[>5u\x1b[?u');
    expect(sent()).toBe('\x1b[1;3R\x1b]11;rgb:ffff/ffff/ffff\x1b\\\x1b[?1u');
    await print('\x1b[?2031;1004h');
    await app.setColorScheme('dark');
    await app.press('ctrl+]');
    expect(sent()).toBe('\x1b[?997;1n\x1b[O');
  });

  test.each([
    [{}, ['ctrl+]'], 'ctrl+]', ''],
    [{ 'terminal.release': 'ctrl+a d' }, ['ctrl+]', 'ctrl+a', 'd'], 'ctrl+a d', '\x1d'],
  ])('with the keymap %j, the focus goes back to where it came from', async (keymap, keys, hint, expected) => {
    const Help = () => <Text>{useActiveBindings().map(({ keys, label }) => `${keys} ${label}`)}</Text>;
    const log: string[] = [];
    let input = '';
    const app = await renderTest(
      <KeymapProvider keymap={keymap}>
        <Box autoFocus onKeyDown={(key) => log.push(key.name)} />
        <Terminal
          screen={new TerminalScreen({ rows: 1 })}
          onInput={(data) => (input += data)}
          onRelease={() => log.push('released')}
        />
        <Help />
      </KeymapProvider>,
    );
    await app.press('tab');
    expect(app.text()).toContain(`${hint} leave terminal`);
    await app.press(...keys, 'x');
    expect([log, input]).toEqual([['tab', 'released', 'x'], expected]);
  });

  test('a disabled terminal takes no keys and no mouse', async () => {
    const { app, print, sent } = await open({ disabled: true });
    await print('\x1b[?1003;1006h');
    await app.click(1, 1);
    await app.wheel({ x: 1, y: 1 }, 1);
    await app.press('a');
    expect(sent()).toBe('');
  });
});

describe('the history', () => {
  test('the view stays put under new output, and typing returns to the end', async () => {
    const offsets: number[] = [];
    const { app, print } = await open({ onScrollOffsetChange: (offset) => offsets.push(offset) }, { scrollback: 10 });
    await print(numbers(1, 20));
    await app.wheel({ x: 0, y: 0 }, -2);
    expect(app.lines()).toEqual(['row 15', 'row 16', 'row 17']);
    expect(app.cursor().visible).toBe(false);
    await print(numbers(21, 23));
    expect(app.lines()).toEqual(['row 15', 'row 16', 'row 17']);
    await app.press('a');
    expect(app.lines()).toEqual(['row 22', 'row 23', '']);
    expect([offsets.at(-2), offsets.at(-1)]).toEqual([7, 0]);
  });

  test('Shift+PageUp and the scrollbar scroll it, also without the wheel', async () => {
    const { app, print, sent } = await open({ scrollbar: true, scrollWheel: false });
    await print(numbers(1, 9));
    await app.wheel({ x: 0, y: 0 }, -1);
    await app.press('shift+pageup');
    expect(app.lines()).toEqual(['row 6      │', 'row 7      ┃', 'row 8      │']);
    await app.click(11, 0);
    expect([app.lines()[0], sent()]).toEqual(['row 1      ┃', '']);
  });

  test('dragging selects, and the selection stays on its text as a full history moves', async () => {
    const { app, print } = await open({}, { scrollback: 2 });
    await print(numbers(1, 9));
    await app.drag('row 9', { x: 4, y: 1 });
    expect(app.clipboard()).toBe('row 9');
    await print(numbers(10, 10));
    expect(app.lines()).toEqual(['row 9', 'row 10', '']);
    expect([app.cell(0, 0).inverse, app.cell(0, 1).inverse]).toEqual([true, false]);
  });
});

describe('the mouse', () => {
  test('a wrapped line is copied as one', async () => {
    const { app, print } = await open();
    await print('a very long line\n  next');
    await app.drag('very', { x: 11, y: 2 });
    expect(app.clipboard()).toBe('very long line\n  next');
  });

  test('a program that asks gets it, counted from its own first cell', async () => {
    const { app, print, sent } = await open({ paddingLeft: 2 });
    await print('text\x1b[?1002;1006h');
    await app.drag({ x: 3, y: 0 }, { x: 0, y: 1 });
    expect([sent(), app.clipboard()]).toEqual(['\x1b[<0;2;1M\x1b[<32;1;2M\x1b[<0;1;2m', '']);
    await app.mouseMove(5, 1);
    await app.wheel({ x: 2, y: 2 }, -1, { ctrl: true });
    expect(sent()).toBe('\x1b[<80;1;3M');
    await print('\x1b[?1003h');
    await app.mouseMove(6, 1);
    expect(sent()).toBe('\x1b[<35;5;2M');
    await print('\x1b[?1006l\x1b[?1000h');
    await app.click(2, 0, { button: 'right' });
    expect(sent()).toBe('\x1b[M"!!\x1b[M#!!');
  });

  test('the wheel presses the arrows of a full-screen program that has not asked', async () => {
    const { app, print, sent } = await open();
    await print('\x1b[?1049;1h');
    await app.wheel({ x: 0, y: 0 }, 1);
    expect(sent()).toBe('\x1bOB'.repeat(3));
  });

  test('without forwardMouse, dragging still selects', async () => {
    const { app, print, sent } = await open({ forwardMouse: false });
    await print('text\x1b[?1002;1006h');
    await app.drag('text', { x: 2, y: 0 });
    expect([sent(), app.clipboard()]).toEqual(['', 'tex']);
  });
});

test('a help bar leaves out the keys of the app while they go to the program', async () => {
  const screen = new TerminalScreen({ rows: 1 });
  function App({ onInput }: Pick<TerminalProps, 'onInput'>) {
    useKeymap({ quit: { keys: ['q', 'ctrl+x ctrl+c', 'f1'], run() {} } });
    return (
      <>
        <Text>{useActiveBindings().map(({ action }) => `${action} `)}</Text>
        <Terminal screen={screen} onInput={onInput} autoFocus />
      </>
    );
  }
  const app = await renderTest(<App onInput={() => {}} />);
  expect(app.text()).toBe('terminal.release');
  await app.rerender(<App />);
  expect(app.text()).toBe('terminal.release quit');
  await app.rerender(<App onInput={() => {}} />);
  await app.press('ctrl+]');
  expect(app.text()).toBe('quit');
});

test('a screen tells its cells, its cursor and its mouse mode', async () => {
  const screen = new TerminalScreen({ columns: 4, rows: 2, convertEol: true });
  const blank = { char: ' ', width: 1, style: {} };
  expect([screen.cell(0, 0), screen.cursor, screen.mouseMode]).toEqual([blank, { x: 0, y: 0, visible: true }, 'none']);
  await screen.write('old\n\x1b[1;31m漢\x1b[0;48;2;0;0;255me\u0301\x1b[m\nabcd\x1b[?25l');
  expect([0, 1, 2, 3, 4, -1, 0.5].map((x) => screen.cell(x, 0))).toEqual([
    { char: '漢', width: 2, style: { bold: true, color: 'ansi256(1)' } },
    expect.objectContaining({ char: '', width: 0 }),
    { char: 'e\u0301', width: 1, style: { backgroundColor: '#0000ff' } },
    blank,
    ...Array(3).fill(undefined),
  ]);
  expect(screen.cursor).toEqual({ x: 3, y: 1, visible: false });
  screen.scrollTo(1);
  expect([screen.cell(0, 0)?.char, screen.cursor.y]).toEqual(['o', 2]);
  const modes = [];
  for (const mode of ['9h', '1000h', '1002h', '1003h', '1003l']) {
    await screen.write(`\x1b[?${mode}`);
    modes.push(screen.mouseMode);
  }
  expect(modes).toEqual(['press', 'click', 'drag', 'move', 'none']);
});

describe('the selection props', () => {
  const range = (x: number, y: number, toX: number, toY: number): CellRange => ({
    start: { x, y },
    end: { x: toX, y: toY },
  });
  const marked = (app: TestApp, isMarked = (cell: { inverse: boolean; backgroundColor?: string }) => cell.inverse) =>
    [0, 1, 2]
      .map((y) => Array.from({ length: 12 }, (_, x) => (isMarked(app.cell(x, y)) ? app.cell(x, y).char : '')).join(''))
      .join('|');

  test.each([undefined, range(1, 0, 1, 1)])('a style replaces the inversion, with selection %j', async (selection) => {
    const { app, print } = await open({ selection, styles: { selection: { backgroundColor: 'blue' } } });
    await print('漢a\x1b[7mb\x1b[m\ncde');
    if (!selection) await app.drag({ x: 1, y: 0 }, { x: 1, y: 1 });
    expect(marked(app, ({ backgroundColor }) => backgroundColor === 'blue')).toBe('漢ab|cd|');
    expect(marked(app)).toBe('||');
  });

  test('one that the app holds on to stays, is copied once, and then lets Ctrl+C through', async () => {
    const changes: unknown[] = [];
    const onSelectionChange = (...change: unknown[]) => changes.push(change);
    const { app, print, sent } = await open({ selection: range(2, 2, 4, 1), onSelectionChange });
    await print(numbers(1, 3));
    expect(marked(app)).toBe('2|row|');
    await app.drag({ x: 0, y: 0 }, { x: 1, y: 0 });
    expect(marked(app)).toBe('2|row|');
    expect(changes).toEqual([
      [null, ''],
      [range(0, 1, 1, 1), 'ro'],
    ]);
    await app.press('ctrl+c');
    expect([app.clipboard(), sent()]).toEqual(['2\nrow', '']);
    await app.press('ctrl+c');
    expect([marked(app), sent()]).toEqual(['2|row|', '\x03']);
  });

  test('the app can alter it, and it stays on its text while a full history drops rows', async () => {
    const screen = new TerminalScreen({ scrollback: 1, convertEol: true });
    let kept: CellRange | null = null;
    function WholeRows() {
      const [selection, setSelection] = useState(kept);
      kept = selection;
      const widen = (to: CellRange | null) => setSelection(to && range(0, to.start.y, 11, to.end.y));
      return <Terminal screen={screen} selection={selection} onSelectionChange={widen} />;
    }
    const app = await renderTest(<WholeRows />, { columns: 12, rows: 3, alternateScreen: true });
    const print = async (text: string) => {
      await screen.write(text);
      await app.settle();
    };
    await print(numbers(1, 3));
    await app.drag({ x: 1, y: 1 }, { x: 2, y: 1 });
    expect([marked(app), app.clipboard(), kept]).toEqual(['|row 3|', 'row 3', range(0, 2, 11, 2)]);
    await print(numbers(4, 4));
    expect([marked(app), kept]).toEqual(['row 3||', range(0, 1, 11, 1)]);
    await print(numbers(5, 6));
    expect([marked(app), kept]).toEqual(['||', null]);
  });

  test('a drag that comes from outside reports the part that is in the terminal', async () => {
    const screen = new TerminalScreen({ convertEol: true });
    let last: unknown;
    const app = await renderTest(
      <>
        <Text>title</Text>
        <Terminal screen={screen} height={2} onSelectionChange={(selection) => (last = selection)} />
      </>,
      { columns: 12, rows: 3, alternateScreen: true },
    );
    await screen.write(numbers(1, 2));
    await app.settle();
    await app.drag('title', { x: 2, y: 1 });
    expect(last).toEqual(range(0, 1, 2, 1));
  });
});
