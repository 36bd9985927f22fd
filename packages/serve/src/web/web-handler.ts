import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { Connections } from '../connections.js';
import type { ServedApp, ServeOptions } from '../options.js';
import { guardProcess } from '../process-guard.js';
import { Access, type AccessOptions, type Refusal } from './access.js';
import { loadPageFiles, PAGE_HEADERS } from './page.js';
import { serveSocket } from './web-client.js';

/** The options of `createWebHandler`. */
export interface WebHandlerOptions extends ServeOptions, AccessOptions {
  /** The path of the page. Its files and its socket are below it. @default '/' */
  readonly path?: string;
  /** The page's title, until the app sets one with `useTitle`. @default 'Tessera' */
  readonly title?: string;
}

/** The web side, for an HTTP server of your own. */
export interface WebHandler {
  /** The page's path, with the token: `/app/?token=…`. */
  readonly path: string;
  /** Undefined if it has been turned off. */
  readonly token: string | undefined;
  /** How many apps are running. */
  readonly connections: number;
  /** For the server's `request` event. It returns `false`, and does nothing, if the request is for something else. */
  handleRequest(request: IncomingMessage, response: ServerResponse): boolean;
  /** The same for the `upgrade` event. */
  handleUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): boolean;
  /** Ends every app, and refuses new ones. */
  close(): Promise<void>;
}

const WRONG_METHOD: Refusal = { status: 405, message: 'Only GET is allowed.' };

export function refuseRequest(response: ServerResponse, { status, message }: Refusal): void {
  response.writeHead(status, { ...PAGE_HEADERS, 'Content-Type': 'text/plain; charset=utf-8' }).end(`${message}\n`);
}

export function refuseUpgrade(socket: Duplex, { status, message }: Refusal): void {
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Length: ${message.length}`;
  socket.on('error', () => {}).end(`${head}\r\n\r\n${message}`, () => socket.destroy());
}

function splitUrl({ url = '' }: IncomingMessage): [path: string, query: URLSearchParams] {
  const [path] = url.split('?', 1);
  return [path, new URLSearchParams(url.slice(path.length))];
}

/** The handler, without a hold on the process. */
export async function createHandler(connections: Connections, options: WebHandlerOptions): Promise<WebHandler> {
  const { path = '/', title = 'Tessera' } = options;
  if (!/^\/[\w./~%-]*$/.test(path)) throw new TypeError(`A path looks like /app, and "${path}" does not.`);
  const base = path.replace(/\/*$/, '/');
  const { limits, pending, log } = connections;
  const access = new Access(options, log);
  const { token } = access;
  const files = await loadPageFiles(title, limits.maxMessageBytes);
  const { WebSocketServer } = await import('ws');
  const maxPayload = limits.maxMessageBytes < 2 ** 31 ? limits.maxMessageBytes : 0;
  const sockets = new WebSocketServer({ noServer: true, clientTracking: false, autoPong: false, maxPayload });

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [wanted, query] = splitUrl(request);
    const refusal = access.checkHost(request) ?? (/^(GET|HEAD)$/.test(request.method ?? '') ? undefined : WRONG_METHOD);
    if (refusal) return refuseRequest(response, refusal);
    const file = wanted.startsWith(base) ? files.get(wanted.slice(base.length)) : undefined;
    // The page's links are relative, so its address has to end with a slash. So is this, for a proxy that adds a prefix.
    if (!file) return void response.writeHead(308, { Location: `./${wanted.split('/').at(-1)}/?${query}` }).end();
    const result = wanted === base ? await access.identify(request, query) : undefined;
    if (result && 'status' in result) return refuseRequest(response, result);
    response.writeHead(200, { ...PAGE_HEADERS, 'Content-Type': file.type, 'Content-Length': file.body.length });
    response.end(file.body);
  }

  async function upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    const [, query] = splitUrl(request);
    socket.on('error', () => socket.destroy());
    pending.add(socket);
    const result = access.checkHost(request) ?? access.checkOrigin(request) ?? (await access.identify(request, query));
    if ('status' in result) return refuseUpgrade(socket, result);
    sockets.handleUpgrade(request, socket, head, (webSocket) => {
      if (serveSocket(webSocket, result, query, connections)) pending.remove(socket);
    });
  }

  return {
    path: token === undefined ? base : `${base}?${new URLSearchParams({ token })}`,
    token,
    get connections() {
      return connections.size;
    },
    handleRequest(request, response): boolean {
      const [wanted] = splitUrl(request);
      const isOurs = `${wanted}/` === base || (wanted.startsWith(base) && files.has(wanted.slice(base.length)));
      if (isOurs) void respond(request, response);
      return isOurs;
    },
    handleUpgrade(request, socket, head): boolean {
      const isOurs = splitUrl(request)[0] === `${base}socket`;
      if (isOurs) void upgrade(request, socket, head);
      return isOurs;
    },
    close: () => connections.close(),
  };
}

/** Makes the page and its socket, to be mounted on an HTTP or HTTPS server. It needs the package `@xterm/xterm`. */
export async function createWebHandler(app: ServedApp, options: WebHandlerOptions = {}): Promise<WebHandler> {
  const handler = await createHandler(new Connections(app, options), options);
  return Object.assign(handler, { close: guardProcess(handler.close) });
}
