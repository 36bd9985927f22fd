import { once } from 'node:events';
import { Text } from 'tessera-tui';
import { Cmd, Sub, testProgram, useProgram } from 'tessera-tui/state';
import { renderTest } from 'tessera-tui/testing';
import { WebSocketServer } from 'ws';
import { inPty, node, program, until } from '../../../../test/support/pty.js';

const cleanUps = [];
afterEach(() => {
  for (const cleanUp of cleanUps.splice(0).reverse()) cleanUp();
});

async function serve(options = {}) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0, ...options });
  const heard = [];
  server.on('connection', (socket) =>
    socket.on('message', (data, isBinary) => heard.push(isBinary ? [...data] : String(data))),
  );
  await once(server, 'listening');
  const drop = () => {
    for (const client of server.clients) client.terminate();
  };
  const stop = () => {
    server.close();
    drop();
  };
  cleanUps.push(stop);
  return { server, heard, drop, stop, url: `ws://127.0.0.1:${server.address().port}` };
}

/** A program whose model is the list of its messages. A message that is a command is run, and `'hang up'` ends the socket. */
const recorder = (url, options) => ({
  init: [],
  update: (log, message) => (message.kind ? [log, message] : [...log, message]),
  subscriptions: (log) => [
    !log.includes('hang up') &&
      Sub.webSocket(url, (event) => event, {
        minDelay: 1,
        ...(typeof options === 'function' ? options(log) : options),
      }),
  ],
});

function start(logic) {
  const driver = testProgram(logic);
  cleanUps.push(driver.stop);
  return driver;
}

const ofType = (log, type) => log.filter((message) => message.type === type);
const gets = (driver, type, count = 1) => driver.waitFor((log) => ofType(log, type).length >= count);
const failures = (driver) => ofType(driver.model, 'failure').map(({ error }) => error.message);
const sendAndQuit = (url) => Cmd.sequence(Cmd.send(url, 'one'), Cmd.send(url, 'two'), Cmd.quit('done'));

test('bytes travel as bytes both ways, as they were when they were sent', async () => {
  const { server, url, heard } = await serve();
  server.on('connection', (socket) => socket.on('message', (data, binary) => socket.send(data, { binary })));
  const bytes = Uint8Array.of(255, 0, 254, 1);
  const { buffer } = bytes;
  const views = [bytes, buffer, new DataView(buffer, 1, 2), new Int16Array(buffer, 2), new Blob([bytes])];
  const driver = start(recorder(url));
  const all = [...views, new Uint8Array(), '', '\ufeffé', null, undefined];
  await driver.send(Cmd.batch(...all.map((data) => Cmd.send(url, data))));
  bytes.fill(7);
  await gets(driver, 'message', 9);
  const whole = [255, 0, 254, 1];
  expect(heard).toEqual([whole, whole, [0, 254], [254, 1], whole, [], '', '\ufeffé', 'null']);
  expect(ofType(driver.model, 'message').map(({ data }) => (typeof data === 'string' ? data : [...data]))).toEqual(
    heard,
  );
  expect(failures(driver)).toEqual(['A WebSocket sends text, bytes or JSON, not undefined.']);
});

describe('a quit', () => {
  test.each(['connecting', 'open', 'waiting to try again'])('waits for what was sent while %s', async (state) => {
    const { url, heard, drop } = await serve();
    const driver = start(recorder(url, { minDelay: 1e6 }));
    if (state !== 'connecting') await gets(driver, 'open');
    if (state.startsWith('waiting')) {
      drop();
      await gets(driver, 'close');
    }
    await driver.send(sendAndQuit(url));
    expect([heard, driver.quit, failures(driver)]).toEqual([['one', 'two'], { value: 'done' }, []]);
  });

  test('waits for a message that is larger than the buffers of the system', async () => {
    const { url, heard } = await serve();
    await start(recorder(url)).send(Cmd.sequence(Cmd.send(url, 'x'.repeat(2e7)), Cmd.quit()));
    expect(heard.map((text) => text.length)).toEqual([2e7]);
  });

  test('reports what could not be sent, and the program may then quit with another value', async () => {
    const server = await serve();
    server.stop();
    const url = `${server.url}/?token=secret`;
    const logic = recorder(url);
    const update = (log, message) =>
      message.type === 'failure' ? [[...log, message], Cmd.quit('failed')] : logic.update(log, message);
    for (const [each, value] of [
      [logic, 'done'],
      [{ ...logic, update }, 'failed'],
    ]) {
      const driver = start(each);
      await driver.send(sendAndQuit(url));
      expect(driver.quit).toEqual({ value });
      expect(failures(driver)).toEqual([
        expect.stringMatching(/:\d+\/: 2 messages could not be sent\. .*ECONNREFUSED/),
      ]);
    }
  });

  test('reports what went into a link that has died', async () => {
    const { server, url } = await serve();
    server.on('connection', (socket) => socket.pause());
    const driver = start(recorder(url, { flushTimeout: 20 }));
    await gets(driver, 'open');
    await driver.send(sendAndQuit(url));
    expect(failures(driver)).toEqual([`${url}: 2 messages may not have arrived. There was no answer within 20 ms.`]);
  });

  test('needs no pong without pings, or from a server that says goodbye', async () => {
    const { server, url } = await serve({ autoPong: false });
    server.on(
      'connection',
      (socket, request) => request.url === '/bye' && socket.on('message', () => socket.close(1000)),
    );
    for (const [address, options] of [[url, { pingInterval: 0 }], [`${url}/bye`]]) {
      const driver = start(recorder(address, options));
      await driver.send(sendAndQuit(address));
      expect([driver.quit, failures(driver)]).toEqual([{ value: 'done' }, []]);
    }
  });

  test('by Ctrl+C has no program to tell, and prints a warning', async () => {
    const { url, stop } = await serve();
    stop();
    const app = inPty(
      node(
        program(`
          import { Cmd, runProgram, Sub } from 'tessera-tui/state';
          await runProgram({
            init: ['start', Cmd.send('${url}', 'one')],
            update: (_, event) => event.type,
            subscriptions: () => [Sub.keys(() => undefined), Sub.webSocket('${url}', (event) => event)],
            view: (model) => <Text>{model}</Text>,
          });`),
      ),
      { columns: 200 },
    );
    await app.shows('close');
    app.write('\x03');
    await app.exit();
    expect(app.text()).toContain('1 message could not be sent');
  });
});

test('what was sent arrives after the subscription is dropped, and after an unmount', async () => {
  const { server, url, heard } = await serve();
  const driver = start(recorder(url));
  await Promise.all([driver.send(Cmd.send(url, 'dropped')), driver.send('hang up')]);
  await until(() => heard.length === 1 && server.clients.size === 0);
  expect(driver.model).toEqual(['hang up']);

  const token = {};
  const headers = new Promise((resolve) => Object.assign(token, { resolve }));
  const logic = { ...recorder(url, { getHeaders: () => headers }), init: [[], Cmd.send(url, 'unmounted')] };
  const App = () => <Text>{useProgram(logic)[0].length}</Text>;
  await (await renderTest(<App />)).unmount();
  token.resolve({});
  await until(() => heard.length === 2 && server.clients.size === 0);
  expect(heard).toEqual(['dropped', 'unmounted']);
});

describe('pings', () => {
  test.each([1, 2e7])('notice a link that has died with %i bytes on their way', async (size) => {
    const { server, url } = await serve();
    server.once('connection', (socket) => socket.pause());
    const driver = start(recorder(url, { pingInterval: 30 }));
    await driver.send(Cmd.send(url, new Uint8Array(size)));
    await gets(driver, 'open', 2);
    expect(driver.model[1]).toMatchObject({
      type: 'close',
      unconfirmed: 1,
      error: { message: 'The server has not answered for 30 ms.' },
    });
  });

  test.each(['pong', 'send'])('leave a link alone whose server answers with %s', async (answer) => {
    const { server, url } = await serve({ autoPong: false });
    let pings = 0;
    server.on('connection', (socket) => socket.on('ping', () => socket[answer](String(++pings))));
    const driver = start(recorder(url, { pingInterval: 300 }));
    await until(() => pings >= 2);
    expect(ofType(driver.model, 'close')).toEqual([]);
  });
});

test('each attempt has fresh headers, from the model and from getHeaders, which may fail', async () => {
  const { server, url, drop } = await serve();
  const seen = [];
  server.on('connection', (_, { headers }) => seen.push(`${headers.model} ${headers.token}`));
  let calls = 0;
  async function getHeaders() {
    if (++calls === 2) throw new Error('No token today.');
    return { token: `t${calls}` };
  }
  const driver = start(recorder(url, (log) => ({ headers: { model: `m${ofType(log, 'close').length}` }, getHeaders })));
  await gets(driver, 'open');
  drop();
  await gets(driver, 'open', 2);
  expect(seen).toEqual(['m0 t1', 'm2 t3']);
  expect(driver.model[2]).toMatchObject({ type: 'close', error: { message: 'No token today.' } });
});

describe('an update that drops the socket', () => {
  async function hangUp(command) {
    const { server, url, heard } = await serve();
    const logic = recorder(url);
    const driver = start({
      ...logic,
      update: (log, message) =>
        message === 'hang up' ? [[...log, message], command(url)] : logic.update(log, message),
    });
    await gets(driver, 'open');
    const closed = once([...server.clients][0], 'close');
    void driver.send('hang up');
    await closed;
    return { driver, heard };
  }
  const wait = Cmd.task(() => new Promise(setImmediate));
  const never = Cmd.task(() => new Promise(() => {}));

  test.each([
    ['sends a goodbye', (url) => Cmd.send(url, 'one'), ['one']],
    ['sends in turn and quits', sendAndQuit, ['one', 'two']],
    ['sends between tasks', (url) => Cmd.sequence(wait, Cmd.send(url, 'one'), never), ['one']],
    ['lists its quit first', (url) => Cmd.batch(Cmd.quit(), Cmd.send(url, 'one')), ['one']],
    ['quits before a later send', (url) => Cmd.batch(Cmd.sequence(never, Cmd.send(url, 'one')), Cmd.quit()), []],
  ])('and %s delivers that, and then closes it', async (_name, command, sent) => {
    const { driver, heard } = await hangUp(command);
    expect([heard, failures(driver)]).toEqual([sent, []]);
  });

  test('closes it when the command fails before its send', async () => {
    const fail = Cmd.task(() => Promise.reject(new Error('No')));
    const { driver, heard } = await hangUp((url) => Cmd.sequence(fail, Cmd.send(url, 'one')));
    expect([heard, failures(driver)]).toEqual([[], ['No']]);
  });
});
