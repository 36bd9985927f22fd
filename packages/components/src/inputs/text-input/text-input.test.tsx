import { type ReactNode, useState } from 'react';
import { Box, useInput } from 'tessera-tui';
import { TextInput, type TextInputProps } from 'tessera-tui/components';
import { renderTest, type TestApp } from 'tessera-tui/testing';
import { defineTheme, Stylesheet, ThemeProvider } from 'tessera-tui/theme';

const FAMILY = '👨‍👩‍👧';

const open = (props: TextInputProps = {}, columns = 30): Promise<TestApp> =>
  renderTest(<TextInput autoFocus {...props} />, { columns, rows: 4 });

/** The first row, with a bar where the cursor is. For narrow characters only. */
function shown(app: TestApp): string {
  const { x } = app.cursor();
  const line = app.lines()[0].padEnd(x);
  return `${line.slice(0, x)}|${line.slice(x)}`;
}

const selected = (app: TestApp): string => [...app.lines()[0]].filter((_, x) => app.cell(x, 0).inverse).join('');

function Owner({ answer, start = '' }: { answer: (text: string, old: string) => string; start?: string }): ReactNode {
  const [value, setValue] = useState(start);
  return (
    <TextInput
      autoFocus
      value={value}
      onChange={(text) => setValue(answer(text, value))}
      onSubmit={() => setValue('')}
    />
  );
}

test('typing replaces the placeholder, and Enter submits', async () => {
  const heard: string[] = [];
  const app = await open({
    prefix: '>',
    placeholder: 'Name',
    onChange: (text) => heard.push(text),
    onSubmit: (text) => heard.push(`${text}!`),
  });
  expect(shown(app)).toBe('> |Name');
  await app.send('ab\r');
  expect(shown(app)).toBe('> ab|');
  await app.press('ctrl+z');
  expect(heard).toEqual(['a', 'ab', 'ab!', '']);
});

test.each([
  ['ctrl+a ctrl+f', 'o|ne two-three'],
  ['home ctrl+e ctrl+b', 'one two-thre|e'],
  ['alt+b', 'one two-|three'],
  ['ctrl+left ctrl+left', 'one |two-three'],
  ['home alt+f ctrl+right', 'one two|-three'],
  ['ctrl+u', '|'],
  ['alt+b ctrl+k', 'one two-|'],
  ['ctrl+w', 'one |'],
  ['alt+backspace', 'one two-|'],
  ['home ctrl+d delete', '|e two-three'],
  ['ctrl+h backspace', 'one two-thr|'],
  ['home alt+d', '| two-three'],
  ['home right ctrl+t', 'no|e two-three'],
  ['ctrl+w home ctrl+y', 'two-three|one'],
  ['left ctrl+u ctrl+z', 'one two-thre|e'],
  ['ctrl+w ctrl+z alt+z', 'one |'],
  ['shift+left shift+left x', 'one two-thrx|'],
  ['alt+a left', '|one two-three'],
])('%s', async (keys, expected) => {
  const app = await open({ defaultValue: 'one two-three' });
  await app.press(...keys.split(' '));
  expect(shown(app)).toBe(expected);
});

test('the keys that it has no use for go on', async () => {
  const heard: string[] = [];
  function App(): ReactNode {
    useInput((_, key) => heard.push(key.name));
    return <TextInput autoFocus />;
  }
  const app = await renderTest(<App />);
  await app.press('a', 'left', 'up', 'down', 'enter', 'escape', 'tab');
  expect(heard).toEqual(['up', 'down', 'enter', 'escape', 'tab']);
});

test('the caret steps over whole characters, and the cursor stands at it', async () => {
  const app = await open({ defaultValue: `漢${FAMILY}e\u0301🇫🇷` });
  const columns = [app.cursor().x];
  for (let step = 0; step < 4; step++) {
    await app.press('left');
    columns.push(app.cursor().x);
  }
  expect(columns).toEqual([7, 5, 4, 2, 0]);
  await app.press('right', 'delete');
  expect(app.text()).toBe('漢e\u0301🇫🇷');
});

test('a long text scrolls to the caret, and back as it shrinks', async () => {
  const app = await open({ defaultValue: 'abcdefghij' }, 6);
  expect(shown(app)).toBe('fghij|');
  await app.press('left', 'left');
  expect(shown(app)).toBe('fgh|ij');
  await app.press('ctrl+k');
  expect(shown(app)).toBe('defgh|');
  await app.press('home');
  expect(shown(app)).toBe('|abcdef');
});

test('a click in an input without the focus goes by what it showed', async () => {
  const app = await open({ defaultValue: 'abcdefghij', autoFocus: false }, 6);
  expect([app.text(), app.cursor().visible]).toEqual(['abcdef', false]);
  await app.click('c');
  expect(shown(app)).toBe('ab|cdef');
});

test('the mouse selects, and Ctrl+C and Ctrl+X copy', async () => {
  const app = await open({ defaultValue: 'one two three', prefix: '>' });
  await app.drag('ne', 'wo');
  expect(selected(app)).toBe('ne t');
  await app.press('ctrl+c');
  expect(app.clipboard()).toBe('ne t');
  await app.click('ee', { shift: true });
  expect(selected(app)).toBe('ne two thr');
  await app.doubleClick('wo');
  await app.press('ctrl+x');
  expect([shown(app), app.clipboard()]).toEqual(['> one | three', 'two']);
});

test('a paste is one line and one undo, and submits nothing', async () => {
  const heard: string[] = [];
  const app = await open({ onSubmit: (text) => heard.push(text) });
  await app.paste('a\nb\tc\n');
  expect([shown(app), heard]).toEqual(['a b c|', []]);
  await app.press('ctrl+z');
  expect(shown(app)).toBe('|');
});

test('controls in a value show as symbols', async () => {
  expect(shown(await open({ value: 'a\x1b[31mb\nc' }))).toBe('a␛[31mb c|');
});

test('a megabyte can be pasted and edited', async () => {
  const app = await open({}, 8);
  await app.paste(`start${'x'.repeat(1_000_000)}end`);
  await app.type('!');
  expect(shown(app)).toBe('xxxend!|');
  await app.press('home');
  expect(shown(app)).toBe('|startxxx');
});

test.each([false, true])(
  'a masked text is never written or copied (screen reader: %s)',
  async (isScreenReaderEnabled) => {
    const app = await renderTest(<TextInput autoFocus mask aria-label="Key" />, { isScreenReaderEnabled });
    await app.type('ξψ 漢');
    await app.press('alt+a', 'ctrl+c', 'ctrl+x', 'ctrl+y');
    expect(app.text()).toContain(isScreenReaderEnabled ? 'textbox: Key: hidden text' : '••••');
    expect(app.writes().join('')).not.toMatch(/ξ|ψ|漢|\]52;/);
  },
);

test('a masked text does not give away its words', async () => {
  const app = await open({ mask: '*', defaultValue: 'ab cd' });
  await app.press('alt+b');
  expect(shown(app)).toBe('|*****');
  await app.doubleClick(1, 0);
  expect(selected(app)).toBe('*****');
});

test('the first complaint shows, and holds the submit back', async () => {
  const heard: string[] = [];
  const validate = [(text: string) => (text ? undefined : 'Needed'), (text: string) => (text[1] ? undefined : 'Short')];
  const app = await open({ validate, borderStyle: 'round', onSubmit: (text) => heard.push(text) }, 20);
  expect(app.lines()[1]).toBe('│                  │');
  await app.press('enter');
  expect(app.lines()[1]).toMatch(/✗ Nee/);
  expect(app.cell(0, 0).color).toBe('red');
  await app.type('a\n');
  expect(app.lines()[1]).toMatch(/a +✗ Sh/);
  await app.type('b\n');
  expect([app.lines()[1], heard]).toEqual(['│ ab               │', ['ab']]);
});

test('maxLength, filter, readOnly and disabled limit the edits', async () => {
  const limited = await open({ maxLength: 4, filter: (text) => text.replaceAll('x', '') });
  await limited.paste(`axb${FAMILY}`);
  await limited.type('cde');
  expect(limited.text()).toBe('abcd');
  for (const props of [{ readOnly: true }, { disabled: true }]) {
    const app = await open({ defaultValue: 'ab', ...props });
    await app.click('b');
    await app.press('x', 'backspace');
    await app.paste('y');
    expect(app.text()).toBe('ab');
  }
});

test('an edit that the owner refuses leaves no trace', async () => {
  const app = await renderTest(<Owner start="14" answer={(text, old) => (/^\d*$/.test(text) ? text : old)} />);
  await app.press('left');
  await app.send('2ξ3ξ');
  expect(shown(app)).toBe('123|4');
  expect(app.writes().join('')).not.toContain('ξ');
  await app.press('ctrl+z');
  expect(shown(app)).toBe('12|4');
});

test('an edit that the owner rewrites keeps the caret, and is undone whole', async () => {
  const app = await renderTest(<Owner start="AZ" answer={(text) => text.toUpperCase()} />);
  await app.press('left');
  await app.type('bß');
  expect(shown(app)).toBe('ABSS|Z');
  await app.press('ctrl+z');
  expect(shown(app)).toBe('A|Z');
  await app.press('alt+z');
  expect(shown(app)).toBe('ABSS|Z');
});

test('a value from outside starts afresh, and one that comes late keeps the caret', async () => {
  const input = (value: string): ReactNode => <TextInput autoFocus value={value} onChange={() => {}} />;
  const app = await renderTest(input('ac'));
  await app.press('left', 'b');
  await app.rerender(input('abc'));
  expect(shown(app)).toBe('ab|c');
  await app.rerender(input('other'));
  expect(shown(app)).toBe('other|');
});

test('it has a width of its own in a row, and its parts can be styled', async () => {
  const app = await renderTest(
    <Stylesheet css="TextInput::part(selection) { color: red }">
      <Box>
        <TextInput autoFocus defaultValue="12" suffix="px" />
      </Box>
    </Stylesheet>,
  );
  await app.press('shift+left');
  expect([app.text(), app.cell(1, 0).color]).toEqual([`${'12'.padEnd(20)} px`, 'red']);
});

test.each([0, 1])('it survives a width of %i', async (width) => {
  const app = await open({ width, defaultValue: '漢字' });
  await app.press('left', 'home', 'end', 'a');
  await app.rerender(<TextInput autoFocus />);
  expect(app.text()).toBe('漢字a');
});

test('the cursor follows the width that the app gives to ambiguous characters', async () => {
  const app = await renderTest(<TextInput autoFocus defaultValue="α" />, { ambiguousWidth: 2 });
  expect(app.cursor()).toMatchObject({ x: 2, y: 0 });
});

test("the caret has its shape and colour while focused, and is the terminal's again after that and after exit", async () => {
  const app = await renderTest(
    <>
      <TextInput autoFocus cursorShape="bar" cursorColor="#ff8000" />
      <TextInput />
    </>,
  );
  const sent = (): string[] =>
    app
      .writes()
      .join('')
      .split('\x1b')
      .flatMap((each) => each.match(/^(\[\d q|\]12;#\w+|\]112)/)?.[0] ?? []);
  const [on, off] = [
    ['[6 q', ']12;#ff8000'],
    ['[0 q', ']112'],
  ];
  expect(sent()).toEqual(on);
  await app.press('tab');
  expect(sent()).toEqual([...on, ...off]);
  await app.press('tab');
  await app.unmount();
  expect(sent()).toEqual([...on, ...off, ...on, ...off]);
});

test("the caret's colour may be a token", async () => {
  const app = await renderTest(
    <ThemeProvider theme={defineTheme({ tokens: { error: '#123456' } })}>
      <TextInput autoFocus cursorColor="error" />
    </ThemeProvider>,
  );
  expect(app.writes().join('')).toContain('\x1b]12;#123456\x07');
});
