import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import xterm from '@xterm/headless';
import ssh2, { type ClientChannel, type ConnectConfig } from 'ssh2';
import { type ServedApp, type Server, type SshOptions, serveSsh, serveWeb, type WebOptions } from 'tessera-tui/serve';
import { WebSocket } from 'ws';
import { until } from './pty.js';

export const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
export const logged: string[] = [];
const cleanUps: (() => unknown)[] = [];

afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  logged.length = 0;
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

export const afterTest = (cleanUp: () => unknown): unknown => cleanUps.push(cleanUp);

export async function start(transport: string, app: ServedApp, options: SshOptions & WebOptions = {}): Promise<Server> {
  const shared = { port: 0, log: (message: string) => logged.push(message), ...options };
  const isPublic = !options.authorizedKeys && !options.authenticate;
  const server = await (transport === 'ssh'
    ? serveSsh(app, { hostKey: join(folder, 'host_key'), public: isPublic, ...shared })
    : serveWeb(app, shared));
  afterTest(server.close);
  return server;
}

export async function logIn({ host, port }: Server, config: ConnectConfig = {}): Promise<ssh2.Client> {
  const client = new ssh2.Client();
  afterTest(() => client.destroy());
  client.on('error', () => {}).connect({ host, port, username: 'guest', ...config });
  await once(client, 'ready');
  return client;
}

export function openSocket(server: Pick<Server, 'url'>, query = '', headers = {}): WebSocket {
  const url = new URL(server.url);
  const socket = new WebSocket(`ws://${url.host}${url.pathname}socket${url.search}${query}`, {
    headers: { origin: url.origin, ...headers },
  });
  afterTest(() => socket.terminate());
  return socket.on('error', () => {});
}

/** A user at an emulated terminal, over either transport. */
export async function visit(server: Server, { columns = 40, rows = 6, user = 'guest' } = {}) {
  const terminal = new xterm.Terminal({ cols: 80, rows: 24, allowProposedApi: true });
  const state = { output: '', farewell: '', isClosed: false, code: undefined as number | undefined };
  const show = (bytes: Buffer, done?: () => void): void => {
    state.output += bytes;
    terminal.write(bytes, done);
  };
  const text = (): string => {
    const { active } = terminal.buffer;
    const lines = Array.from({ length: active.length }, (_, y) => active.getLine(y)?.translateToString(true));
    return `${lines.join('\n').trimEnd()}${state.farewell}`;
  };

  async function overSsh() {
    const client = await logIn(server, { username: user });
    const channel = await new Promise<ClientChannel>((resolve) =>
      client.shell({ cols: columns, rows, term: 'xterm-256color' }, (_error, opened) => resolve(opened)),
    );
    channel.on('data', show).on('close', (code: number) => Object.assign(state, { isClosed: true, code }));
    const socket = Reflect.get(client, '_sock');
    return {
      type: (keys: string): unknown => channel.writable && channel.write(keys),
      resize: (toColumns: number, toRows: number) => channel.setWindow(toRows, toColumns, 0, 0),
      stopReading: (): unknown => socket.pause(),
      goOnReading: (): unknown => socket.resume(),
      drop: (): unknown => socket.destroy(),
    };
  }

  async function overWeb() {
    const socket = openSocket(server, `&columns=${columns}&rows=${rows}`);
    const tell = (message: object): void => socket.send(JSON.stringify(message));
    socket.on('message', (bytes: Buffer) => show(bytes, () => tell({ type: 'shown', bytes: bytes.length })));
    socket.on('close', (code, reason) => Object.assign(state, { isClosed: true, code, farewell: String(reason) }));
    await once(socket, 'open');
    return {
      type: (keys: string): unknown => socket.send(Buffer.from(keys)),
      resize: (toColumns: number, toRows: number) => tell({ type: 'resize', columns: toColumns, rows: toRows }),
      stopReading: (): unknown => socket.pause(),
      goOnReading: (): unknown => socket.resume(),
      drop: (): unknown => socket.terminate(),
    };
  }

  const line = await (server.url.startsWith('ssh') ? overSsh() : overWeb());
  terminal.onData(line.type);
  return Object.assign(state, line, {
    terminal,
    text,
    shows: (wanted: string) => until(() => text().includes(wanted), text),
    closed: () => until(() => state.isClosed, text),
  });
}

/** Has OpenSSH's client use nothing of the user's, and ask nothing. */
export const sshOptions = [
  '-F/dev/null',
  '-oBatchMode=yes',
  '-oIdentitiesOnly=yes',
  '-oIdentityAgent=none',
  '-oStrictHostKeyChecking=no',
  `-oUserKnownHostsFile=${join(folder, 'known_hosts')}`,
];
