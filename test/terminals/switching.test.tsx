// Moving a running app between the inline and the alternate screen.
import { useState } from 'react';
import {
  Box,
  Canvas,
  Portal,
  renderToString,
  Static,
  Text,
  useApp,
  useScreen,
  useStdout,
  useTerminalGraphics,
  useTextSelection,
} from 'tessera-tui';
import { TextInput } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const numbered = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix} ${index}`);
const history = (app) => [...app.scrollback(), ...app.lines()].join('\n').trimEnd().split('\n');

async function start(children, options = {}) {
  const hooks = {};
  function App({ children }) {
    const [done, setDone] = useState([]);
    Object.assign(hooks, useScreen(), useApp(), useStdout(), useTextSelection(), { setDone });
    return (
      <>
        <Static items={done}>{(item, index) => <Text key={index}>{item}</Text>}</Static>
        {children}
      </>
    );
  }
  const app = await renderTest(<App>{children}</App>, { columns: 20, rows: 6, before: 'shell\n', ...options });
  const after = (work) => {
    work();
    return app.settle();
  };
  return {
    app,
    hooks,
    go: (screen) => after(() => hooks.setScreen(screen)),
    finish: (...items) => after(() => hooks.setDone((done) => [...done, ...items])),
    show: (next) => app.rerender(<App>{next}</App>),
  };
}

test('state, focus and the caret stay, and the root takes the height of each screen', async () => {
  const { app, go } = await start(
    <>
      <Box flexGrow={1} />
      <TextInput autoFocus />
      <Portal>
        <Text position="absolute" right={0} bottom={0}>
          !
        </Text>
      </Portal>
    </>,
  );
  await app.type('ac');
  await app.press('left');
  const { x } = app.cursor();
  await go('alternate');
  expect([app.cursor(), app.find('!').y, app.find('ac').y]).toEqual([{ x, y: 5, visible: true }, 5, 5]);
  await app.type('b');
  await go('inline');
  expect(history(app)).toEqual(['shell', expect.stringMatching(/abc +!$/)]);
  expect(app.cursor()).toEqual({ x: x + 1, y: 1, visible: true });
});

test.each([false, true])('output reaches the scrollback once and in order (alternateScreen: %s)', async (starts) => {
  const { app, hooks, go, finish } = await start(<Text>live</Text>, { alternateScreen: starts });
  await finish('one');
  await go('alternate');
  await finish('two');
  hooks.write('printed\n');
  await finish('three');
  expect(history(app)).toEqual(['live']);
  for (const screen of ['inline', 'alternate', 'inline']) await go(screen);
  expect(history(app)).toEqual(['shell', 'one', 'two', 'printed', 'three', 'live']);
  await go('alternate');
  await finish('four');
  await app.unmount();
  expect(history(app)).toEqual(['shell', 'one', 'two', 'printed', 'three', 'four']);
});

test('rows that had scrolled off are not written again when they finish on the alternate screen', async () => {
  const rows = numbered('row', 10);
  const { app, go, finish, show } = await start(<Text>{rows.join('\n')}</Text>);
  await go('alternate');
  await finish(rows.join('\n'));
  await show(<Text>live</Text>);
  await go('inline');
  expect(history(app)).toEqual(['shell', ...rows, 'live']);
});

test('finished output is never dropped, however much of it waits', async () => {
  const { app, hooks, go, finish } = await start(<Text>live</Text>, { alternateScreen: true });
  await finish('first');
  hooks.write(`${'\x1b[m'.repeat(400_000)}printed\n`);
  await finish('last');
  expect(history(app)).toEqual(['live']);
  await go('inline');
  expect(history(app)).toEqual(['shell', 'first', 'printed', 'last', 'live']);
});

test('the mouse, the selection and the keyboard flags belong to their screen', async () => {
  const { app, hooks, go } = await start(<TextInput autoFocus />, { mouse: 'auto' });
  const modes = () =>
    app
      .writes()
      .join('')
      .match(/(?<=\x1b\[)(\?1049[hl]|\?1002[hl]|>5u|<u)/g);
  await go('alternate');
  await app.drag({ x: 0, y: 3 }, { x: 5, y: 4 });
  expect(hooks.hasSelection).toBe(true);
  await go('inline');
  expect(hooks.hasSelection).toBe(false);
  await app.unmount();
  expect(modes().join(' ')).toBe('>5u <u ?1049h >5u ?1002h <u ?1049l >5u ?1002l <u');
});

test('each screen gets its own copy of a picture', async () => {
  const picture = {
    kind: 'stored',
    id: 2 ** 24 + 16,
    columns: 2,
    rows: 1,
    sequence: '\x1b_send\x1b\\',
    removal: '\x1b_drop\x1b\\',
  };
  function Picture() {
    useTerminalGraphics();
    return (
      <Canvas
        width={2}
        height={1}
        paint={(surface) => surface.picture(0, 0, picture, () => surface.text(0, 0, 'ab'))}
      />
    );
  }
  const { app, go } = await start(<Picture />);
  await go('alternate');
  await go('inline');
  await app.unmount();
  expect(
    app
      .writes()
      .join('')
      .match(/send|drop|1049[hl]/g)
      .join(' '),
  ).toBe('send drop 1049h send drop 1049l send drop');
});

test('a crash after a switch leaves the main screen with all its output', async () => {
  const { app, go, finish, show } = await start(<Text>live</Text>);
  await go('alternate');
  await finish('one');
  const Broken = () => {
    throw new Error('boom');
  };
  await show(<Broken />).catch(() => {});
  await expect(app.waitUntilExit()).rejects.toThrow('boom');
  expect(history(app).slice(0, 3)).toEqual(['shell', 'one', 'Error: boom']);
});

test('a switch while the terminal is lent out waits for its return', async () => {
  const { app, hooks, go } = await start(<Text>live</Text>);
  const { resume } = await hooks.suspendTerminal();
  await go('alternate');
  expect(history(app)).toEqual(['shell']);
  await resume();
  await app.settle();
  expect(history(app)).toEqual(['live']);
});

test.each([{ interactive: false }, { isScreenReaderEnabled: true }])(
  'with %j the app stays inline',
  async (options) => {
    const { app, hooks, go, finish } = await start(<Text>live</Text>, { ...options, alternateScreen: true });
    await go('alternate');
    await finish('one');
    expect(hooks).toMatchObject({ screen: 'inline', canSwitch: false });
    expect(history(app)).toEqual(expect.arrayContaining(['shell', 'one']));
  },
);

test('a screen that does not exist is an error', () => {
  const App = () => useScreen().setScreen('full');
  expect(() => renderToString(<App />)).toThrow('The screen must be one of "inline", "alternate", not "full".');
});
