import { type ReactNode, useState } from 'react';
import { Box, Text, useInput } from 'tessera-tui';
import { Panel, TextArea, type TextAreaProps } from 'tessera-tui/components';
import { renderTest, type TestApp } from 'tessera-tui/testing';

const open = (props: TextAreaProps = {}, columns = 12): Promise<TestApp> =>
  renderTest(
    <>
      <TextArea autoFocus {...props} />
      <Text>--</Text>
    </>,
    { columns, rows: 8 },
  );

/** The rows above the rule, without the scrollbar, and with a bar where the cursor is. For narrow characters only. */
function shown(app: TestApp): string[] {
  const { x, y, visible } = app.cursor();
  const rows = app
    .lines()
    .slice(0, app.find('--').y)
    .map((row) => row.replace(/ *[│┃]$/, ''));
  return rows.map((row, at) => (visible && at === y ? `${row.padEnd(x).slice(0, x)}|${row.slice(x)}` : row));
}

const numbered = (count: number): string => Array.from({ length: count }, (_, index) => `line ${index}`).join('\n');

test('it wraps between words, grows to its limit, scrolls, and shrinks again', async () => {
  const app = await open({ maxRows: 3, placeholder: 'Say it' });
  expect(shown(app)).toEqual(['|Say it']);
  await app.type('the quick brown fox');
  expect(shown(app)).toEqual(['the quick', 'brown fox|']);
  await app.type('\njumps\nover');
  expect(app.lines().slice(0, 4)).toEqual(['brown fox  │', 'jumps      ┃', 'over       ┃', '--']);
  await app.press('ctrl+u', 'backspace', 'ctrl+u', 'backspace');
  expect(shown(app)).toEqual(['the quick', 'brown fox|']);
  await app.resize(30, 8);
  expect(shown(app)).toEqual(['the quick brown fox|']);
});

test('a space may end a full row, and the caret then starts the next', async () => {
  const app = await open({ defaultValue: 'abcdefghij' });
  expect(shown(app)).toEqual(['abcdefghij|']);
  await app.type(' ');
  expect(shown(app)).toEqual(['abcdefghij', '|']);
});

test('wide characters and tabs take their cells', async () => {
  const app = await open({ defaultValue: 'a漢字漢字漢字\r\nb\tc' });
  expect(app.lines().slice(0, 3)).toEqual(['a漢字漢字', '漢字', 'b   c']);
  await app.click(4, 0);
  expect(app.cursor()).toMatchObject({ x: 3, y: 0 });
  await app.press('down');
  expect(app.cursor()).toMatchObject({ x: 2, y: 1 });
});

test('Up and Down go by rows and keep their column, and go on at the ends', async () => {
  const heard: string[] = [];
  function Listener(): ReactNode {
    useInput((_, key) => heard.push(key.name));
    return null;
  }
  const app = await open({ defaultValue: 'the quick brown\nx\nlazy dog', prefix: <Listener /> }, 13);
  await app.press('down', 'up', 'up');
  expect(shown(app)).toEqual([' the quick', ' brown|', ' x', ' lazy dog']);
  await app.press('up', 'up');
  expect([shown(app)[0], heard]).toEqual([' the quic|k', ['down', 'up']]);
});

test('Enter submits, and Shift+Enter breaks the line', async () => {
  const heard: string[] = [];
  function Chat(): ReactNode {
    const [text, setText] = useState('');
    const send = (message: string): void => {
      heard.push(message);
      setText('');
    };
    return <TextArea autoFocus value={text} onChange={setText} onSubmit={send} />;
  }
  const app = await renderTest(<Chat />);
  await app.press('a', 'shift+enter', 'b', 'alt+enter', 'c', 'ctrl+j');
  await app.paste('d\ne');
  await app.press('enter', 'f');
  expect([heard, app.text()]).toEqual([['a\nb\nc\nd\ne'], 'f']);
});

test('without submitOnEnter, Ctrl+S submits what is valid', async () => {
  const heard: string[] = [];
  const validate = (text: string): string | undefined => (text.includes('\n') ? undefined : 'More');
  const app = await open({ submitOnEnter: false, validate, onSubmit: (text) => heard.push(text) });
  await app.press('a', 'ctrl+s');
  expect(shown(app)).toEqual(['a|', '✗ More']);
  await app.press('enter', 'ctrl+s');
  expect(heard).toEqual(['a\n']);
});

test('keys and the mouse select across lines', async () => {
  const app = await open({ defaultValue: 'one\n\ntwo\nthree' });
  await app.press('left', 'left', 'left', 'shift+up', 'shift+up', 'shift+up', 'ctrl+c');
  expect(app.clipboard()).toBe('e\n\ntwo\nth');
  expect([app.cell(1, 0), app.cell(2, 0), app.cell(0, 1), app.cell(2, 3)].map((cell) => cell.inverse)).toEqual([
    false,
    true,
    true,
    false,
  ]);
  await app.drag('ne', 'wo');
  await app.type('-');
  expect(shown(app)).toEqual(['o-|wo', 'three']);
});

test('the wheel and the scrollbar leave the caret, and a key returns to it', async () => {
  const app = await open({ defaultValue: numbered(50), maxRows: 3 });
  await app.wheel('line', -1);
  expect(shown(app)).toEqual(['line 45', 'line 46', 'line 47']);
  await app.drag({ x: 11, y: 1 }, { x: 11, y: 0 });
  expect(shown(app)).toEqual(['line 0', 'line 1', 'line 2']);
  await app.press('pageup', 'pageup');
  expect(shown(app)).toEqual(['line 45|', 'line 46', 'line 47']);
});

test('a drag past the bottom scrolls', async () => {
  const app = await open({ defaultValue: numbered(9), maxRows: 2, autoFocus: false });
  await app.drag({ x: 0, y: 1 }, { x: 4, y: 3 });
  await app.press('ctrl+c');
  expect([shown(app), app.clipboard()]).toEqual([['line 2', 'line| 3'], 'line 1\nline 2\nline']);
});

test('a box around it scrolls to the caret', async () => {
  const app = await renderTest(
    <Box height={2} overflow="scroll" flexDirection="column">
      <TextArea autoFocus />
    </Box>,
  );
  await app.type('a\nb\nc\n');
  expect([app.text(), app.cursor()]).toMatchObject(['c', { y: 1, visible: true }]);
  await app.press('ctrl+home');
  expect(app.text()).toBe('a\nb');
});

test('a height overrides the limits, both ways', async () => {
  const area = (height: number): ReactNode => (
    <Box flexDirection="column">
      <TextArea autoFocus defaultValue={numbered(20)} maxRows={3} height={height} />
      <Text>--</Text>
    </Box>
  );
  const app = await renderTest(area(4), { columns: 12 });
  expect(shown(app)).toEqual(['line 16', 'line 17', 'line 18', 'line 19|']);
  await app.rerender(area(2));
  expect(shown(app)).toEqual(['line 18', 'line 19|']);
});

test.each([' ', '\n'])('a megabyte divided by %j can be pasted, edited and undone', async (divider) => {
  const app = await open({ maxRows: 2 });
  await app.paste(`${`abcdefghi${divider}`.repeat(100_000)}end`);
  await app.type('!');
  expect(shown(app)).toEqual(['abcdefghi', 'end!|']);
  await app.press('ctrl+z', 'ctrl+z');
  expect(shown(app)).toEqual(['|']);
});

test('a mask hides where the words end', async () => {
  expect(shown(await open({ mask: '*', defaultValue: 'top secret text' }))).toEqual(['**********', '*****|']);
});

test('a screen reader hears its label and its text', async () => {
  const app = await renderTest(<TextArea aria-label="Notes" defaultValue={'one\ntwo'} />, {
    isScreenReaderEnabled: true,
  });
  expect(app.text()).toBe('textbox: (multiline) Notes: one\ntwo');
});

test.each([0, 1, 2])('it survives a size of %i, and limits that are no numbers', async (size) => {
  const heard: string[] = [];
  const limits = { minRows: Number.NaN, maxRows: -1, tabSize: 0 };
  const app = await open({
    ...limits,
    width: size,
    height: size,
    defaultValue: '漢\t字',
    onChange: (text) => heard.push(text),
  });
  await app.press('up', 'down', 'pageup', 'ctrl+end', 'a');
  expect(heard).toEqual(['漢\t字a']);
});

test('the wheel skips no row of a low area', async () => {
  const app = await open({ defaultValue: 'a\nb\nc\nd\ne\nf', maxRows: 2 });
  await app.press('ctrl+home');
  await app.wheel({ x: 2, y: 0 }, 1);
  expect(app.lines().slice(0, 2).join().match(/[a-f]/g)).toEqual(['b', 'c']);
});

test.each([{ maxRows: 50 }, { minRows: 50 }])('with %j, the caret stays in a window that is lower', async (rows) => {
  const app = await renderTest(
    <Panel title="Notes">
      <Box flexDirection="column">
        <Text>head</Text>
        <TextArea autoFocus {...rows} />
        <Text>foot</Text>
      </Box>
    </Panel>,
    { columns: 20, rows: 9, alternateScreen: true },
  );
  await app.paste(`${'a\n'.repeat(30)}last`);
  expect(app.cursor()).toMatchObject({ x: 6, y: app.find('last').y, visible: true });
  expect([app.find('head').y, app.find('foot').y]).toEqual([1, 7]);
});
