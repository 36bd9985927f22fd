import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Starts an example's own server on a free port of this machine, and gives its `host:port`. It does not keep the process. */
export async function listenOnLoopback(server: Server): Promise<string> {
  await once(
    server
      .on('connection', (socket) => socket.unref())
      .listen(0, '127.0.0.1')
      .unref(),
    'listening',
  );
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}
