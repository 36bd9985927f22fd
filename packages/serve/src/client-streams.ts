import { Readable, Writable } from 'node:stream';
import type { Client, Size } from './client.js';
import { type Limits, limitTimer } from './limits.js';

const LINE_FEED = 10;

/** A terminal's driver does this, in raw mode too, and a connection has no driver. */
const withCarriageReturns = (bytes: Buffer): Buffer =>
  bytes.includes(LINE_FEED) ? Buffer.from(bytes.toString('latin1').replace(/(?<!\r)\n/g, '\r\n'), 'latin1') : bytes;

const within = (value: number, limit: number, fallback: number): number =>
  value >= 1 ? Math.min(Math.floor(value), limit) : Math.min(fallback, limit);

/** A client's screen, as the stream that an app draws on. */
export class ClientOutput extends Writable {
  readonly isTTY = true;
  /** Keeps the console and the external editor, which are the server's, from this app. */
  readonly isRemote = true;
  columns = 0;
  rows = 0;
  readonly #client: Client;
  readonly #limits: Limits;
  #writeTimer: NodeJS.Timeout | undefined;

  constructor(client: Client, limits: Limits) {
    super({ highWaterMark: 4096 });
    this.#client = client;
    this.#limits = limits;
    this.resize(client.size);
  }

  resize({ columns, rows }: Size): void {
    this.columns = within(columns, this.#limits.maxColumns, 80);
    this.rows = within(rows, this.#limits.maxRows, 24);
    this.emit('resize');
  }

  override _writev(chunks: { chunk: Buffer }[], done: () => void): void {
    const bytes = chunks.length === 1 ? chunks[0].chunk : Buffer.concat(chunks.map(({ chunk }) => chunk));
    this.#writeTimer = limitTimer(() => this.#client.destroy(), this.#limits.writeTimeout);
    this.#client.write(withCarriageReturns(bytes), () => {
      clearTimeout(this.#writeTimer);
      done();
    });
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    clearTimeout(this.#writeTimer);
    done(error);
  }
}

/** A client's keyboard, as the stream that an app reads. */
export class ClientInput extends Readable {
  readonly isTTY = true;
  isRaw = false;

  setRawMode(isRaw: boolean): this {
    this.isRaw = isRaw;
    return this;
  }

  override _read(): void {}
}
