import { once } from 'node:events';
import { StrictMode } from 'react';
import { Text } from 'tessera-tui';
import { Cmd, createMockSource, Sub, testProgram, useProgram } from 'tessera-tui/state';
import { renderTest } from 'tessera-tui/testing';
import { WebSocketServer } from 'ws';
import { inPty, node, program, until } from '../../../../test/support/pty.js';

/** A program whose model is the list of its messages. A message that is a command is run. */
const recorder = (subscriptions) => ({
  init: [],
  update: (log, message) =>
    message.kind
      ? [log, message]
      : [...log, message.type === 'failure' ? `${message.key ?? 'command'}: ${message.error.message}` : message],
  subscriptions,
});
const later = (message) => Cmd.task(() => new Promise((resolve) => setImmediate(resolve, message)));
const failing = (onError) => Cmd.task(() => Promise.reject(new Error('no')), onError);

test.each([
  [
    'a batch runs at once',
    Cmd.batch(
      later('a'),
      Cmd.task(() => 'b'),
    ),
    ['b', 'a'],
  ],
  [
    'a sequence runs in order',
    Cmd.sequence(
      later('a'),
      Cmd.task(() => 'b'),
      Cmd.task(() => {}),
    ),
    ['a', 'b'],
  ],
  ['a rejection is a message, and ends a sequence', Cmd.sequence(failing(), later('never')), ['command: no']],
  [
    'onError makes the message',
    Cmd.sequence(
      failing((error) => `oh ${error.message}`),
      later('never'),
    ),
    ['oh no'],
  ],
  [
    'sending to nobody is a failure',
    Cmd.send('gone', 1),
    ['command: No running subscription with the key "gone" takes data.'],
  ],
])('%s', async (_name, command, expected) => {
  const driver = testProgram(recorder());
  await driver.send(command);
  expect(driver.model).toEqual(expected);
});

test('quitting gives its value, aborts the commands and stops the subscriptions', async () => {
  const source = createMockSource();
  let signal;
  const driver = testProgram(recorder(() => [Sub.source('mock', source, String)]));
  await driver.send(
    Cmd.batch(
      Cmd.task((given) => new Promise(() => (signal = given))),
      Cmd.quit(7),
    ),
  );
  expect([driver.quit, signal.aborted, source.isActive()]).toEqual([{ value: 7 }, true, false]);
});

test('a subscription runs while its key is declared, with the newest mapping', async () => {
  const mock = createMockSource();
  let starts = 0;
  const source = (context) => ++starts && mock(context);
  const driver = testProgram(
    recorder((log) => [
      !log.includes('off') && Sub.source('mock', source, (event) => `${event}${log.length}`),
      Sub.keys((key) => (key.is('ctrl+o') ? 'off' : undefined)),
    ]),
  );
  mock.emit('a');
  mock.emit('b');
  await driver.send(Cmd.send('mock', 'hello'));
  await driver.press('x', 'ctrl+o');
  mock.emit('c');
  expect([driver.model, driver.subscriptions, starts, mock.sent, mock.isActive()]).toEqual([
    ['a0', 'b1', 'off'],
    ['keys'],
    1,
    ['hello'],
    false,
  ]);
});

test('however a source fails, that is one message', async () => {
  const boom = () => {
    throw new Error('boom');
  };
  async function* iterable() {
    yield 'first';
    boom();
  }
  const sources = { throws: boom, rejects: async () => boom(), fails: ({ fail }) => fail('boom'), iterable };
  const driver = testProgram(
    recorder(() => [
      ...Object.entries(sources).map(([key, source]) => Sub.source(key, source, String)),
      Sub.webSocket('not a url', String),
    ]),
  );
  await driver.waitFor((log) => log.length === 6);
  expect(driver.model.toSorted()).toEqual([
    'fails: boom',
    'first',
    'iterable: boom',
    expect.stringMatching(/^not a url: Invalid URL/),
    'rejects: boom',
    'throws: boom',
  ]);
});

test('a WebSocket talks both ways, backs off while the server is away, and then sends what has waited', async () => {
  const serve = async (port) => {
    const server = new WebSocketServer({ host: '127.0.0.1', port }).on('connection', (socket) =>
      socket.on('message', (data) => socket.send(`echo ${data}`)),
    );
    await once(server, 'listening');
    return server;
  };
  let server = await serve(0);
  const { port } = server.address();
  const url = `ws://127.0.0.1:${port}`;
  const driver = testProgram(
    recorder(() => [
      Sub.webSocket(url, (event) => event.data ?? `${event.type} ${event.retryIn ?? ''}`, {
        minDelay: 5,
        maxDelay: 5000,
      }),
    ]),
  );
  await driver.send(Cmd.send(url, { n: 1 }));
  await driver.waitFor((log) => log.length === 2);
  server.close();
  for (const client of server.clients) client.terminate();
  await driver.waitFor((log) => log.length >= 5);
  expect(driver.model.slice(0, 5)).toEqual(['open ', 'echo {"n":1}', 'close 5', 'close 10', 'close 20']);
  await driver.send(Cmd.send(url, 'waited'));
  server = await serve(port);
  await driver.waitFor((log) => log.includes('echo waited'));
  driver.stop();
  await until(() => server.clients.size === 0);
  server.close();
});

test('in an app it gets keys, the mouse, the size and the time, and starts once under StrictMode', async () => {
  const logic = {
    ...recorder(() => [
      Sub.keys((key) => (key.is('q') ? Cmd.quit('bye') : key.name)),
      Sub.mouse(({ type }) => (type === 'click' ? type : undefined)),
      Sub.resize(({ columns }) => `${columns}`),
      Sub.timer(100, (time) => `t${time}`),
    ]),
    init: () => [[], Cmd.task(() => 'init')],
  };
  const App = () => <Text>{useProgram(logic)[0].join(' ')}</Text>;
  const app = await renderTest(
    <StrictMode>
      <App />
    </StrictMode>,
    { alternateScreen: true },
  );
  await app.press('a');
  await app.click(3, 3);
  await app.resize(50, 10);
  await app.advance(200);
  expect(app.text()).toBe('80 init a click 50 t100 t200');
  await app.press('q');
  expect(await app.waitUntilExit()).toBe('bye');
});

test('an update that throws ends the app with its error', async () => {
  const App = () =>
    useProgram({ init: null, update: (model) => model.missing, subscriptions: () => [Sub.keys(String)] })[0];
  const app = await renderTest(<App />);
  await expect(app.press('a')).rejects.toThrow('missing');
});

test('runProgram waits for a signal, and resolves with the value of quit', async () => {
  const app = inPty(
    `exec ${node(
      program(`
    import { Cmd, Sub, runProgram } from 'tessera-tui/state';
    console.log(await runProgram({
      init: 'waiting',
      update: (_model, signal) => ['stopping', Cmd.quit(signal)],
      subscriptions: () => [Sub.signal('SIGTERM', String)],
      view: (model) => <Text>{model}</Text>,
    }));`),
    )}`,
  );
  await app.shows('waiting');
  app.child.kill('SIGTERM');
  expect([await app.exit(), app.text()]).toEqual([0, 'stopping\nSIGTERM']);
});
