import type { Socket } from 'node:net';
import { inspect } from 'node:util';
import type { AuthContext, ServerChannel, Connection as SshConnection, Session as SshSession } from 'ssh2';
import type { Client, Size } from '../client.js';
import type { Connection } from '../connection.js';
import type { Connections } from '../connections.js';
import { addressOf, plainAddress } from '../listen.js';
import type { Session } from '../session.js';
import { checkLogin, type LoginRules } from './authenticate.js';

/** An agent offers its keys one by one, and each may take two attempts. */
const MAX_ATTEMPTS = 20;
const MAX_CHANNELS = 10;
/** A client that keeps to the protocol's windows never has this much waiting, in either direction. */
const MAX_BUFFERED_BYTES = 16 * 2 ** 20;
/** ssh2 cuts output into packets of the size that the client names, and would never finish with 0. */
const MIN_PACKET_BYTES = 256;
/** The variables that describe a terminal. Others name files and programs, which would be the server's. */
const CLIENT_VARIABLES =
  /^(?:COLOR(?:TERM|FGBG)|(?:NO|FORCE)_COLOR|FORCE_HYPERLINK|(?:TERM_PROGRAM|LC_TERMINAL)(?:_VERSION)?|TESSERA_(?:ASCII|IMAGES|REDUCED_MOTION|SCREEN_READER|SYNC))$/;
const PLAIN_VALUE = /^[ -~]{0,100}$/;
const NO_TERMINAL = { status: 1, message: 'This app needs a terminal. Connect with: ssh -t' };

/**
 * One SSH client, which may open several shells. ssh2 refuses each request that has no listener here: commands,
 * subsystems, signals and all kinds of forwarding.
 */
export class SshPeer {
  readonly #channels = new Set<ServerChannel>();
  readonly #address: string;
  #session: Session | undefined;
  #attempts = 0;
  #sessionCount = 0;
  #appCount = 0;

  constructor(
    readonly ssh: SshConnection,
    readonly socket: Socket,
    readonly connections: Connections,
    readonly rules: LoginRules,
  ) {
    this.#address = addressOf(socket);
    ssh.on('error', () => socket.destroy());
    ssh.on('authentication', (attempt) => void this.#authenticate(attempt));
    ssh.on('session', (accept, reject) => (this.#sessionCount < MAX_CHANNELS ? this.#serve(accept()) : reject()));
    socket.on('data', () => {
      let buffered = socket.writableLength;
      for (const channel of this.#channels) buffered += channel.readableLength;
      if (buffered > MAX_BUFFERED_BYTES) socket.destroy();
    });
  }

  async #authenticate(attempt: AuthContext): Promise<void> {
    if (++this.#attempts > MAX_ATTEMPTS) return void this.ssh.end();
    const result = await checkLogin(attempt, this.#address, this.rules).catch((error) => {
      this.connections.log(`ssh ${this.#address}: The login is refused because of an error: ${inspect(error)}`);
      return undefined;
    });
    if (!this.socket.writable) return;
    if (result === undefined) return attempt.reject(['publickey']);
    if (result !== 'sign') this.#session ??= result;
    attempt.accept();
  }

  #serve(request: SshSession): void {
    const { socket, connections } = this;
    const env: Record<string, string> = {};
    const setVariable = (name: string, value: string): void => {
      if (PLAIN_VALUE.test(value)) env[name] = value;
    };
    let size: Size | undefined;
    let connection: Connection | undefined;
    this.#sessionCount++;
    request.on('env', (accept, reject, { key, val }) => {
      if (!CLIENT_VARIABLES.test(key)) return reject?.();
      setVariable(key, val);
      accept?.();
    });
    request.on('pty', (accept, _reject, info) => {
      size = { columns: info.cols, rows: info.rows };
      setVariable('TERM', (info as { term?: string }).term ?? '');
      accept?.();
    });
    request.on('window-change', (accept, _reject, { cols, rows }) => {
      size &&= { columns: cols, rows };
      if (size) connection?.receive(size);
      accept?.();
    });
    request.once('shell', (accept) => {
      const channel: ServerChannel | undefined = accept();
      if (!channel || (channel.outgoing as { packetSize: number }).packetSize < MIN_PACKET_BYTES)
        return void socket.destroy();
      const route = `${this.#address} ${socket.remotePort} ${plainAddress(socket.localAddress)} ${socket.localPort}`;
      const gone = this.#watch(request, channel);
      // ssh2 never frees a session that has had no shell, so such a one counts for good.
      void gone.then(() => this.#sessionCount--);
      const client = this.#clientOf(channel, gone, size ?? { columns: 0, rows: 0 }, { ...env, SSH_CONNECTION: route });
      if (size === undefined) return void client.end(NO_TERMINAL);
      connection = connections.open(client);
      if (connection) this.#attach(connection, channel, gone);
    });
  }

  /** Resolves when the channel or the socket has closed. The channel itself says so only once its input has been read. */
  #watch(request: SshSession, channel: ServerChannel): Promise<void> {
    this.#channels.add(channel);
    channel.on('error', () => this.socket.destroy());
    return new Promise((resolve) => {
      const onClose = (): void => {
        this.#channels.delete(channel);
        this.socket.off('close', onClose);
        resolve();
      };
      request.once('close', onClose);
      this.socket.on('close', onClose);
    });
  }

  #attach(connection: Connection, channel: ServerChannel, gone: Promise<void>): void {
    const { pending } = this.connections;
    this.#appCount++;
    pending.remove(this.socket);
    channel.on('data', (bytes: Buffer) => connection.receive(bytes));
    void gone.then(() => connection.dropped());
    void connection.closed.then(() => --this.#appCount === 0 && pending.add(this.socket));
  }

  #clientOf(channel: ServerChannel, gone: Promise<void>, size: Size, env: Client['env']): Client {
    const { socket } = this;
    return {
      session: this.#session as Session,
      size,
      env,
      // ssh2 waits for the client's window, which may be of any size, but not for the socket.
      write: (bytes, done) =>
        channel.write(bytes, () => (socket.writableNeedDrain ? socket.once('drain', done) : done())),
      pause: () => channel.pause(),
      resume: () => channel.resume(),
      end({ status, message }): Promise<void> {
        if (channel.writable && socket.writable) {
          if (message) channel.write(`${message}\r\n`);
          channel.exit(status);
          channel.end();
        }
        return gone;
      },
      destroy: () => socket.destroy(),
    };
  }
}
