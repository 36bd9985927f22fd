import { Composer } from '@tessera/components';
import { Box, Text, useApp, useClipboard, useInput, useInterval, useStderr, useWindowSize } from '@tessera/react';
import { signal, useQuery, useSignal } from '@tessera/state';
import { useState } from 'react';
import { until } from '../../../test/support/pty.js';
import { logged, start, visit } from '../../../test/support/serve-clients.js';
import { liveLayoutNodes } from '../../engine/src/layout/yoga-node.js';
import { useSession } from './index.js';

const total = signal(0);

function App() {
  const { transport, user, address } = useSession();
  const { columns, rows } = useWindowSize();
  const { exit } = useApp();
  const { copy } = useClipboard();
  const { write } = useStderr();
  const [keys, setKeys] = useState('');
  useInput((input, key) => {
    if (input === 'q') exit();
    if (input === 'e') exit(new Error('secret exit'));
    if (input === '?') throw new Error('secret handler');
    if (input === 'y') copy('copied');
    if (input === 'w') write('a \x1b]0;title\x07note');
    if (input === '+') total.value++;
    setKeys(keys + (key.ctrl ? '^' : '') + input);
  });
  const shared = useSignal(total);
  if (keys.endsWith('[')) return Array.from({ length: 500 }).reduce((inner) => <Box>{inner}</Box>, null);
  if (keys.endsWith('!')) throw new Error('secret render');
  return <Text>{`${transport} ${user}@${address}\n${columns}x${rows} total ${shared}\n[${keys}]`}</Text>;
}

describe.each(['ssh', 'web'])('over %s', (transport) => {
  async function twoUsers() {
    total.value = 0;
    const server = await start(transport, App);
    const [one, two] = [await visit(server), await visit(server, { columns: 50, rows: 9 })];
    await one.shows(`${transport} guest@127.0.0.1\n40x6`);
    await two.shows('50x9');
    return { server, one, two };
  }

  test('each user has their own size, keys and clipboard, and module state is shared', async () => {
    const { log } = console;
    const { server, one, two } = await twoUsers();
    expect([server.host, server.connections, console.log]).toEqual(['127.0.0.1', 2, log]);
    one.resize(33, 7);
    one.type('y\x1aw+');
    await one.shows('33x7 total 1\n[y^zw+]');
    await two.shows('50x9 total 1\n[]');
    const clipboard = `\x1b]52;c;${btoa('copied')}`;
    expect([one.output.includes(clipboard), two.output.includes(clipboard)]).toEqual([true, false]);
    expect(logged).toEqual([`${transport} guest@127.0.0.1: a note`]);
  });

  test.each([
    ['q', undefined],
    ['\x03', undefined],
    ['!', 'secret render'],
    ['?', 'secret handler'],
    ['e', 'secret exit'],
  ])('the key %j ends one app, and only the server sees an error', async (key, error) => {
    const { server, one, two } = await twoUsers();
    one.type(key);
    await one.closed();
    await until(() => server.connections === 1 && one.terminal.buffer.active.type === 'normal');
    if (error) await one.shows('The app stopped because of an error.');
    if (transport === 'ssh') expect(one.code).toBe(error ? 1 : 0);
    expect(one.output).not.toContain('secret');
    expect(logged).toEqual(error ? [expect.stringMatching(new RegExp(`${error}\n.* at .*connection.test`))] : []);
    two.type('a');
    await two.shows('[a]');
  });

  test('a tree that is too deep ends only its own app', async () => {
    const { one, two } = await twoUsers();
    one.type('[');
    await one.closed();
    expect(logged).toEqual([expect.stringContaining('Boxes are nested more than 480 deep')]);
    two.type('ab');
    await two.shows('[ab]');
  });

  test('a dropped line frees the timers, queries and layout nodes', async () => {
    let signal;
    function Busy() {
      const [ticks, setTicks] = useState(0);
      useInterval(() => setTicks(ticks + 1), 5);
      useQuery({ queryKey: ['slow'], queryFn: (context) => new Promise(() => (signal = context.signal)) });
      return <Box>{ticks > 2 && <Text>ticking</Text>}</Box>;
    }
    const timers = new Set();
    const clock = {
      now: () => performance.now(),
      setTimeout(callback, delay) {
        const timer = setTimeout(() => timers.delete(timer) && callback(), delay);
        timers.add(timer);
        return () => timers.delete(timer);
      },
    };
    const base = liveLayoutNodes();
    const server = await start(transport, Busy, { renderOptions: { clock } });
    const user = await visit(server);
    await user.shows('ticking');
    expect(liveLayoutNodes()).toBeGreaterThan(base);
    user.drop();
    await until(() => server.connections === 0);
    expect([liveLayoutNodes(), timers.size, signal.aborted]).toEqual([base, 0, true]);
  });

  test('Ctrl+C ends an app that reads no keys', async () => {
    const user = await visit(
      await start(transport, <Text>{'one\ntwo'}</Text>, { renderOptions: { alternateScreen: false } }),
    );
    await user.shows('one\ntwo');
    user.type('\x03');
    await user.closed();
  });

  test('closing the server restores each terminal and says why', async () => {
    const { server, one, two } = await twoUsers();
    await server.close();
    for (const user of [one, two]) {
      await user.shows('The server has stopped.');
      await until(() => user.terminal.buffer.active.type === 'normal' && !user.terminal.modes.bracketedPasteMode);
    }
  });
});

test("a composer does not open an editor on the server's terminal, even if it names one", async () => {
  const user = await visit(await start('web', <Composer autoFocus editor="false" />));
  user.type('a\x07b');
  await user.shows('ab');
  user.type('c');
  await user.shows('abc');
  // Lending the terminal out would have left the alternate screen.
  expect(user.output).not.toContain('\x1b[?1049l');
});
