import { Box, useFocusManager, useInput } from 'tessera-tui';
import { TextInput } from 'tessera-tui/components';
import { createEditorBuffer, Editor, type EditorBuffer, type EditorProps } from 'tessera-tui/documents';
import { renderTest, type TestApp } from 'tessera-tui/testing';

async function edit(
  text: string,
  props: Partial<EditorProps> = {},
  columns = 24,
  rows = 4,
): Promise<[TestApp, EditorBuffer]> {
  const buffer = createEditorBuffer(text);
  const editor = <Editor buffer={buffer} autoFocus flexGrow={1} {...props} />;
  return [await renderTest(editor, { columns, rows, alternateScreen: true }), buffer];
}
const numbered = (count: number): string => Array.from({ length: count }, (_, line) => `line ${line + 1}`).join('\n');

test('lines are numbered, and wrap', async () => {
  const [app] = await edit('one two three four five\r\n漢字');
  await app.press('ctrl+end');
  expect(app.lines()).toEqual([' 1  one two three four', '    five', ' 2  漢字', '']);
  expect(app.cursor()).toMatchObject({ x: 8, y: 2 });
});

test('without softWrap the text scrolls sideways, for the caret, the wheel and a click', async () => {
  const [app, buffer] = await edit('abcdefghijklmnopqrstuvwxyz\n0123456789', { softWrap: false }, 15, 2);
  expect(app.lines()).toEqual([' 1  abcdefghij', ' 2  0123456789']);
  await app.wheel('c', 1, { shift: true });
  expect(app.lines()).toEqual([' 1  defghijklm', ' 2  3456789']);
  await app.press('end');
  expect(app.lines()).toEqual([' 1  vwxyz', ' 2']);
  await app.click('z');
  expect(buffer.caret).toEqual({ line: 0, column: 25 });
});

test.each([true, false])('a line of a megabyte is edited at its end, with softWrap %s', async (softWrap) => {
  const [app] = await edit(`${'漢\tb '.repeat(250_000)}end`, { softWrap });
  await app.press('end');
  await app.type('!');
  const { x, y } = app.find('end!');
  expect(app.cursor()).toMatchObject({ x: x + 4, y });
});

test('the text, the history and the scrolling survive a remount, and follow a change of buffer', async () => {
  const [app, buffer] = await edit(numbered(50));
  await app.press('pagedown', 'pagedown', 'x', 'up');
  const before = app.lines();
  await app.rerender(<Editor key="again" buffer={buffer} autoFocus flexGrow={1} />);
  expect(app.lines()).toEqual(before);
  await app.rerender(<Editor key="again" buffer={createEditorBuffer(numbered(9))} autoFocus flexGrow={1} />);
  expect(app.lines()[0]).toMatch(/^ 1 {2}line 1/);
  await app.rerender(<Editor key="again" buffer={buffer} autoFocus flexGrow={1} />);
  expect([app.lines(), buffer.isModified]).toEqual([before, true]);
  await app.press('ctrl+z');
  expect(buffer.isModified).toBe(false);
});

test('a drag selects, and Ctrl+X cuts', async () => {
  const [app, buffer] = await edit('one two\nthree');
  await app.drag('two', 'ree');
  await app.press('ctrl+x');
  expect([app.clipboard(), buffer.text]).toEqual(['two\nth', 'one ree']);
});

test('Enter keeps the indent and opens brackets, and Tab shifts lines', async () => {
  const [app, buffer] = await edit('\tif {}');
  await app.press('end', 'left');
  await app.type('\na\nb');
  expect(buffer.text).toBe('\tif {\n\t\ta\n\t\tb\n\t}');
  await app.press('shift+up', 'shift+tab', 'shift+tab', 'tab');
  expect(buffer.text).toBe('\tif {\n\ta\n\tb\n\t}');
});

test('after Escape, Tab moves the focus', async () => {
  const buffer = createEditorBuffer();
  const app = await renderTest(
    <Box flexDirection="column">
      <Editor buffer={buffer} autoFocus />
      <TextInput />
    </Box>,
  );
  await app.press('tab', 'a', 'escape', 'tab', 'b');
  expect(app.text()).toBe(' 1    a\nb');
});

test('lists continue, nest, end and keep their numbers', async () => {
  const [app, buffer] = await edit('1. a\n2. b', { smartLists: true });
  await app.press('end', 'enter', 'x');
  expect(buffer.text).toBe('1. a\n2. x\n3. b');
  await app.press('tab', 'enter');
  expect(buffer.text).toBe('1. a\n   1. x\n   2. \n2. b');
  await app.press('enter');
  expect(buffer.text).toBe('1. a\n   1. x\n2. \n3. b');
  await app.press('ctrl+u', 'backspace');
  expect(buffer.text).toBe('1. a\n   1. x\n2. b');
  await app.press('ctrl+z');
  expect(buffer.text).toBe('1. a\n   1. x\n\n3. b');
});

test.each([
  ['- [x] done', '- [x] done\n- [ ] '],
  ['> said', '> said\n> '],
  ['- a\n- ', '- a\n'],
  ['* * *', '* * *\n'],
  ['```\n- a', '```\n- a\n'],
])('Enter after %j gives %j', async (before, after) => {
  const [app, buffer] = await edit(before, { smartLists: true });
  await app.press('ctrl+end', 'enter');
  expect(buffer.text).toBe(after);
});

test('find steps through the matches, and Escape goes back to the text', async () => {
  const [app, buffer] = await edit('a.b axb\nA.B');
  await app.press('ctrl+f');
  await app.type('a.b\n');
  expect(app.lines()).toEqual([' 1  a.b axb', ' 2  A.B', '', 'Find a.b          2 of 2']);
  expect([app.cell(4, 0).underline, app.cell(4, 1).inverse].map(Boolean)).toEqual([true, true]);
  await app.press('ctrl+x', 'escape', 'z');
  expect([buffer.text, app.lines()[3]]).toEqual(['a.b axb\nz', '']);
});

test('replace takes one match or all, and one undo takes all back', async () => {
  const [app, buffer] = await edit('a a\na');
  await app.press('ctrl+r', 'a', 'tab');
  await app.type('$&a\n');
  expect(buffer.text).toBe('$&a a\na');
  await app.press('alt+enter');
  expect(buffer.text).toBe('$&$&a $&a\n$&a');
  await app.press('escape', 'ctrl+z');
  expect(buffer.text).toBe('$&a a\na');
});

test("participants' carets move with the text, and their edits leave the caret by its text", async () => {
  const [app, buffer] = await edit('one\ntwo');
  buffer.setParticipant('ada', { name: 'Ada', color: 'red', caret: { line: 1, column: 1 } });
  await app.press('enter');
  buffer.applyEdit({ start: { line: 0, column: 0 }, end: { line: 0, column: 0 } }, 'new\n');
  await app.settle();
  expect(app.lines()).toEqual([' 1  new', ' 2', ' 3  one', ' 4  two            Ada']);
  expect([app.cell(5, 3).inverse, app.cursor().y]).toEqual([true, 2]);
});

test('an edit recolours the lines after it, and colours come far down a long text', async () => {
  const [app] = await edit('let a\n'.repeat(20_000), { language: 'js' });
  const colorAt = (x: number, y: number): string => JSON.stringify(app.cell(x, y).color);
  const isColored = (): boolean => colorAt(7, 1) !== colorAt(11, 1);
  await app.waitFor(isColored, 20_000);
  await app.type('/*');
  await app.waitFor(() => !isColored());
  await app.press('ctrl+z', 'ctrl+end');
  await app.waitFor(isColored);
}, 30_000);

test('read-only text stays, controls show as symbols, and no size is too small', async () => {
  const [app, buffer] = await edit('a\x1b[2Jb', { readOnly: true, tabSize: Number.NaN });
  await app.press('x', 'enter', 'delete', 'ctrl+r');
  expect([app.text(), buffer.isModified]).toEqual([' 1  a␛[2Jb', false]);
  await app.resize(1, 1);
  await app.press('down', 'end', 'ctrl+f', 'a');
});

test('editors can share a buffer, and both show a new text', async () => {
  const buffer = createEditorBuffer('a');
  const app = await renderTest(
    <Box flexDirection="column">
      <Editor buffer={buffer} autoFocus />
      <Editor buffer={buffer} lineNumbers={false} />
    </Box>,
  );
  await app.type('b');
  expect(app.text()).toBe(' 1  ba\nba');
  buffer.reset('c\r\nd');
  await app.settle();
  expect([app.text(), buffer.isModified, buffer.canUndo]).toEqual([' 1  c\n 2  d\nc\nd', false, false]);
});

test.each([
  ['2024. A year|', 'enter', '2024. A year\n'],
  ['1999. a|\n2000. b', 'enter', '1999. a\n\n2000. b'],
  ['It came to\n42. Then|', 'enter', 'It came to\n42. Then\n'],
  ['1. a|\n2. b\n\n2024. A year', 'enter', '1. a\n2. \n3. b\n\n2024. A year'],
  ['1. a\n|\n\n476. Rome', 'delete', '1. a\n\n476. Rome'],
  ['1. a|\n1. b\n1. c', 'enter', '1. a\n1. \n1. b\n1. c'],
  ['1. a\n5. b|\n6. c\n1) d', 'enter', '1. a\n5. b\n6. \n7. c\n1) d'],
  ['01. a|\n02. b', 'enter', '01. a\n02. \n03. b'],
  ['998. a|\n999. b\n1000. c', 'enter', '998. a\n999. \n1000. b\n1001. c'],
])('only real lists are numbered: in %j, %s gives %j', async (before, key, after) => {
  const [app, buffer] = await edit(before.replace('|', ''), { smartLists: true });
  await app.press(...Array(before.indexOf('|')).fill('right'), key);
  expect(buffer.text).toBe(after);
});

test('a closing bracket goes back to the indent of the line that opened it', async () => {
  const [app, buffer] = await edit('');
  await app.type('if (a) {\nf([\n"]",\n]);\n}');
  expect(buffer.text).toBe('if (a) {\n  f([\n    "]",\n  ]);\n}');
  await app.press('ctrl+z');
  expect(buffer.lines.at(-1)).toBe('  ');
});

test('code in a Markdown fence is highlighted in its own language', async () => {
  const [app] = await edit('```json\n[12, /*\n```\n34', { language: 'markdown' });
  const colorOf = (text: string) => app.cell(app.find(text).x, app.find(text).y).color;
  await app.waitFor(() => colorOf('12') !== colorOf('[') && colorOf('12') !== colorOf('/*'), 40_000);
  expect(colorOf('34')).toBeUndefined();
});

test('a search whose capitals find nothing ignores them, but not because the last match was replaced', async () => {
  const buffer = createEditorBuffer('Foo foo');
  const app = await renderTest(<Editor buffer={buffer} autoFocus />);
  await app.press('ctrl+r');
  await app.type('FOO');
  expect(app.text()).toContain('1 of 2');
  await app.type('\x7f\x7foo\tx\n\n');
  expect(buffer.text).toBe('x foo');
});

describe('editors that share a buffer', () => {
  const panes = (buffer: EditorBuffer, owns: boolean[]) => (
    <Box flexDirection="column">
      {owns.map((ownCaret, index) => (
        <Editor
          key={String(index)}
          id={`pane${index}`}
          {...{ buffer, ownCaret }}
          autoFocus={index === 0}
          lineNumbers={false}
          height={2}
        />
      ))}
      <Focuser />
    </Box>
  );
  function Focuser() {
    const { focus } = useFocusManager();
    useInput((input, key) => key.meta && focus(`pane${input}`));
    return null;
  }

  test.each([[[true, true]], [[false, true]], [[true, false]]])('keep a caret each with ownCaret %j', async (owns) => {
    const buffer = createEditorBuffer('one\ntwo');
    const app = await renderTest(panes(buffer, owns), { columns: 20, rows: 4, alternateScreen: true });
    await app.press('down', 'shift+end');
    await app.click(0, 2);
    await app.type('zero');
    await app.press('enter');
    expect(buffer.caret).toEqual({ line: 1, column: 0 });
    await app.press('alt+0');
    expect(buffer.read()).toBe('two');
    await app.type('2');
    await app.press('alt+1');
    await app.type('>');
    expect(buffer.text).toBe('zero\n>one\n2');
    buffer.reset('other\ntext');
    await app.press('alt+0');
    await app.type('!');
    expect(buffer.text).toBe('!other\ntext');
  });

  test('share the caret unless they ask', async () => {
    const buffer = createEditorBuffer('one\ntwo');
    const app = await renderTest(panes(buffer, [false, false, true]), { columns: 20, rows: 6 });
    await app.press('down', 'alt+2', 'end', 'alt+1');
    await app.type('>');
    expect(buffer.text).toBe('one\n>two');
  });
});

test('in Markdown, @title and @tags lines stand out, but not in fenced code', async () => {
  const text = '@title: A *b*\n@tags: x y,漢 , z\n~~~\n@tags: x\n~~~\n@tags: x';
  const [app] = await edit(
    text,
    { language: 'md', lineNumbers: false, styles: { tag: { strikethrough: true } } },
    24,
    6,
  );
  const marked = (y: number, attribute: 'bold' | 'strikethrough') =>
    Array.from({ length: 20 }, (_, x) => (app.cell(x, y)[attribute] ? app.cell(x, y).char : '.')).join('');
  expect(marked(0, 'bold')).toBe('........A.*b*.......');
  expect([1, 3, 5].map((y) => marked(y, 'strikethrough'))).toEqual([
    '.......x y.漢...z...',
    '.'.repeat(20),
    '.......x............',
  ]);
});
