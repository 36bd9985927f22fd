import { createServer, type Socket } from 'node:net';
import type { Algorithms } from 'ssh2';
import { Connections } from '../connections.js';
import { listen } from '../listen.js';
import type { ListenOptions, ServedApp, ServeOptions, Server } from '../options.js';
import { guardProcess } from '../process-guard.js';
import { AuthorizedKeys } from './authorized-keys.js';
import { defaultHostKey, loadHostKey } from './host-key.js';
import { loadSsh2 } from './keys.js';
import type { SshLogin } from './login.js';
import { SshPeer } from './ssh-peer.js';

/** The options of `serveSsh`. It needs `authorizedKeys`, `authenticate` or `public`. */
export interface SshOptions extends ServeOptions, ListenOptions {
  /** The path of a file of the public keys that may log in, in OpenSSH's format. */
  readonly authorizedKeys?: string;
  /** Lets a client in by returning `true`. Its signature has been verified, and its key is in `authorizedKeys` if that is given. */
  readonly authenticate?: (login: SshLogin) => boolean | Promise<boolean>;
  /** Lets anybody in, without a key. @default false */
  readonly public?: boolean;
  /** The path of the server's private key, which is made if it is missing. @default `tessera/ssh_host_key` in the user's configuration folder */
  readonly hostKey?: string;
}

/** What `serveSsh` gives. */
export interface SshServer extends Server {
  /** That of the host key, which clients are shown when they first connect. */
  readonly fingerprint: string;
}

const ALGORITHMS: Algorithms = {
  // It would cost each connection about as much memory as its app.
  compress: ['none'],
  // With the large groups, a client that has not logged in could keep the thread busy for every exchange of keys.
  kex: { remove: [/^diffie-hellman/] } as unknown as Algorithms['kex'],
};

const routeOf = (address?: string, port?: number): string => `${address} ${port}`;

/** Listens for SSH clients, and runs an app for each. It needs the package `ssh2`. */
export async function serveSsh(app: ServedApp, options: SshOptions): Promise<SshServer> {
  const { authorizedKeys, authenticate, port = 2222, host, hostKey = defaultHostKey() } = options ?? {};
  const isPublic = options?.public === true;
  const isRestricted = authorizedKeys !== undefined || typeof authenticate === 'function';
  if (!isPublic && !isRestricted)
    throw new Error('Say who may log in over SSH: give authorizedKeys or authenticate, or public: true for anybody.');
  if (isPublic && isRestricted) throw new Error('A public server lets anybody in, so it cannot also check keys.');
  const connections = new Connections(app, options);
  const { log, pending } = connections;
  const ssh2 = await loadSsh2();
  const keys = authorizedKeys === undefined ? undefined : new AuthorizedKeys(ssh2, authorizedKeys, log);
  keys?.read();
  const { text, fingerprint } = loadHostKey(ssh2, hostKey, log);

  const sockets = new Map<string, Socket>();
  const protocol = new ssh2.Server({ hostKeys: [text], algorithms: ALGORITHMS }, (ssh, info) => {
    // ssh2 tells of a client by its address, and not by its socket.
    const socket = sockets.get(routeOf(info.ip, info.port));
    if (socket) new SshPeer(ssh, socket, connections, { ssh2, isPublic, keys, authenticate });
    else ssh.on('error', () => {}).end();
  });
  const server = createServer({ noDelay: true }, (socket) => {
    const route = routeOf(socket.remoteAddress, socket.remotePort);
    sockets.set(route, socket);
    socket.setMaxListeners(0).on('close', () => {
      if (sockets.get(route) === socket) sockets.delete(route);
    });
    pending.add(socket);
    protocol.injectSocket(socket);
  });
  const { authority, ...bound } = await listen(server, { host, port }, log);
  return {
    ...bound,
    url: `ssh://${authority}`,
    fingerprint,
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
