import type { ReactNode } from 'react';
import { KeymapProvider, useActiveBindings, useCommand, useKeymap } from 'tessera-tui';
import { KeyHelp, List, MenuBar, Modal, Slider, TextInput } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { Stylesheet } from 'tessera-tui/theme';

const SCREEN = { columns: 70, rows: 70, alternateScreen: true };
const rowsOf = (app) =>
  app
    .lines()
    .map((line) => /│[ ›]*(.*?) *│/.exec(line)?.[1].replace(/ +/g, ' '))
    .filter(Boolean);

async function show(children, options = {}) {
  const [ran, active] = [[], { current: [] }];
  function App(): ReactNode {
    useKeymap({
      'file.saveAll': { keys: 'ctrl+s', run: () => ran.push('save') },
      'file.off': { keys: 'f4', label: 'never', enabled: false, run() {} },
      quit: { keys: ['q', 'j'], label: 'quit', run: () => ran.push('quit') },
    });
    useCommand({ id: 'zoom', label: 'Zoom in', category: 'View', key: '+', run: () => ran.push('zoom') });
    active.current = useActiveBindings();
    return (
      <>
        {children}
        <KeyHelp />
      </>
    );
  }
  const app = await renderTest(
    <KeymapProvider keymap={{ 'list.last': 'g e' }}>
      <App />
    </KeymapProvider>,
    { ...SCREEN, ...options },
  );
  return { app, ran, active };
}

test('it lists the keys that work, in groups, nearest to the focus first', async () => {
  const { app } = await show(<List items={['a', 'b']} autoFocus />);
  await app.press('?');
  expect(rowsOf(app).slice(1, -1)).toEqual([
    ...['List', 'Previous ↑ k', 'Next ↓ j', 'First Home g', 'Last g e', 'Page up PgUp', 'Page down PgDn'],
    ...['General', 'Show or hide this help ? F1', 'Quit q'],
    ...['File', 'Save all Ctrl+S', 'View', 'Zoom in +'],
  ]);
  await app.press('f1');
  expect(app.text()).not.toContain('Keys');
});

test.each([
  ['zoom', 'zoom'],
  ['ctrl+s', 'save'],
  ['file save', 'save'],
])('a search for "%s" finds its action, and Enter runs it', async (query, action) => {
  const { app, ran } = await show(<List items={['a']} autoFocus />);
  await app.press('?');
  await app.type(query);
  await app.press('enter');
  expect([ran, app.text().includes('Keys')]).toEqual([[action], false]);
});

test('in a text field ? is typed, and F1 lists every active binding, each of which has a label', async () => {
  const { app, active } = await show(<TextInput autoFocus />);
  await app.press('?');
  const before = active.current;
  expect(before.filter(({ label }) => !label).map(({ action }) => action)).toEqual(['file.saveAll']);
  await app.press('f1');
  expect(app.text()).toContain(`${before.length}/${before.length}`);
  expect(app.text()).not.toContain('Quit');
  await app.type('delete the line');
  await app.press('enter', 'x');
  expect(app.text()).toMatch(/^[^?]*x$/);
});

test('over a dialog or a menu, it lists their keys and not those that they silence', async () => {
  const dialog = await show(
    <Modal onClose={() => {}}>
      <Slider />
    </Modal>,
  );
  await dialog.app.press('?');
  expect(rowsOf(dialog.app)).toEqual(expect.arrayContaining(['Increase → l', 'Close Esc']));
  expect(dialog.app.text()).not.toContain('Quit');

  const { app } = await show(<MenuBar items={[{ label: 'File', submenu: ['A rather long item'] }]} />);
  await app.press('f10', 'f1');
  expect(rowsOf(app)).toContain('Next menu →');
  expect(app.text()).not.toContain('long item');
  await app.press('escape');
  expect(app.text()).toContain('› A rather long item');
});

test('inline it gets the rows that it needs, and gives them back', async () => {
  const { app } = await show(<List items={['a']} autoFocus />, { alternateScreen: false, rows: 14 });
  await app.press('?');
  expect(rowsOf(app)).toContain('Next ↓ j');
  await app.press('escape');
  expect(app.text()).toBe('› a');
});

test('it takes scrollTop, and a stylesheet finds its parts', async () => {
  const app = await renderTest(
    <Stylesheet css="KeyHelp::part(key) { color: #010203 }">
      <TextInput autoFocus />
      <KeyHelp scrollTop={4} />
    </Stylesheet>,
    { ...SCREEN, rows: 14 },
  );
  await app.press('f1');
  expect(rowsOf(app)[1]).toBe('Select right Shift+→');
  const { x, y } = app.find('Shift+→');
  expect(app.cell(x, y).color).toBe('#010203');
});
