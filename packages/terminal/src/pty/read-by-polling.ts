import { readSync } from 'node:fs';
import type { Readable } from 'node:stream';

const READ_BYTES = 64 * 1024;
/** The longest that output after a silence is late, in milliseconds. */
const LONGEST_DELAY = 32;

/**
 * Bun reads a PTY as it does a file, and so closes it, which hangs up, the first time that it has nothing to give.
 * This has the stream try again instead, less often the longer it is silent. Call the result when output is likely.
 */
export function readByPolling(stream: Readable, fd: number): () => void {
  const buffer = Buffer.alloc(READ_BYTES);
  let delay = 1;
  let timer: NodeJS.Timeout | undefined;
  const read = (): void => {
    timer = undefined;
    if (stream.destroyed) return;
    let length = 0;
    try {
      length = readSync(fd, buffer);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EAGAIN') {
        timer = setTimeout(read, delay);
        delay = Math.min(2 * delay, LONGEST_DELAY);
        return;
      }
    }
    delay = 1;
    if (length === 0) stream.destroy();
    else stream.push(Buffer.from(buffer.subarray(0, length)));
  };
  // A flood must leave turns for timers and keys.
  stream._read = () => void setImmediate(read);
  return () => {
    if (timer === undefined) return;
    clearTimeout(timer);
    delay = 1;
    timer = setTimeout(read, delay);
  };
}
