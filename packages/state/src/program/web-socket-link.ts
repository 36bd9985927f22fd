import type { Socket } from 'node:net';
import { MAX_TIMER_DELAY } from '@tessera/support';
import type { WebSocket } from 'ws';

export type Payload = string | Uint8Array | Blob;

/** A server that does not answer a goodbye must not keep the process. */
const CLOSE_TIMEOUT = 500;
/** The close codes for "done" and for "no reason given". */
const FRIENDLY = [1000, 1005];

/** One connection. Its pings show that it is alive, and how much the server has read, since they queue behind the data. */
export class WebSocketLink {
  /** Resolves with the close code. */
  readonly closed: Promise<number>;
  error: Error | undefined;
  readonly #socket: WebSocket;
  readonly #usesPings: boolean;
  readonly #onConfirm: () => void;
  #sent = 0;
  #written = 0;
  #confirmed = 0;
  #pinged = 0;
  #timer: NodeJS.Timeout | undefined;

  /** @param onConfirm `unconfirmed` has gone down. */
  constructor(socket: WebSocket, pingInterval: number, onConfirm: () => void) {
    this.#socket = socket;
    this.#usesPings = pingInterval > 0 && 2 * pingInterval <= MAX_TIMER_DELAY;
    this.#onConfirm = onConfirm;
    socket.on('error', (error) => {
      this.error ??= error;
    });
    socket.on('pong', (data) => this.#confirm(Number(String(data))));
    if (this.#usesPings)
      socket.on('upgrade', (response) => socket.on('open', () => this.#keepWatch(response.socket, pingInterval)));
    this.closed = new Promise((resolve) =>
      socket.on('close', (code) => {
        clearTimeout(this.#timer);
        // A server may answer a message with a friendly goodbye, and then owes no pong.
        if (FRIENDLY.includes(code)) this.#confirmed = Math.max(this.#confirmed, this.#written);
        resolve(code);
      }),
    );
  }

  get isOpen(): boolean {
    return this.#socket.readyState === this.#socket.OPEN;
  }

  /** How many of the last messages the server is not known to have read. Without pings, how many have not been written. */
  get unconfirmed(): number {
    return this.#sent - this.#confirmed;
  }

  send(payload: Payload): void {
    const count = ++this.#sent;
    this.#socket.send(payload as Uint8Array, (error) => {
      if (error) return;
      this.#written = count;
      if (!this.#usesPings) this.#confirm(count);
    });
  }

  /** Asks the server to confirm all that has been sent. */
  askToConfirm(): void {
    if (this.#usesPings && this.isOpen && this.#pinged < this.#sent) this.#ping();
  }

  close(): void {
    this.#socket.close();
    setTimeout(() => this.#socket.terminate(), CLOSE_TIMEOUT).unref();
  }

  #confirm(count: number): void {
    if (count > this.#confirmed && count <= this.#sent) this.#confirmed = count;
    this.#onConfirm();
  }

  #ping(onWritten?: () => void): void {
    this.#pinged = this.#sent;
    this.#socket.ping(String(this.#sent), undefined, onWritten);
  }

  /** Any byte counts as an answer, since a pong may be stuck behind a long message. */
  #keepWatch(raw: Socket, interval: number): void {
    const giveUp = (): void => {
      this.error ??= new Error(`The server has not answered for ${interval} ms.`);
      this.#socket.terminate();
    };
    const wait = (then: () => void): void => {
      // A process that has been busy or stopped runs its timers before it reads what has come meanwhile.
      if (this.isOpen) this.#timer = setTimeout(() => setImmediate(() => this.isOpen && then()), interval);
    };
    const probe = (): void => {
      const before = raw.bytesRead;
      this.#ping(() => wait(() => (raw.bytesRead > before ? probe() : giveUp())));
    };
    wait(probe);
    // A ping behind a long upload is not written for a while. Node's own timeout tells a slow write from a stuck one.
    raw.setTimeout(2 * interval).on('timeout', () => raw.writableLength > 0 && giveUp());
  }
}
