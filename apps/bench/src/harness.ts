import { EventEmitter } from 'node:events';
import { Writable } from 'node:stream';
import type { ReactNode } from 'react';
import { type Instance, type RenderOptions, render } from 'tessera-tui';

/** One figure. A time depends on the machine, so a target is a bound on a ratio or a count, or else the length of a frame. */
export interface Result {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly atMost?: number;
  readonly atLeast?: number;
}

export type Suite = () => Promise<Result[]>;

/** Streams that pass for a terminal, and keep only the size and the last of what they are sent. */
export function fakeTerminal(columns = 200, rows = 50) {
  const stdin = Object.assign(new EventEmitter(), {
    isTTY: true,
    setRawMode() {},
    setEncoding() {},
    ref() {},
    unref() {},
    read: () => null,
  });
  const sink = new Writable({
    highWaterMark: 2 ** 30,
    write(chunk: Buffer, _encoding, done): void {
      stdout.bytes += chunk.length;
      stdout.last = chunk;
      done();
    },
  });
  const stdout = Object.assign(sink, { isTTY: true, columns, rows, bytes: 0, last: Buffer.alloc(0) as Buffer });
  return { stdin: stdin as typeof stdin & NodeJS.ReadStream, stdout: stdout as typeof stdout & NodeJS.WriteStream };
}

export interface BenchApp extends Instance {
  readonly stdout: ReturnType<typeof fakeTerminal>['stdout'];
  /** Sends input. Its frame has been written when this returns. */
  send(bytes: string): void;
}

/** Runs an app on the alternate screen of a terminal that costs nothing, with no limit on its frames. */
export function mount(
  element: ReactNode,
  { columns, rows, ...options }: RenderOptions & { columns?: number; rows?: number } = {},
): BenchApp {
  const { stdin, stdout } = fakeTerminal(columns, rows);
  const env = { TERM: 'xterm-256color', COLORTERM: 'truecolor' };
  const app = render(element, {
    alternateScreen: true,
    maxFps: Number.POSITIVE_INFINITY,
    patchConsole: false,
    env,
    ...options,
    stdin,
    stdout,
  });
  return { ...app, stdout, send: (bytes) => void stdin.emit('data', Buffer.from(bytes)) };
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * The milliseconds that one call of each step takes: the median of several rounds. The steps take turns, so that a
 * change in the machine's speed or in what the compiler has warmed up falls on all alike.
 */
export async function timeSteps(steps: ((count: number) => unknown)[], calls = 200, rounds = 9): Promise<number[]> {
  const times: number[][] = steps.map(() => []);
  for (let round = -1; round < rounds; round++) {
    for (const [index, step] of steps.entries()) {
      const start = performance.now();
      for (let call = 1; call <= calls; call++) await step((round + 1) * calls + call);
      if (round >= 0) times[index].push((performance.now() - start) / calls);
    }
  }
  return times.map(median);
}

/** The megabytes in use after a full collection. */
export function heapMb(): number {
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}
