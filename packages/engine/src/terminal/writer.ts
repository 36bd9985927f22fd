import { closeSync, writeSync } from 'node:fs';
import { Writable } from 'node:stream';
import { WriteStream } from 'node:tty';
import { clamp, jsRuntime } from '@tessera/support';
import { pause, reopenTerminal, wouldBlock } from './device.js';
import { WaitingWrite } from './waiting-write.js';

/** The stream that an app draws on. A terminal's has a size, and emits `resize`. */
export type OutputStream = NodeJS.WritableStream &
  Partial<Pick<WriteStream, 'isTTY' | 'columns' | 'rows' | 'writableLength'>>;

export interface WriterEvents {
  /** All that was written has gone out. */
  drained(): void;
  /** Nobody reads any more. */
  closed(): void;
}

/** Sends bytes in order, and never blocks the event loop for a slow reader. */
export interface Writer {
  write(data: Uint8Array | string): void;
  /** Whether earlier bytes are still waiting. No new frame should be drawn until they have gone. */
  readonly busy: boolean;
  /** Whether any bytes have not been confirmed as written. */
  readonly unconfirmed: boolean;
  /** Sends what waits before it returns, where it can, unless the reader takes nothing for `patience` milliseconds. */
  flush(patience: number): void;
  dispose(): void;
}

const hasEnded = (stream: NodeJS.WritableStream & Partial<Pick<Writable, 'destroyed' | 'writableEnded'>>): boolean =>
  Boolean(stream.writableEnded || stream.destroyed);

/** Writes to a stream unless it has ended, and says whether it did. */
export function writeIfOpen(stream: NodeJS.WritableStream, data: Uint8Array | string, done?: () => void): boolean {
  if (hasEnded(stream)) return false;
  if (done) stream.write(data, done);
  else stream.write(data);
  return true;
}

// Where nothing tells when a terminal has room, it is tried again after as long as it has had none. In milliseconds.
const LONGEST_RETRY = 50;
/** A terminal that is reading has room again well within this, which is less than a timer can wait. */
const SHORTEST_TIMER = 2;
const SHORTEST_PAUSE = 0.05;

/** Node's writes to a terminal block, so this writes through a descriptor of its own that does not. */
class TerminalWriter implements Writer {
  readonly #queue: Uint8Array[] = [];
  /** It has the first of the queue, while there is no `#cancelRetry`. */
  #waiting: WaitingWrite | undefined;
  #canWait = true;
  #cancelRetry: (() => void) | undefined;
  #lastProgress = 0;
  #closed = false;

  constructor(
    readonly fd: number,
    readonly events: WriterEvents,
  ) {}

  get busy(): boolean {
    return this.#queue.length > 0;
  }

  get unconfirmed(): boolean {
    return this.busy;
  }

  write(data: Uint8Array | string): void {
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    const sent = this.busy ? 0 : this.#send(bytes);
    if (sent === bytes.length) return;
    if (this.#queue.push(Buffer.from(bytes.subarray(sent))) > 1) return;
    this.#lastProgress = performance.now();
    this.#awaitRoom();
  }

  flush(patience: number): void {
    if (!this.busy) return;
    this.#stopWaiting();
    this.#lastProgress = performance.now();
    for (this.#sendQueued(); this.busy && this.#stalled < patience; this.#sendQueued())
      pause(clamp(this.#stalled, SHORTEST_PAUSE, SHORTEST_TIMER));
    if (this.busy) this.#retryLater();
    // The writer may be disposed of before the next turn, and those who wait would never hear.
    else queueMicrotask(() => this.busy || this.events.drained());
  }

  dispose(): void {
    this.#stopWaiting();
    this.#queue.length = 0;
    this.#closed = true;
    closeSync(this.fd);
  }

  #send(bytes: Uint8Array): number {
    if (this.#closed) return bytes.length;
    let sent = 0;
    try {
      while (sent < bytes.length) sent += writeSync(this.fd, bytes, sent);
      return sent;
    } catch (error) {
      if (wouldBlock(error)) return sent;
      this.#close();
      return bytes.length;
    }
  }

  #close(): void {
    this.#closed = true;
    queueMicrotask(this.events.closed);
  }

  /** For how long the terminal has taken nothing. */
  get #stalled(): number {
    return performance.now() - this.#lastProgress;
  }

  #sendQueued(): void {
    const queue = this.#queue;
    let done = 0;
    let sent = 0;
    for (; done < queue.length; done++) {
      sent = this.#send(queue[done]);
      if (sent < queue[done].length) break;
    }
    queue.splice(0, done);
    if (queue.length > 0) queue[0] = queue[0].subarray(sent);
    if (done > 0 || sent > 0) this.#lastProgress = performance.now();
  }

  #awaitRoom(): void {
    this.#cancelRetry?.();
    this.#cancelRetry = undefined;
    if (this.#canWait) this.#waiting ??= WaitingWrite.open(this.fd);
    this.#canWait = this.#waiting !== undefined;
    if (this.#waiting === undefined) this.#retryLater();
    this.#waiting?.write(this.#queue[0], (hasFailed) => {
      if (hasFailed) this.#close();
      this.#queue.shift();
      this.#goOn();
    });
  }

  #retryLater(): void {
    const stalled = this.#stalled;
    if (stalled < SHORTEST_TIMER) {
      const immediate = setImmediate(this.#goOn);
      this.#cancelRetry = () => clearImmediate(immediate);
    } else {
      const timer = setTimeout(this.#goOn, Math.min(stalled, LONGEST_RETRY));
      this.#cancelRetry = () => clearTimeout(timer);
    }
  }

  /** Leaves in the queue exactly what has not been written. */
  #stopWaiting(): void {
    const isHandedOver = this.busy && this.#cancelRetry === undefined;
    this.#cancelRetry?.();
    const unwritten = this.#waiting?.close() ?? 0;
    this.#waiting = undefined;
    if (isHandedOver) this.#queue[0] = this.#queue[0].subarray(this.#queue[0].length - unwritten);
  }

  readonly #goOn = (): void => {
    this.#sendQueued();
    if (this.busy) this.#awaitRoom();
    else this.events.drained();
  };
}

/** For any other stream, down to the bare emitters with a `write` that tests use. */
class StreamWriter implements Writer {
  busy = false;
  #inFlight = 0;
  /** The stream's own `write`, from before it was intercepted. */
  readonly #write: (chunk: Buffer | string, done: () => void) => boolean;
  /** A `write` of someone's own may only know strings. Node's would only encode them again. */
  readonly #takesBytes: boolean;

  constructor(
    readonly stream: OutputStream,
    readonly events: WriterEvents,
  ) {
    this.#write = stream.write.bind(stream);
    this.#takesBytes = stream.write === Writable.prototype.write;
    stream.on('error', this.#onError);
    stream.on('close', this.#onClose);
  }

  get unconfirmed(): boolean {
    return this.#inFlight > 0;
  }

  write(data: Uint8Array | string): void {
    if (hasEnded(this.stream)) {
      queueMicrotask(this.events.closed);
      return;
    }
    // The bytes are copied, as the next frame writes over them.
    const copy = typeof data === 'string' ? data : Buffer.from(data);
    const chunk = this.#takesBytes ? copy : copy.toString();
    // Only real streams call back.
    const confirms = this.stream.writableLength !== undefined;
    if (confirms) this.#inFlight++;
    if (this.#write(chunk, confirms ? this.#onWritten : () => {}) === false && this.#inFlight > 0) this.busy = true;
  }

  flush(): void {}

  dispose(): void {
    this.stream.off('close', this.#onClose);
    // The error of the last write comes after its callback.
    setImmediate(() => this.stream.off('error', this.#onError));
  }

  readonly #onWritten = (): void => {
    if (this.#inFlight === 0 || --this.#inFlight > 0) return;
    this.busy = false;
    this.events.drained();
  };

  readonly #onError = (): void => this.events.closed();

  /** A stream that is destroyed in the middle of a write may never call back. */
  readonly #onClose = (): void => {
    this.events.closed();
    this.#inFlight = 1;
    this.#onWritten();
  };
}

export function createWriter(stream: OutputStream, events: WriterEvents): Writer {
  const { fd } = stream as { fd?: number };
  // When a write only fits in part, Deno fails without saying how much of it went out.
  const canOwn = stream instanceof WriteStream && jsRuntime().name !== 'deno';
  const own = canOwn && fd !== undefined ? reopenTerminal(fd) : undefined;
  return own === undefined ? new StreamWriter(stream, events) : new TerminalWriter(own, events);
}
