import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import xterm from '@xterm/headless';
import { type Pty, spawnPty } from 'tessera-tui/terminal';
import { range } from '../range.js';
import { USERS_ENV } from '../users-env.js';
import type { Screen } from './check-screen.js';
import type { Launch } from './install.js';
import { COLUMNS, heading, ROWS } from './kit.js';

const PATIENCE_MS = 60_000;

/** A contestant that runs one scene in a PTY, which xterm.js reads and answers. */
export class Runner {
  readonly #terminal = new xterm.Terminal({ cols: COLUMNS, rows: ROWS, allowProposedApi: true });
  #pty: Pty | undefined;
  #hasEnded = false;
  #onParsed: ((arrivedAt: number) => void) | undefined;
  /** The keys that have been pressed. */
  step = 0;
  /** The bytes that it has written. */
  bytes = 0;

  get pid(): number {
    return this.#running.pid;
  }

  get #running(): Pty {
    if (this.#pty === undefined) throw new Error('It has not been started.');
    return this.#pty;
  }

  /** Gives the milliseconds from the start of the process to the bytes of its first frame. */
  async start({ command, script }: Launch, scene: string): Promise<number> {
    const startedAt = performance.now();
    this.#terminal.onData((reply) => this.#pty?.write(reply));
    this.#pty = await spawnPty({
      command,
      args: [script, scene],
      cwd: dirname(script),
      env: { ...USERS_ENV, NODE_ENV: 'production' },
      columns: COLUMNS,
      rows: ROWS,
      onData: (data) => {
        const arrivedAt = performance.now();
        this.bytes += Buffer.byteLength(data);
        this.#terminal.write(data, () => this.#onParsed?.(arrivedAt));
      },
    });
    void this.#pty.exited.then(() => {
      this.#hasEnded = true;
    });
    return (await this.#shown()) - startedAt;
  }

  /** Presses a key, and waits for its frame. The pause keeps any library from putting two steps into one frame. */
  async advance(): Promise<void> {
    await sleep(2);
    this.step++;
    this.#running.write('n');
    await this.#shown();
  }

  /** Waits until it has written nothing for a while, as the heading is only the first row of a frame. */
  async settle(quietMs: number): Promise<void> {
    const deadline = performance.now() + PATIENCE_MS;
    for (let bytes = -1; bytes !== this.bytes; await sleep(quietMs)) {
      if (performance.now() > deadline) throw new Error('It never stops writing.');
      bytes = this.bytes;
    }
    await this.#parsed();
  }

  screen(): Screen {
    const colors = new Set<string>();
    for (const y of range(ROWS))
      for (const x of range(COLUMNS)) {
        const cell = this.#line(y)?.getCell(x);
        if (cell?.isFgRGB() && cell.getChars().trim())
          colors.add(`#${cell.getFgColor().toString(16).padStart(6, '0')}`);
      }
    return { rows: range(ROWS).map((y) => this.#line(y)?.translateToString().trimEnd() ?? ''), colors };
  }

  async stop(): Promise<void> {
    try {
      // Some take a second to end when they are asked to.
      if (this.#pty && !this.#hasEnded) process.kill(this.#pty.pid, 'SIGKILL');
    } catch {
      // It has just ended.
    }
    await this.#pty?.exited;
    await this.#parsed();
    this.#terminal.dispose();
  }

  #line(y: number): xterm.IBufferLine | undefined {
    const { active } = this.#terminal.buffer;
    return active.getLine(active.baseY + y);
  }

  #parsed(): Promise<void> {
    return new Promise((resolve) => this.#terminal.write('', resolve));
  }

  /** Gives the time at which the heading of the current step arrived. */
  #shown(): Promise<number> {
    const { step } = this;
    let timer: NodeJS.Timeout;
    return new Promise<number>((resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`Step ${step} did not show within a minute.`)), PATIENCE_MS);
      this.#onParsed = (arrivedAt) => {
        if (this.#line(0)?.translateToString().startsWith(heading(step))) resolve(arrivedAt);
      };
      void this.#running.exited.then(async ({ code }) => {
        if (step !== this.step) return;
        await this.#parsed();
        reject(new Error(`It ended with ${code} before step ${step}.`));
      });
    }).finally(() => clearTimeout(timer));
  }
}
