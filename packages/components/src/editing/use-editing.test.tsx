import { Box, useClipboard } from 'tessera-tui';
import { TextArea, TextInput } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

async function after(text, keys) {
  const app = await renderTest(<TextInput autoFocus defaultValue={text} />, { columns: 60, rows: 1 });
  await app.press(...keys.split(' '));
  return app.text();
}

test.each([
  ['ctrl+w ctrl+w ctrl+y', 'one two three'],
  ['alt+b alt+backspace ctrl+k ctrl+y ctrl+y', 'one two threetwo three'],
  ['home alt+d alt+d end ctrl+y', ' threeone two'],
  ['ctrl+w ctrl+k ctrl+w ctrl+y', 'one two'],
  ['ctrl+w left ctrl+w ctrl+y', 'one two'],
  ['ctrl+w left ctrl+w ctrl+y alt+y', 'one three'],
  ['ctrl+w left ctrl+w ctrl+y alt+y alt+y', 'one two'],
  ['ctrl+w ctrl+y left alt+y', 'one two three'],
  ['alt+b ctrl+w ctrl+u ctrl+y', 'one two three'],
  ['alt+shift+left ctrl+x ctrl+w ctrl+v', 'one three'],
])('%s gives %j', async (keys, expected) => {
  expect(await after('one two three', keys)).toBe(expected);
});

test.each([
  ['今天天气很好', 'home alt+f |', '今天|天气很好'],
  ['我们去公园。', 'ctrl+w', '我们去'],
  ['私は学生です', 'alt+b | left alt+b |', '私は|学生|です'],
  ['新しいコーヒー', 'alt+backspace', '新しい'],
  ['使用React', 'ctrl+w', '使用'],
  ['abcабв12', 'alt+backspace', 'abc'],
  ['한국어text', 'home alt+d', 'text'],
  ['a b/c.d', 'ctrl+w', 'a'],
])('in %s, %s gives %s', async (text, keys, expected) => {
  expect(await after(text, keys)).toBe(expected);
});

test('Ctrl+V pastes what the app has copied anywhere', async () => {
  let clipboard;
  function Fields() {
    clipboard = useClipboard();
    return [<TextInput key="a" autoFocus defaultValue="moved" />, <TextArea key="b" />];
  }
  const app = await renderTest(<Fields />);
  await app.press('alt+a', 'ctrl+x', 'tab', 'ctrl+v');
  await clipboard.copy('!');
  await app.press('ctrl+v');
  expect(app.text()).toBe('\nmoved!');
});

test.each(['ctrl+u', 'ctrl+w', 'home ctrl+k', 'alt+a ctrl+x', 'alt+a ctrl+c backspace', 'ctrl+z'])(
  'masked text that went by %s does not come back',
  async (keys) => {
    const app = await renderTest(<TextInput autoFocus mask />);
    await app.type('secret');
    await app.press(...keys.split(' '));
    await app.rerender(<TextInput autoFocus />);
    await app.press('alt+z', 'ctrl+z', 'ctrl+y', 'alt+y', 'ctrl+v');
    expect(app.writes().join('') + app.clipboard()).not.toContain('secret');
  },
);

test.each([TextInput, TextArea])(
  'the selection survives a remount under the same id, with the same text',
  async (Field) => {
    const screen = (key, id, text) => (
      <Box key={key}>
        <Field id={id} autoFocus defaultValue={text} />
      </Box>
    );
    const app = await renderTest(screen(1, 'note', 'hello'));
    await app.press('left', 'shift+left', 'shift+left');
    await app.rerender(screen(2, 'note', 'hello'));
    await app.type('X');
    expect(app.text()).toBe('heXo');
    await app.rerender(screen(3, 'note', 'other'));
    await app.type('X');
    expect(app.text()).toBe('otherX');
  },
);

test('the ring holds the last ten kills', async () => {
  const kills = [...'abcdefghijk'].map((letter) => `${letter} ctrl+w`).join(' ');
  expect(await after('', `${kills} ctrl+y${' alt+y'.repeat(9)}`)).toBe('b');
  expect(await after('', `${kills} ctrl+y${' alt+y'.repeat(10)}`)).toBe('k');
});
