import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import type { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { platform, TERMINAL_VARIABLES } from '@tessera/support';
import { type Answer, type HostOptions, REQUEST_FD, type Report, type Request } from './protocol.js';

const HOST = fileURLToPath(new URL('./drive-host.js', import.meta.url));
/** The milliseconds that a program gets to end by itself once it is told to. */
const TIME_TO_END = 500;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** These would have the app draw otherwise than for a person at the emulated terminal. */
const OVERRIDES = /^(CI|CONTINUOUS_INTEGRATION|(NO|FORCE)_COLOR|COLORFGBG|SSH_(TTY|CONNECTION))$/;

/** How a program has ended. */
export interface Ending {
  readonly status: number | null;
  readonly signal: string | null;
}

export interface AppProcessHooks {
  /** Nothing more is read until this resolves. */
  output(text: string): Promise<void>;
  /** The app's clock shows a new time. */
  timePassed(time: number): void;
}

/** The process that runs an app, from outside. */
export class AppProcess {
  ending: Ending | undefined;
  hasCrashed = false;
  /** What has come from stderr's own pipe and has not been taken. */
  errors = '';
  readonly #child: ChildProcess;
  readonly #mark = `\0${randomUUID()}`;
  readonly #ended: Promise<void>;
  #onAnswer: ((answer: Answer | undefined) => void) | undefined;
  #isIgnored = false;

  constructor(
    options: Omit<HostOptions, 'mark'>,
    terminalEnv: Record<string, string>,
    readonly hooks: AppProcessHooks,
  ) {
    const kept = Object.entries(process.env).filter(
      ([name]) => !TERMINAL_VARIABLES.test(name) && !OVERRIDES.test(name),
    );
    // In a session of its own it has no terminal to open, and it can be ended with all that it has started.
    const child = spawn(process.execPath, [HOST, JSON.stringify({ ...options, mark: this.#mark })], {
      env: { ...Object.fromEntries(kept), ...terminalEnv },
      stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
      detached: platform().isPosix,
    });
    this.#child = child;
    child.stdio[REQUEST_FD]?.on('error', () => {});
    child.stderr?.setEncoding('utf8').on('data', (text) => {
      this.errors = (this.errors + text).slice(-100_000);
    });
    for (const signal of SIGNALS) process.once(signal, this.#onSignal);
    this.#ended = this.#follow();
  }

  /** Resolves with the answer, with `undefined` if the program has ended, or with `'stuck'` after some milliseconds. */
  ask(request: Request, limit: number): Promise<Answer | 'stuck' | undefined> {
    if (this.ending) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, limit, 'stuck');
      this.#onAnswer = (answer) => {
        clearTimeout(timer);
        resolve(answer);
      };
      (this.#child.stdio[REQUEST_FD] as Writable).write(`${JSON.stringify(request)}\n`);
    });
  }

  /** Sends a signal to the program and to those that it has started. */
  signal(signal: NodeJS.Signals): void {
    const { pid } = this.#child;
    try {
      if (pid !== undefined) process.kill(platform().isPosix ? -pid : pid, signal);
    } catch {
      // They have all ended.
    }
  }

  /** Ends the program. What it writes from now on is dropped. */
  async stop(): Promise<void> {
    this.#isIgnored = true;
    if (!this.ending) this.signal('SIGTERM');
    const timer = setTimeout(() => this.signal('SIGKILL'), TIME_TO_END);
    await this.#ended;
    clearTimeout(timer);
    for (const signal of SIGNALS) process.off(signal, this.#onSignal);
  }

  readonly #onSignal = (signal: NodeJS.Signals): void => {
    this.signal('SIGKILL');
    process.kill(process.pid, signal);
  };

  async #follow(): Promise<void> {
    const child = this.#child;
    const closed = new Promise<Ending>((resolve) => {
      child.on('close', (status, signal) => resolve({ status, signal }));
    });
    child.on('error', (error) => {
      this.errors += error.message;
    });
    child.on('exit', () => {
      this.signal('SIGKILL');
      // A daemon that has left the session may hold the pipes open.
      setTimeout(() => child.stdio.map((stream) => stream?.destroy()), 4 * TIME_TO_END).unref();
    });
    await this.#read(child.stdout as Readable).catch((error) => {
      if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
    });
    this.ending = await closed;
    this.#onAnswer?.(undefined);
  }

  /** Takes the output and the reports apart. */
  async #read(stdout: Readable): Promise<void> {
    const mark = this.#mark;
    let unread = '';
    for await (const chunk of stdout.setEncoding('utf8')) {
      unread += chunk;
      while (!this.#isIgnored) {
        const start = unread.indexOf(mark);
        const last = unread.lastIndexOf(mark[0]);
        const textEnd = start >= 0 ? start : last >= 0 && mark.startsWith(unread.slice(last)) ? last : unread.length;
        const end = start < 0 ? -1 : unread.indexOf('\n', start);
        if (textEnd > 0) await this.hooks.output(unread.slice(0, textEnd));
        if (end >= 0) this.#receive(JSON.parse(unread.slice(start + mark.length, end)));
        unread = unread.slice(end < 0 ? textEnd : end + 1);
        if (end < 0) break;
      }
    }
  }

  #receive(report: Report): void {
    this.hooks.timePassed(report.time);
    if (!('event' in report)) this.#onAnswer?.(report);
    else this.hasCrashed ||= report.event === 'crashed';
  }
}
