import { existsSync, readdirSync, readFileSync } from 'node:fs';

export const canMeter = (): boolean => existsSync('/proc/self/schedstat');

/** What Linux knows of another process. */
export class ProcessMeter {
  readonly #folder: string;
  /** Nanoseconds by thread. One that has ended keeps its last reading. */
  readonly #threads = new Map<string, number>();

  constructor(pid: number) {
    this.#folder = `/proc/${pid}`;
  }

  /** The CPU time of all its threads. Only the scheduler counts it more finely than in hundredths of a second. */
  cpuMs(): number {
    for (const thread of readdirSync(`${this.#folder}/task`)) {
      try {
        this.#threads.set(
          thread,
          Number.parseInt(readFileSync(`${this.#folder}/task/${thread}/schedstat`, 'utf8'), 10),
        );
      } catch {
        // The thread has just ended.
      }
    }
    return [...this.#threads.values()].reduce((total, time) => total + time, 0) / 1e6;
  }

  peakMb(): number {
    return Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`${this.#folder}/status`, 'utf8'))?.[1]) / 1024;
  }
}
