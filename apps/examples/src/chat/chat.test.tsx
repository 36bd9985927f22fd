import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { renderTest } from 'tessera-tui/testing';
import { Chat } from './chat.js';
import { remoteModel } from './remote-model.js';
import { replayModel } from './replay-model.js';
import { ANSWERS } from './replayed-answers.js';

let server: Server | undefined;
afterEach(() => {
  server?.closeAllConnections();
  server?.close();
});

const event = (content: string): string => `data: ${JSON.stringify({ choices: [{ delta: { content } }] })}\r\n\r\n`;

/** A chat with a server on loopback. `ask` sends a prompt, and gives the request as the server sees it. */
async function start(rows = 12) {
  const listening = createServer().listen(0, '127.0.0.1');
  server = listening;
  await once(listening, 'listening');
  const url = `http://127.0.0.1:${(listening.address() as AddressInfo).port}/v1/`;
  const app = await renderTest(<Chat model={remoteModel(url, { model: 'small', key: 'test' })} />, {
    columns: 50,
    rows,
  });
  async function ask(text: string) {
    const arrived = once(listening, 'request');
    await app.type(`${text}\n`);
    const [request, response] = (await arrived) as [IncomingMessage, ServerResponse];
    return { request, response, body: await json(request) };
  }
  const all = (): string[] => [...app.scrollback(), ...app.lines()];
  const idle = (): Promise<void> =>
    app.waitFor(() => !app.text().includes('cancel') && !app.text().includes('Waiting'));
  return { app, ask, all, idle };
}

test('an answer streams in, passes into the scrollback once, and is sent with the next prompt', async () => {
  const { app, ask, all, idle } = await start(8);
  await app.type('one');
  await app.press('alt+enter');
  const { request, response, body } = await ask('two');
  expect([request.url, request.headers.authorization]).toEqual(['/v1/chat/completions', 'Bearer test']);
  expect(body).toEqual({ model: 'small', stream: true, messages: [{ role: 'user', content: 'one\ntwo' }] });

  const second = Buffer.from(event('ld** 漢\n\n- a\n- b'));
  const cut = second.indexOf('漢') + 1;
  response.write(Buffer.concat([Buffer.from(`: ping\n\n${event('Some **bo')}`), second.subarray(0, cut)]));
  await app.waitFor('Some bo');
  response.end(Buffer.concat([second.subarray(cut), Buffer.from('data: [DONE]\n\n')]));
  await idle();

  const next = await ask('more');
  expect(next.body).toMatchObject({
    messages: [{}, { role: 'assistant', content: 'Some **bold** 漢\n\n- a\n- b' }, {}],
  });
  expect(all().slice(0, 9)).toEqual(['» one', '  two', '', '  Some bold 漢', '', '  • a', '  • b', '', '» more']);
  expect(app.scrollback()).toContain('» one');
});

test('Esc closes the connection and keeps what has come', async () => {
  const { app, ask, all } = await start();
  const { response } = await ask('hi');
  response.write(event('Half an'));
  await app.waitFor('Half an');
  const closed = once(response, 'close');
  await app.press('escape');
  await closed;
  await app.waitFor('Cancelled');
  expect(all().slice(0, 5)).toEqual(['» hi', '', '  Half an', '', '■ Cancelled']);
});

test('a refusal shows its reason and gives the prompt back, and an answer that breaks off says so', async () => {
  const { app, ask } = await start(16);
  (await ask('hi')).response.writeHead(401).end('{"error":{"message":"Bad key"}}');
  await app.waitFor('✗ 401: Bad key');
  const { response, body } = await ask('');
  expect(body).toMatchObject({ messages: [{ content: 'hi' }] });
  response.end(event('Par'));
  await app.waitFor('✗ The answer broke off.');
});

test('without a server the answers are a replay, and say so', async () => {
  const app = await renderTest(<Chat model={replayModel(['The *first* of the answers'], 0)} prompt="hi" />);
  await app.waitFor('The first of the answers');
  expect(app.text()).toContain('replay');
});

test.each([
  [['tab', 'enter'], 'Approved', 1],
  [['enter'], 'Rejected', 0],
  [['escape'], 'Cancelled', 0],
])('%j answers a change with %s, and the queued message follows on either screen', async (keys, outcome, goesOn) => {
  const app = await renderTest(<Chat model={replayModel([ANSWERS[1], 'The end'], 0)} />, { rows: 40 });
  await app.type('one\ntwo\n');
  await app.waitFor('Approve');
  await app.advance(2000);
  await app.press('ctrl+o');
  expect(app.text()).toMatch(/client.test.ts:18.*queued: two/s);
  await app.press(...keys);
  await app.waitFor('The end');
  await app.press('f2');
  const count = (text: string): number => app.text().split(text).length - 1;
  expect(['» one', '» two', `■ ${outcome}`, 'The end', 'A real agent'].map(count)).toEqual([1, 1, 1, 1, goesOn]);
});
