import type { ReactNode } from 'react';
import { useKeymap } from 'tessera-tui';
import { Button, formatKey, KeyHelp, KeyHints, TextInput } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const hints = [
  { keys: ['up', 'down'], label: 'move' },
  { keys: 'ctrl+s', label: '保存' },
  { keys: 'q', label: 'quit' },
];

test('it follows the focus, joins actions with one label, and leaves out those with none', async () => {
  function App(): ReactNode {
    const run = (): void => {};
    useKeymap({
      zoomIn: { keys: ['+', '='], label: 'zoom', run },
      zoomOut: { keys: '-', label: 'zoom', run },
      secret: { keys: 'x', run },
    });
    return (
      <>
        <KeyHints />
        <Button>Go</Button>
      </>
    );
  }
  const app = await renderTest(<App />);
  expect(app.lines()[0]).toBe('+/- zoom');
  await app.press('tab');
  expect(app.lines()[0]).toBe('Enter press  +/- zoom');
});

test('hints that do not fit are dropped whole, and return with the room', async () => {
  const app = await renderTest(<KeyHints hints={hints} />, { columns: 28, alternateScreen: true });
  expect(app.text()).toBe('↑/↓ move  Ctrl+S 保存');
  await app.resize(29, 3);
  expect(app.text()).toBe('↑/↓ move  Ctrl+S 保存  q quit');
  await app.resize(6, 3);
  expect(app.text()).toBe('↑/↓ m…');
});

test('it can fill more rows, and keep to the right', async () => {
  const app = await renderTest(<KeyHints hints={hints} maxRows={2} align="right" />, { columns: 22 });
  expect(app.text()).toBe(' ↑/↓ move  Ctrl+S 保存\n                q quit');
});

test('a click on a hint calls its onPress', async () => {
  const log: string[] = [];
  const app = await renderTest(
    <KeyHints hints={hints.map((hint) => ({ ...hint, onPress: () => log.push(hint.label) }))} />,
  );
  await app.click('quit');
  expect(log).toEqual(['quit']);
});

test.each([
  ['ctrl+shift+p', 'Ctrl+Shift+P'],
  ['g G', 'g G'],
  ['ctrl++', 'Ctrl++'],
  ['f5', 'F5'],
  [' ', 'Space'],
  ['1-9', '1-9'],
  ['constructor', 'constructor'],
])('the key "%s" is written %s', (key, written) => {
  expect(formatKey(key)).toBe(written);
});

test('a key that would be typed into the focused field is not offered', async () => {
  function App() {
    useKeymap({
      help: { keys: '?', label: 'help', run() {} },
      quit: { keys: ['q', 'ctrl+q'], label: 'quit', run() {} },
    });
    return (
      <>
        <KeyHints />
        <TextInput />
      </>
    );
  }
  const app = await renderTest(<App />);
  expect(app.lines()[0]).toBe('? help  q quit');
  await app.press('tab');
  expect(app.lines()[0]).toMatch(/^ctrl.q quit$/i);
});

test('the key for help comes last, and stays when others are dropped', async () => {
  function App() {
    useKeymap({ save: { keys: 's', label: 'save', run() {} }, quit: { keys: 'q', label: 'quit', run() {} } });
    return (
      <>
        <KeyHelp />
        <KeyHints />
      </>
    );
  }
  const app = await renderTest(<App />, { columns: 30, alternateScreen: true });
  expect(app.text()).toBe('s save  q quit  ? help');
  await app.resize(18, 3);
  expect(app.text()).toMatch(/^s save +\? help$/);
});

test('a hint that is switched off and on returns to its place', async () => {
  function App({ isActive }) {
    useKeymap({ undo: { keys: 'u', label: 'undo', run() {} } }, { isActive });
    useKeymap({ quit: { keys: 'q', label: 'quit', run() {} } });
    return <KeyHints />;
  }
  const app = await renderTest(<App isActive />);
  await app.rerender(<App isActive={false} />);
  expect(app.text()).toBe('q quit');
  await app.rerender(<App isActive />);
  expect(app.text()).toBe('u undo  q quit');
});
