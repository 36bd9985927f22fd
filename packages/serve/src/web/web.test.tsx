import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { Text } from '@tessera/react';
import { until } from '../../../../test/support/pty.js';
import { afterTest, logged, openSocket, start, visit } from '../../../../test/support/serve-clients.js';
import { createWebHandler, serveWeb, useSession } from '../index.js';

const App = () => <Text>{Object.values(useSession()).join(' ')}</Text>;

const request = async (url, headers = {}) => {
  const [response] = await once(get(url, { headers, agent: false }), 'response');
  return Object.assign(response, { text: (await response.toArray()).join('') });
};
const statusOf = async (url, headers) => (await request(url, headers)).statusCode;
const upgradeStatus = (url, headers) =>
  new Promise((resolve) =>
    openSocket({ url }, '', headers)
      .on('open', () => resolve(101))
      .on('unexpected-response', (_request, response) => resolve(response.statusCode)),
  );
const statuses = async (url, headers) => [await statusOf(url, headers), await upgradeStatus(url, headers)];

test('the page and its socket need the token, which is new for each server', async () => {
  const [{ url, token }, other] = [await start('web', App), await start('web', App)];
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
  expect(await statuses(url)).toEqual([200, 101]);
  for (const wrong of ['', token.slice(1), `${token}x`, other.token, '%'])
    expect(await statuses(url.replace(token, wrong))).toEqual([403, 403]);
  expect(await statuses(url.split('?')[0])).toEqual([403, 403]);
  expect(await statusOf(url.replace('/?', '/package.json?'))).toBe(404);
});

test('only known host names and origins are answered', async () => {
  const { url, port } = await start('web', App, { origins: ['https://app.example.com'] });
  const from = (host, origin = `http://${host}`) => statuses(url, { host, origin });
  expect(await from(`localhost:${port}`)).toEqual([200, 101]);
  expect(await from('app.example.com', 'https://app.example.com')).toEqual([200, 101]);
  expect(await from(`127.0.0.1:${port}`, 'https://app.example.com')).toEqual([200, 101]);
  for (const host of ['other.example', 'localhost.other.example', '127.0.0.1.other.example', 'other.example@localhost'])
    expect(await from(host)).toEqual([403, 403]);
  for (const origin of ['', 'null', 'https://other.example', `http://127.0.0.1:${port + 1}`])
    expect(await from(`127.0.0.1:${port}`, origin)).toEqual([200, 403]);
});

test('authenticate names the user, and anything but true or a user keeps them out', async () => {
  const answers = { in: { user: 'ops', address: '127.0.0.9' }, no: false, none: undefined, null: null, text: 'no' };
  const authenticate = async ({ headers: { cookie = 'in' } }) => {
    if (cookie === 'throw') throw new Error('The database is down');
    return answers[cookie];
  };
  const server = await start('web', App, { authenticate });
  await (await visit(server)).shows('web ops 127.0.0.9');
  for (const cookie of ['no', 'none', 'null', 'text'])
    expect(await statuses(server.url, { cookie })).toEqual([403, 403]);
  expect(await statuses(server.url, { cookie: 'throw' })).toEqual([500, 500]);
  expect(logged[0]).toContain('The database is down');
  expect(await statuses(server.url.split('?')[0])).toEqual([403, 403]);
});

test.each([
  [{ token: false }, 'authenticate'],
  [{ token: '' }, '16 characters'],
  [{ host: '' }, 'host'],
  [{ port: 70_000 }, '65535'],
  [{ origins: ['example.com'] }, 'https://'],
  [{ path: 'app' }, '/app'],
])('%j is an error', (options, message) => expect(serveWeb(App, { port: 0, ...options })).rejects.toThrow(message));

test('a port that is in use is an error that says so', async () => {
  const { port } = await start('web', App);
  await expect(serveWeb(App, { port })).rejects.toThrow(`127.0.0.1:${port}: the port is in use`);
});

test.each(['{', 'null', '{"type":"resize","columns":"9"}'])('the message %s ends that connection', async (message) => {
  const server = await start('web', App);
  const socket = openSocket(server);
  await once(socket, 'open');
  socket.send(message);
  expect((await once(socket, 'close'))[0]).toBe(1003);
  await until(() => server.connections === 0);
});

test("it mounts on the user's own server, and leaves it the other paths", async () => {
  const handler = await createWebHandler(App, { path: '/tools/app', title: '<b>' });
  const server = createServer((request, response) => handler.handleRequest(request, response) || response.end('mine'));
  server.on('upgrade', (request, socket, head) => handler.handleUpgrade(request, socket, head) || socket.destroy());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterTest(() => handler.close().then(() => server.close()));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const url = origin + handler.path;
  expect((await request(url)).text).toContain('<title>&#60;b&#62;</title>');
  for (const path of ['/', '/tools/apple', '/tools/app/api']) expect((await request(origin + path)).text).toBe('mine');
  const short = url.replace('/?', '?');
  expect(new URL((await request(short)).headers.location, short).href).toBe(url);
  await (await visit({ url })).shows('web guest 127.0.0.1');
  expect(handler.connections).toBe(1);
});
