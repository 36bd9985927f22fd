import { once } from 'node:events';
import ssh2, { type ClientChannel } from 'ssh2';
import { WebSocket } from 'ws';

/** The app shows these in turn, one for each key. */
export const KEY_MARKS = ['¤', '§'];
const SIZE = { cols: 120, rows: 40 };

export interface Visitor {
  /** Resolves when the frame for the key has come. */
  press(): Promise<void>;
  leave(): Promise<unknown>;
}

interface Line {
  send(keys: string): void;
  leave(): Promise<unknown>;
}

async function overSsh({ hostname, port }: URL, onOutput: (bytes: Buffer) => void): Promise<Line> {
  const client = new ssh2.Client();
  client.connect({ host: hostname, port: Number(port), username: 'guest' }).setNoDelay(true);
  await once(client, 'ready');
  const channel = await new Promise<ClientChannel>((resolve, reject) =>
    client.shell({ ...SIZE, term: 'xterm-256color' }, (error, opened) => (error ? reject(error) : resolve(opened))),
  );
  channel.on('data', onOutput);
  return { send: (keys) => channel.write(keys), leave: () => once(client.end(), 'close') };
}

async function overWeb({ host, origin, search }: URL, onOutput: (bytes: Buffer) => void): Promise<Line> {
  const socket = new WebSocket(`ws://${host}/socket${search}&columns=${SIZE.cols}&rows=${SIZE.rows}`, { origin });
  socket.on('message', (bytes: Buffer) => {
    onOutput(bytes);
    socket.send(JSON.stringify({ type: 'shown', bytes: bytes.length }));
  });
  await once(socket, 'open');
  return {
    send: (keys) => socket.send(Buffer.from(keys)),
    leave(): Promise<unknown> {
      socket.close();
      return once(socket, 'close');
    },
  };
}

/** Resolves when the first frame has come. */
export async function connect(address: string): Promise<Visitor> {
  let keys = 0;
  let onShown = (): void => {};
  const shown = (): Promise<void> =>
    new Promise((resolve) => {
      onShown = resolve;
    });
  const first = shown();
  const open = address.startsWith('ssh') ? overSsh : overWeb;
  const { send, leave } = await open(new URL(address), (bytes) => bytes.includes(KEY_MARKS[keys % 2]) && onShown());
  await first;
  return {
    press(): Promise<void> {
      keys++;
      send('x');
      return shown();
    },
    leave,
  };
}
