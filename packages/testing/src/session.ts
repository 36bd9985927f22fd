import { PassThrough, Writable } from 'node:stream';
import { type Instance, internal, render } from '@tessera/react';
import { createElement, type ReactNode } from 'react';
import { Emulator } from './emulator.js';
import { FakeClock } from './fake-clock.js';
import { toNumbers } from './terminal-colors.js';
import type { RenderTestOptions } from './test-app.js';

export const TERMINAL_ENV = { TERM: 'xterm-256color', COLORTERM: 'truecolor', TERM_PROGRAM: 'vscode' };

/** An app, the streams between it and an emulator, and the clock that it runs on. */
export class Session {
  readonly clock = new FakeClock();
  readonly writes: string[] = [];
  readonly stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode(): void {} });
  readonly stdout = Object.assign(this.#streamTo(this.writes), { isTTY: true, columns: 0, rows: 0 });
  /** Set by `start`. */
  emulator!: Emulator;
  instance!: Instance;
  runtime: internal.Runtime | undefined;
  exited!: Promise<unknown>;
  /** Called when the app has written something. */
  onWrite: (() => void) | undefined;
  readonly #errors: string[] = [];
  #unparsed = '';
  #crash: { error: unknown } | undefined;

  async start(
    element: ReactNode,
    { columns = 80, rows = 24, colorScheme = 'dark', terminalColors, before = '', ...options }: RenderTestOptions,
  ): Promise<void> {
    this.emulator = await Emulator.create(columns, rows, colorScheme, (reply) => this.stdin.write(reply));
    this.emulator.colors = terminalColors;
    // A test then sees the colours that the app ends up with, without having to move the clock.
    internal.rememberColors(this.stdout, toNumbers(this.emulator.reported));
    if (before !== '') await this.emulator.write(before);
    Object.assign(this.stdout, { columns, rows });
    const { stdin, stdout, clock } = this;
    const stderr = Object.assign(this.#streamTo(this.#errors), { isTTY: true });
    this.instance = render(this.wrap(element), {
      env: TERMINAL_ENV,
      patchConsole: false,
      ...options,
      stdin,
      stdout,
      stderr,
      clock,
    });
    this.exited = this.instance.waitUntilExit();
    this.exited.catch((error) => {
      // An error that was given to `exit` is a result. Only a crash is reported on stderr.
      if (this.#errors.length > 0) this.#crash = { error };
    });
    await this.settle();
  }

  wrap(element: ReactNode): ReactNode {
    return createElement(this.#Root, null, element);
  }

  /** Runs until React is idle, the last frame has been parsed, and the terminal's answers have been read. */
  async settle(): Promise<void> {
    await this.instance.waitUntilRenderFlush();
    while (this.#unparsed !== '') {
      const text = this.#unparsed;
      this.#unparsed = '';
      await this.emulator.write(text);
      await this.instance.waitUntilRenderFlush();
    }
    const crash = this.#crash;
    this.#crash = undefined;
    if (crash) throw crash.error;
  }

  async send(...reads: (string | Uint8Array)[]): Promise<void> {
    // A terminal that is not in raw mode would hold the input for whoever reads it next.
    for (const input of reads) if (input.length > 0 && this.stdin.listenerCount('data') > 0) this.stdin.write(input);
    await this.settle();
  }

  readonly #Root = ({ children }: { children?: ReactNode }): ReactNode => {
    this.runtime = internal.useRuntime();
    return children;
  };

  #streamTo(record: string[]): Writable {
    return new Writable({
      write: (chunk: Buffer, _encoding, done): void => {
        record.push(chunk.toString());
        this.#unparsed += chunk.toString();
        this.onWrite?.();
        done();
      },
    });
  }
}
