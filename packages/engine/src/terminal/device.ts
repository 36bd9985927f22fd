import { closeSync, constants, fstatSync, openSync } from 'node:fs';
import { isatty } from 'node:tty';
import { platform } from '@tessera/support';

/**
 * Opens a descriptor's terminal again, without blocking. The new descriptor has flags of its own, so child processes
 * that share the old one are not affected. The result is `undefined` where that cannot be done.
 */
export function reopenTerminal(fd: number): number | undefined {
  try {
    const path = platform().pathOfTerminal(fd);
    return path === undefined
      ? undefined
      : openSync(path, constants.O_RDWR | constants.O_NONBLOCK | constants.O_NOCTTY);
  } catch {
    return undefined;
  }
}

export const wouldBlock = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === 'EAGAIN';

/** Blocks the thread. Only for the moments at exit or at a stop when there is no event loop to wait in. */
export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/**
 * Points the standard descriptors whose terminal has hung up at the null device. Node resets each terminal as it
 * exits, and aborts if it cannot.
 */
export function abandonDeadTerminal(): void {
  if (!platform().isPosix) return;
  for (const fd of [0, 1, 2]) {
    if (!fstatSync(fd).isCharacterDevice() || isatty(fd)) continue;
    closeSync(fd);
    openSync('/dev/null', 'r+');
  }
}
