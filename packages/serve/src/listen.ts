import { once } from 'node:events';
import { type AddressInfo, isIPv6, type Server, type Socket } from 'node:net';
import type { ListenOptions } from './options.js';

const PROBLEMS = new Map([
  ['EADDRINUSE', 'the port is in use'],
  ['EACCES', 'this user may not use that port'],
  ['EADDRNOTAVAIL', 'this machine has no such address'],
]);

export const hostInUrl = (host: string): string => (isIPv6(host) ? `[${host}]` : host);

/** An IPv4 address as such, also where the socket is IPv6. */
export const plainAddress = (address = ''): string => address.replace(/^::ffff:(?=\d+\.)/, '');

export const addressOf = (socket: Socket): string => plainAddress(socket.remoteAddress);

/** Resolves with where the server listens, and with the `host:port` by which this machine reaches it. */
export async function listen(
  server: Server,
  { host = '127.0.0.1', port }: ListenOptions & { port: number },
  log: (message: string) => void,
): Promise<{ host: string; port: number; authority: string }> {
  // Node takes an empty host for all addresses, and a port that is a word for the path of a socket.
  if (typeof host !== 'string' || host === '') throw new TypeError('The host must be an address or a name.');
  if (!Number.isInteger(port) || port < 0 || port > 65_535)
    throw new RangeError(`A port is a whole number from 0 to 65535, not ${port}.`);
  await once(server.listen(port, host), 'listening').catch((cause: NodeJS.ErrnoException) => {
    const problem = PROBLEMS.get(cause.code ?? '') ?? cause.message;
    throw new Error(`Cannot listen on ${hostInUrl(host)}:${port}: ${problem}.`, { cause });
  });
  server.on('error', (error) => log(`Cannot accept a connection: ${error.message}`));
  const bound = server.address() as AddressInfo;
  const reachable = bound.address === '0.0.0.0' || bound.address === '::' ? '127.0.0.1' : host;
  return { host: bound.address, port: bound.port, authority: `${hostInUrl(reachable)}:${bound.port}` };
}
