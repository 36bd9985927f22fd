// The page sends input as binary messages, and `PageMessage`s as JSON. It gets output as binary messages.
import type { WebSocket } from 'ws';
import type { Client } from '../client.js';
import type { Connection } from '../connection.js';
import type { Connections } from '../connections.js';
import type { Session } from '../session.js';

export type PageMessage = { type: 'resize'; columns: number; rows: number } | { type: 'shown'; bytes: number };

/** A browser reads a socket however far behind its page is, so the page says what it has shown. */
const MAX_UNSHOWN_BYTES = 131_072;
/** Finds a line that has dropped in silence, and keeps proxies from closing a quiet one. In milliseconds. */
const PING_INTERVAL = 30_000;
const NORMAL_CLOSURE = 1000;
const UNSUPPORTED_DATA = 1003;

function parseMessage(data: Buffer): PageMessage | undefined {
  try {
    const message = JSON.parse(data.toString());
    const numbers = message.type === 'resize' ? [message.columns, message.rows] : [message.bytes];
    return ['resize', 'shown'].includes(message.type) && numbers.every(Number.isSafeInteger) ? message : undefined;
  } catch {
    return undefined;
  }
}

function keepAlive(socket: WebSocket): void {
  let isAlive = true;
  const heard = (): void => {
    isAlive = true;
  };
  const timer = setInterval(() => {
    if (isAlive || socket.isPaused) socket.ping();
    else socket.terminate();
    isAlive = false;
  }, PING_INTERVAL);
  socket.on('pong', heard).on('message', heard);
  socket.on('close', () => clearInterval(timer));
  // ws would answer every ping, also of a client that reads none of the answers.
  socket.on('ping', (data) => socket.bufferedAmount === 0 && socket.pong(data));
}

/** Runs an app for a page that has been let in, unless the server is full. */
export function serveSocket(
  socket: WebSocket,
  session: Session,
  query: URLSearchParams,
  connections: Connections,
): Connection | undefined {
  let unshown = 0;
  let onShown: (() => void) | undefined;
  const gone = new Promise<void>((resolve) => socket.on('close', () => resolve()));
  const client: Client = {
    session,
    size: { columns: Number(query.get('columns')), rows: Number(query.get('rows')) },
    env: {
      TERM: 'xterm-256color',
      TERM_PROGRAM: 'xterm.js',
      COLORTERM: 'truecolor',
      COLORFGBG: query.get('scheme') === 'light' ? '0;15' : '15;0',
    },
    write(bytes, done): void {
      unshown += bytes.length;
      socket.send(bytes, () => {
        if (unshown > MAX_UNSHOWN_BYTES) onShown = done;
        else done();
      });
    },
    pause: () => socket.pause(),
    resume: () => socket.resume(),
    end({ message = 'The app has ended.' }): Promise<void> {
      socket.close(NORMAL_CLOSURE, message);
      return gone;
    },
    destroy: () => socket.terminate(),
  };
  // After an error, such as a message that is too large, ws tells the client why and closes.
  socket.on('error', () => connection?.dropped());
  const connection = connections.open(client);
  if (connection === undefined) return undefined;
  keepAlive(socket);
  void gone.then(() => connection.dropped());
  socket.on('message', (data: Buffer, isBinary) => {
    if (isBinary) return connection.receive(data);
    const message = parseMessage(data);
    if (message === undefined) {
      socket.close(UNSUPPORTED_DATA, 'The server did not understand a message.');
      return connection.dropped();
    }
    if (message.type === 'resize') return connection.receive({ columns: message.columns, rows: message.rows });
    unshown = Math.max(0, unshown - message.bytes);
    if (unshown > MAX_UNSHOWN_BYTES) return;
    const done = onShown;
    onShown = undefined;
    done?.();
  });
  return connection;
}
