import { readSync, writeSync } from 'node:fs';
import type { Socket } from 'node:net';
import { StringDecoder } from 'node:string_decoder';
import type { IPty } from '@lydell/node-pty';
import { jsRuntime } from '@tessera/support';
import { drainBeforeClose, writerFor } from './deno-stream.js';
import { readByPolling } from './read-by-polling.js';

/** What node-pty's terminals have on Unix, beyond their types. */
interface UnixPty extends IPty {
  readonly fd?: number;
  readonly _socket?: Socket;
}

/** The way to and from a program. */
export interface Channel {
  /** A PTY can close before its program has ended. Its descriptor may then be another file's. */
  isOpen(): boolean;
  write(data: string): void;
  hangUp(): void;
  /** Ends the program whether it likes it or not. It throws if it has ended. */
  kill(): void;
}

const RETRY_DELAY = 2;
const READ_BYTES = 4096;
/** More than a PTY holds. The bound is for a process left in the background that goes on printing. */
const MAX_DRAIN_READS = 256;

/** What can be read now. The end of the output is an error: EIO, or EAGAIN if something still holds the PTY. */
function* drain(fd: number): Generator<Buffer> {
  for (let count = 0; count < MAX_DRAIN_READS; count++) {
    const bytes = Buffer.alloc(READ_BYTES);
    let length = 0;
    try {
      length = readSync(fd, bytes);
    } catch {}
    if (length === 0) return;
    yield bytes.subarray(0, length);
  }
}

/**
 * Connects to a PTY, around two faults of node-pty's stream on Unix. It closes while the program's last output is
 * still unread, and it spins on a write that does not fit, for ever if the program is itself waiting to be read.
 */
export function openChannel(pty: UnixPty, onData: (data: string) => void): Channel {
  const { fd, _socket: socket } = pty;
  const ending = { hangUp: (): void => pty.kill(), kill: (): void => void process.kill(-pty.pid, 'SIGKILL') };
  if (fd === undefined || socket === undefined) {
    pty.onData(onData);
    return { ...ending, isOpen: () => true, write: (data) => pty.write(data) };
  }
  const isOpen = (): boolean => !socket.destroyed;
  if (jsRuntime().name === 'deno') {
    pty.onData(onData);
    drainBeforeClose(socket);
    return { ...ending, isOpen, write: writerFor(socket) };
  }
  const expectOutput = jsRuntime().name === 'bun' ? readByPolling(socket, fd) : undefined;

  // One decoder has to see both the stream and the last reads, as a character may lie across the two.
  const decoder = new StringDecoder('utf8');
  socket.setEncoding('latin1');
  pty.onData((data) => onData(decoder.write(Buffer.from(data, 'latin1'))));
  const destroy = socket.destroy.bind(socket);
  socket.destroy = (error) => {
    if (socket.destroyed) return socket;
    // Reading what a paused stream holds also emits it.
    if (socket.readableLength > 0) socket.read();
    for (const bytes of drain(fd)) onData(decoder.write(bytes));
    return destroy(error);
  };

  const queue: Buffer[] = [];
  const flush = (): void => {
    try {
      while (queue.length > 0 && !socket.destroyed) {
        queue[0] = queue[0].subarray(writeSync(fd, queue[0]));
        if (queue[0].length === 0) queue.shift();
      }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EAGAIN') setTimeout(flush, RETRY_DELAY);
      else queue.length = 0;
    }
  };
  return {
    ...ending,
    isOpen,
    write(data) {
      if (!socket.destroyed && queue.push(Buffer.from(data)) === 1) flush();
      expectOutput?.();
    },
  };
}
