import { closeSync } from 'node:fs';
import { ReadStream } from 'node:tty';
import { jsRuntime } from '@tessera/support';
import { reopenTerminal } from './device.js';

/** What libuv's handle has, beyond the types of its stream. */
type HandleStream = ReadStream & { readonly _handle?: { readonly fd?: number; readonly writeQueueSize?: number } };

/**
 * Writes to a terminal that is full, as soon as it has room. A timer would do that late: macOS's terminals hold 1,024
 * bytes, so a frame would wait for a timer after each kilobyte. Only a stream can have the event loop watch a descriptor,
 * and of a terminal's two kinds only the one meant for reading does not block.
 */
export class WaitingWrite {
  #bytes: Uint8Array | undefined;

  private constructor(readonly stream: HandleStream) {
    // A write's callback gets the error too.
    stream.on('error', () => {});
  }

  /** The result is `undefined` where the runtime has no such stream. */
  static open(terminal: number): WaitingWrite | undefined {
    const fd = jsRuntime().name === 'node' ? reopenTerminal(terminal) : undefined;
    if (fd === undefined) return undefined;
    let stream: HandleStream | undefined;
    try {
      stream = new ReadStream(fd);
    } catch {
      // The terminal has hung up, as the next write will find.
    }
    // libuv opens the terminal once more by its name. If it cannot, it takes over the descriptor, and its writes block.
    const isTakenOver = stream?._handle?.fd === fd;
    if (!isTakenOver) closeSync(fd);
    if (stream && !isTakenOver && stream._handle?.writeQueueSize === 0) return new WaitingWrite(stream);
    stream?.destroy();
    return undefined;
  }

  /** One at a time. */
  write(bytes: Uint8Array, done: (hasFailed: boolean) => void): void {
    this.#bytes = bytes;
    this.stream.write(bytes, (error) => {
      if (this.#bytes === undefined) return;
      this.#bytes = undefined;
      done(Boolean(error));
    });
  }

  /** Ends it, and says how many of the last bytes have not been written. Their `done` is never called. */
  close(): number {
    const unwritten = this.stream.destroyed ? (this.#bytes?.length ?? 0) : (this.stream._handle?.writeQueueSize ?? 0);
    this.#bytes = undefined;
    this.stream.destroy();
    return unwritten;
  }
}
