import { createServer } from 'node:http';
import { Connections } from '../connections.js';
import { hostInUrl, listen } from '../listen.js';
import type { ListenOptions, ServedApp, Server } from '../options.js';
import { guardProcess } from '../process-guard.js';
import { createHandler, refuseRequest, refuseUpgrade, type WebHandlerOptions } from './web-handler.js';

/** The options of `serveWeb`. */
export interface WebOptions extends WebHandlerOptions, ListenOptions {}

/** What `serveWeb` gives. */
export interface WebServer extends Server {
  /** Undefined if it has been turned off. */
  readonly token: string | undefined;
}

const NOT_FOUND = { status: 404, message: 'There is nothing here.' };

/** Serves a page with a terminal in it, and runs an app for each visitor. It needs the package `@xterm/xterm`. */
export async function serveWeb(app: ServedApp, options: WebOptions = {}): Promise<WebServer> {
  const { port = 8080, host, origins = [] } = options;
  const connections = new Connections(app, options);
  const ownName = `http://${hostInUrl(host ?? '')}:${port}`;
  const ownOrigin = URL.canParse(ownName) ? [ownName] : [];
  const handler = await createHandler(connections, { ...options, origins: [...origins, ...ownOrigin] });
  const server = createServer((request, response) => {
    // A socket without an app has only so long, which must not run out in the middle of a later request.
    response.setHeader('Connection', 'close');
    if (!handler.handleRequest(request, response)) refuseRequest(response, NOT_FOUND);
  });
  server.on('connection', (socket) => connections.pending.add(socket));
  server.on('upgrade', (request, socket, head) => {
    if (!handler.handleUpgrade(request, socket, head)) refuseUpgrade(socket, NOT_FOUND);
  });
  const { authority, ...bound } = await listen(server, { host, port }, connections.log);
  return {
    ...bound,
    url: `http://${authority}${handler.path}`,
    token: handler.token,
    get connections() {
      return connections.size;
    },
    close: guardProcess(async () => {
      const stopped = new Promise((resolve) => server.close(resolve));
      await connections.close();
      await stopped;
    }),
  };
}
