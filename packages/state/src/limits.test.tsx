import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { Text, useInput } from 'tessera-tui';
import { useHistory } from 'tessera-tui/state';
import { renderTest } from 'tessera-tui/testing';
import { webSocket } from './program/web-socket.js';

test.each([100, 101])('of %i steps, 100 can be undone', async (steps) => {
  function Counter() {
    const history = useHistory(0);
    useInput((input) => (input === 'u' ? history.undo() : history.set(history.state + 1)));
    return <Text>{history.state}</Text>;
  }
  const app = await renderTest(<Counter />);
  await app.send('+'.repeat(steps) + 'u'.repeat(steps));
  expect(app.text()).toBe(String(steps - 100));
});

test('1,000 messages wait for a WebSocket', async () => {
  const silent = createServer((socket) => socket.on('error', () => {}).resume()).listen(0, '127.0.0.1');
  await once(silent, 'listening');
  const controller = new AbortController();
  let send = (_: unknown): void => {};
  const running = webSocket(`ws://127.0.0.1:${(silent.address() as AddressInfo).port}`)({
    emit() {},
    onFlush() {},
    latestOptions() {},
    signal: controller.signal,
    onSend(listener) {
      send = listener;
    },
  });
  try {
    await once(silent, 'connection');
    for (let count = 0; count < 1000; count++) send('x');
    expect(() => send('x')).toThrow('1000 messages are already waiting');
  } finally {
    controller.abort();
    await Promise.allSettled([running]);
    silent.close();
  }
});
