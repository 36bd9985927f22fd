import { EventEmitter } from 'node:events';

/** A stand-in for stdout that keeps each write. */
export function fakeStdout(options: { columns: number; rows?: number; isTTY?: boolean }) {
  const writes: string[] = [];
  const write = (text: string, done?: () => void) => {
    writes.push(text);
    done?.();
    return true;
  };
  return Object.assign(new EventEmitter(), { rows: 24, ...options, writes, write });
}

/** A stand-in for stdin as Ink's tests have them, which keeps the calls that are made to it. */
export function fakeStdin() {
  const [waiting, calls]: string[][] = [[], []];
  const stdin = Object.assign(new EventEmitter(), {
    isTTY: true,
    calls,
    setEncoding() {},
    setRawMode: (isRaw: boolean) => calls.push(`raw ${isRaw}`),
    ref: () => calls.push('ref'),
    unref: () => calls.push('unref'),
    read: () => waiting.shift() ?? null,
    type(text: string) {
      waiting.push(text);
      stdin.emit('readable');
    },
  });
  return stdin;
}
