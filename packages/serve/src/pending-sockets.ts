import type { Duplex } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { type Limits, limitTimer } from './limits.js';

const HANG_UP_TIMEOUT = 500;

/** The sockets that have no app, which are bounded in number and in time. */
export class PendingSockets {
  readonly #releases = new Map<Duplex, () => void>();

  constructor(readonly limits: Limits) {}

  add(socket: Duplex): void {
    if (socket.destroyed || this.#releases.has(socket)) return;
    // If the newest were refused, a few silent sockets could keep everybody out.
    const [oldest] = this.#releases.keys();
    if (this.#releases.size >= this.limits.maxPending) this.#drop(oldest);
    const timer = limitTimer(() => this.#drop(socket), this.limits.authTimeout);
    const release = (): void => {
      clearTimeout(timer);
      socket.off('close', release);
      this.#releases.delete(socket);
    };
    socket.on('close', release);
    this.#releases.set(socket, release);
  }

  remove(socket: Duplex): void {
    this.#releases.get(socket)?.();
  }

  /** OpenSSH reports an error if the socket closes before it has hung up, so the clients get a moment for that. */
  async close(): Promise<void> {
    const deadline = performance.now() + HANG_UP_TIMEOUT;
    while (this.#releases.size > 0 && performance.now() < deadline) await delay(10);
    for (const socket of [...this.#releases.keys()]) this.#drop(socket);
  }

  #drop(socket: Duplex): void {
    this.remove(socket);
    socket.destroy();
  }
}
