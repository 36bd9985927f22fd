import { closeSync, openSync, readSync } from 'node:fs';
import { ReadStream } from 'node:tty';
import { platform } from '@tessera/support';
import { pause, reopenTerminal, wouldBlock } from './device.js';
import { listen } from './listen.js';
import { hasHiddenConsole, readConsoleBlocking } from './windows-console.js';

/** The stream that an app reads keys from. */
export type InputStream = NodeJS.ReadableStream & {
  isTTY?: boolean;
  setRawMode?(raw: boolean): unknown;
  ref?(): unknown;
  unref?(): unknown;
};

/** How many apps hold each stream in raw mode. One that is still finishing must not undo it for the next. */
const holders = new WeakMap<InputStream, number>();

function openControllingTerminal(): number | undefined {
  if (hasHiddenConsole()) return undefined;
  try {
    return openSync(platform().controllingTerminal, 'r+');
  } catch {
    return undefined;
  }
}

/** The bytes that the user types: from the given stream, or from the controlling terminal if stdin is a pipe. */
export class InputSource {
  #stream: InputStream | undefined;
  #listening: ReturnType<typeof listen> | undefined;
  #ownFd: number | undefined;
  #keepsAlive = false;
  #isTypeahead = false;

  constructor(
    readonly given: InputStream | undefined,
    readonly onData: (bytes: Buffer) => void,
    readonly onClosed: () => void,
  ) {}

  /** Touching `process.stdin` opens it, so an app that reads nothing never does. */
  get stdin(): InputStream {
    return this.given ?? process.stdin;
  }

  get #isPiped(): boolean {
    return this.stdin === process.stdin && !this.stdin.isTTY;
  }

  get isReading(): boolean {
    return this.#stream !== undefined;
  }

  /** Whether it reads, and nothing else listens that would take a reply for keys. */
  get isOnlyReader(): boolean {
    const stream = this.#stream;
    return (
      stream !== undefined &&
      stream.listenerCount('data') + stream.listenerCount('readable') === this.#listening?.listeners
    );
  }

  /** Whether the terminal's replies have to be taken out of stdin, as something would take them for keys. */
  get isShared(): boolean {
    return this.isReading && !this.isOnlyReader;
  }

  /** Whether there is a terminal to read keys from. */
  get isTerminal(): boolean {
    if (this.#stream) return Boolean(this.#stream.isTTY);
    if (!this.#isPiped) return Boolean(this.stdin.isTTY);
    const fd = openControllingTerminal();
    if (fd !== undefined) closeSync(fd);
    return fd !== undefined;
  }

  /** Whether it is a console that gives only keys: no marked pastes, mouse reports or replies. */
  get givesOnlyKeys(): boolean {
    return !platform().hasVtInput() && (this.#isPiped || this.stdin instanceof ReadStream);
  }

  /** Whether what comes now was typed before the app began to read. */
  get isTypeahead(): boolean {
    return this.#isTypeahead;
  }

  start(): void {
    if (this.#stream) return;
    this.#ownFd = this.#isPiped ? openControllingTerminal() : undefined;
    if (this.#isPiped && this.#ownFd === undefined) return;
    const stream = this.#ownFd === undefined ? this.stdin : new ReadStream(this.#ownFd);
    this.#stream = stream;
    this.#listening = listen(stream, this.#onData);
    stream.on('end', this.#onEnd).on('error', this.#onEnd);
    holders.set(stream, (holders.get(stream) ?? 0) + 1);
    if (stream.isTTY) stream.setRawMode?.(true);
    stream.resume?.();
    this.keepAlive(this.#keepsAlive);
    if (stream instanceof ReadStream) {
      this.#isTypeahead = true;
      setImmediate(() => setImmediate(() => (this.#isTypeahead = false)));
    }
  }

  /** Whether reading keeps the process running. */
  keepAlive(keeps: boolean): void {
    this.#keepsAlive = keeps;
    const stream = this.#stream;
    if (keeps) stream?.ref?.();
    else if (stream && holders.get(stream) === 1) stream.unref?.();
  }

  stop(): void {
    const stream = this.#stream;
    if (!stream) return;
    this.#stream = undefined;
    const left = (holders.get(stream) ?? 1) - 1;
    holders.set(stream, left);
    // A terminal that has gone reports an error here, which the listener still catches.
    if (left === 0 && stream.isTTY) stream.setRawMode?.(false);
    this.#listening?.stop();
    stream.off('end', this.#onEnd).off('error', this.#onEnd);
    if (left > 0) return;
    if (this.#ownFd !== undefined) (stream as ReadStream).destroy();
    else {
      stream.pause?.();
      // Paused, it holds the process no longer, and whoever reads it next expects that reading does.
      stream.ref?.();
    }
  }

  /** Reads without the event loop, until `isDone` or for at most `timeout` milliseconds. For a process that is exiting. */
  readBlocking(isDone: () => boolean, timeout: number): void {
    const source = this.isReading ? (this.#ownFd ?? (this.stdin as { fd?: number }).fd) : undefined;
    if (source === undefined) return;
    const deadline = performance.now() + timeout;
    const left = (): number => (isDone() ? 0 : deadline - performance.now());
    if (platform().name === 'windows') {
      for (let wait = left(); wait > 0; wait = left()) {
        const bytes = readConsoleBlocking(source, wait);
        if (bytes.length === 0) break;
        this.onData(bytes);
      }
      return;
    }
    const fd = reopenTerminal(source);
    if (fd === undefined) return;
    const buffer = Buffer.alloc(256);
    while (left() > 0) {
      try {
        const length = readSync(fd, buffer);
        if (length === 0) break;
        this.onData(buffer.subarray(0, length));
      } catch (error) {
        if (!wouldBlock(error)) break;
        pause(2);
      }
    }
    closeSync(fd);
  }

  readonly #onData = (data: Buffer | string): void => {
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    // Before raw mode, the terminal's driver has turned each Enter into a line feed.
    this.onData(this.#isTypeahead ? Buffer.from(bytes.map((byte) => (byte === 10 ? 13 : byte))) : bytes);
  };

  readonly #onEnd = (): void => {
    if (this.#stream?.isTTY) this.onClosed();
  };
}
