import { type ReactNode, useState } from 'react';
import { Box, KeymapProvider, Text, useCommand, useKeymap } from 'tessera-tui';
import { ContextMenu, MenuBar, type MenuBarItem, type MenuItem, TextInput } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const SCREEN = { columns: 50, rows: 10, alternateScreen: true };
const MENUS: MenuBarItem[] = [
  {
    label: 'File',
    submenu: ['New', { label: 'Recent', submenu: ['a.md', { label: 'Older', submenu: ['z.md'] }] }, 'Quit'],
  },
  { label: 'Tools', submenu: ['Lint'], disabled: true },
  { label: 'Help', keys: 'alt+h', submenu: ['About'] },
];
const labelOf = (item) => item?.label ?? item;

async function open(props = {}, screen = {}) {
  const [chosen, highlights] = [[], []];
  const bar = (more = {}) => (
    <Box flexDirection="column">
      <MenuBar
        items={MENUS}
        onActivate={(item, index) => chosen.push([labelOf(item), index])}
        onHighlight={(item) => highlights.push(labelOf(item))}
        {...props}
        {...more}
      />
      <TextInput autoFocus />
    </Box>
  );
  return { app: await renderTest(bar(), { ...SCREEN, ...screen }), chosen, highlights, bar };
}

test('a submenu opens beside its item, and a choice closes all and gives the focus back', async () => {
  const { app, chosen, highlights } = await open();
  await app.press('f10', 'down', 'right');
  expect(app.lines().slice(0, 6)).toEqual([
    '▌File  Tools  Help',
    '╭──────────────╮',
    '│  New         │╭─────────────╮',
    '│› Recent    ▸ ││› a.md       │',
    '│  Quit        ││  Older    ▸ │',
    '╰──────────────╯╰─────────────╯',
  ]);
  await app.press('left', 'enter', 'o', 'enter', 'escape', 'right', 'enter', 'x');
  expect(chosen).toEqual([['z.md', 0]]);
  expect(highlights).toEqual(['New', 'Recent', 'a.md', 'Recent', 'a.md', 'Older', 'z.md', 'Older', 'z.md', undefined]);
  expect(app.text()).toMatch(/^ File {2}Tools {2}Help\n.*x$/);
});

test('keys that come in one read each find the menu that the last has opened', async () => {
  const { app, chosen } = await open();
  await app.send('\x1b[21~\x1b[B\x1b[C\x1b[B\x1b[C\x1b[D\x1b[A\r\x1b[21~\x1b[C\rok');
  expect([chosen.map(([label]) => label), app.lines()[1]]).toEqual([['a.md', 'About'], expect.stringContaining('ok')]);
});

test('Left and Right go round the menus that are enabled, and the keys that open one also close it', async () => {
  const { app } = await open();
  const titles = [];
  for (const key of ['f10', 'right', 'right', 'left', 'alt+h', 'alt+h', 'f10']) {
    await app.press(key);
    titles.push(/▌(\w+)/.exec(app.lines()[0])?.[1]);
  }
  expect(titles).toEqual(['File', 'Help', 'File', 'Help', undefined, 'Help', undefined]);
});

test('the pointer goes from title to title, and may cross other items on its way to a submenu', async () => {
  const { app, chosen } = await open();
  await app.click('Help');
  await app.mouseMove(app.find('File'));
  await app.click('File');
  await app.mouseMove(app.find('Recent'));
  await app.mouseMove(app.find('Quit'));
  await app.mouseMove(app.find('a.md'));
  await app.advance(1000);
  expect(app.text()).toContain('› a.md');
  await app.mouseMove(app.find('Quit'));
  await app.advance(1000);
  expect(app.text()).not.toContain('a.md');
  await app.press('enter');
  for (const text of ['File', 'Recent', 'Older', 'z.md', 'File', 'Recent', 'New']) await app.click(text);
  expect(chosen.map(([label]) => label)).toEqual(['Quit', 'z.md', 'New']);
  await app.click('File');
  await app.click('File');
  expect(app.text()).not.toContain('New');
});

test('a submenu stays with its item as the items change, and closes when that goes', async () => {
  const { app, bar, chosen } = await open();
  const [, recent] = MENUS[0].submenu;
  await app.press('f10', 'down', 'right');
  await app.rerender(bar({ items: [{ label: 'File', submenu: ['One', 'Two', { ...recent }] }] }));
  expect(app.find('a.md').y).toBe(app.find('Recent').y);
  await app.rerender(bar({ items: [{ label: 'File', submenu: ['One', 'Two', { label: 'Other', submenu: ['b'] }] }] }));
  await app.press('up', 'enter');
  expect(chosen).toEqual([['Two', 1]]);
});

test('without room on the right, a submenu opens on the left', async () => {
  const { app } = await open({ marginLeft: 30 });
  await app.press('f10', 'down', 'right');
  expect(app.lines()[3]).toMatch(/a\.md +││› Recent/);
});

test('a screen reader hears the roles and states, and no marks', async () => {
  const submenu = [
    { label: 'Wrap', checked: true },
    { label: 'Dark', radio: true },
  ];
  const { app } = await open({ items: [{ label: 'View', submenu }] }, { isScreenReaderEnabled: true });
  await app.press('f10');
  expect(app.text()).toMatch(/menuitemcheckbox: \(checked, selected\) Wrap\nmenuitemradio: Dark/);
});

describe.each(['MenuBar', 'ContextMenu'])('%s', (kind) => {
  const key = kind === 'MenuBar' ? 'f10' : 'shift+f10';
  const Menu = ({ items, children = <Box autoFocus /> }): ReactNode =>
    kind === 'MenuBar' ? (
      <>
        <MenuBar items={[{ label: 'Menu', submenu: items }]} />
        {children}
      </>
    ) : (
      <ContextMenu items={items}>{children}</ContextMenu>
    );

  test('Space toggles a checked or radio item and stays, and Enter closes', async () => {
    function App(): ReactNode {
      const [wraps, setWraps] = useState(true);
      const [size, setSize] = useState('Small');
      const sizes = ['Small', 'Large'].map((label) => ({
        label,
        radio: true,
        checked: label === size,
        onChoose: () => setSize(label),
      }));
      return (
        <Menu items={[{ label: 'Wrap', checked: wraps, onChoose: setWraps }, { kind: 'spacer' }, ...sizes]}>
          <Box autoFocus>
            <Text>{`${wraps} ${size}`}</Text>
          </Box>
        </Menu>
      );
    }
    const app = await renderTest(<App />, SCREEN);
    await app.press(key);
    expect(app.text()).toMatch(/› ✓ Wrap.*───.* {2}● Small.* {2}○ Large/s);
    await app.press('space', 'end', 'space');
    expect(app.text()).toMatch(/│ {4}Wrap.* {2}○ Small.*› ● Large/s);
    await app.press('home', 'enter');
    expect(app.text()).toMatch(/true Large$/);
  });

  test('an item shows the key that its action has now, and runs it where the focus was', async () => {
    const ran = [];
    const items: MenuItem[] = ['save', 'print', 'off', 'missing', 'quit', 'edit.undo'].map((keyAction) => ({
      keyAction,
    }));
    function App(): ReactNode {
      const action = (keys, label, enabled = true) => ({ keys, label, enabled, run: () => ran.push(label) });
      useKeymap({
        save: action('ctrl+s', 'Save'),
        off: action('f4', 'Off', false),
        quit: action(['q', 'ctrl+q'], 'Quit'),
      });
      useCommand({ id: 'print', label: 'Print', key: 'f5', run: () => ran.push('Print') });
      return (
        <Menu items={items}>
          <TextInput autoFocus />
        </Menu>
      );
    }
    const keymap = { save: 'ctrl+alt+shift+f12', print: null };
    const app = await renderTest(
      <KeymapProvider keymap={keymap}>
        <App />
      </KeymapProvider>,
      SCREEN,
    );
    await app.press('w', key);
    expect(
      app
        .text()
        .match(/(?<=│[› ] )\w.*?(?= *│)/g)
        .map((row) => row.replace(/ +/, ' ')),
    ).toEqual(['Save Ctrl+Alt+Shift+F12', 'Print', 'Off F4', 'missing', 'Quit Ctrl+Q', 'undo Ctrl+Z']);
    await app.press('enter', key, 'down', 'enter', key, 'down', 'down', 'enter');
    expect([ran, app.text().includes('w')]).toEqual([['Save', 'Print', 'Quit'], true]);
    await app.press(key, 'end', 'enter');
    expect(app.text()).not.toContain('w');
  });
});
