import { setMaxListeners } from 'node:events';
import { abandonDeadTerminal, watchProcess, writeIfOpen } from '@tessera/engine';
import { channels } from './diagnostics.js';
import type { Settings } from './options.js';
import { describeError, isError, showOnlyOnce } from './report-error.js';
import { FLUSH_TIMEOUT_AFTER_SIGNAL, type TerminalSession } from './terminal-session.js';

type Reason = 'exit' | 'error' | 'idle' | 'closed' | 'process' | 'signal';

interface Outcome {
  readonly reason: Reason;
  readonly value?: unknown;
  readonly componentStack?: string;
}

export interface ShutdownHooks {
  /** Whether React is at work, so that the end has to wait for it. */
  isBusy(): boolean;
  /** Commits what is waiting and draws the last frame. */
  lastFrame(): void;
  unmount(): void;
}

/** A process whose terminal has gone is given this long to end by itself, in milliseconds. */
const EXIT_DELAY_AFTER_CLOSE = 200;

/** All the ways in which an app ends lead through here, once. */
export class Shutdown {
  #outcome: Outcome | undefined;
  #isTornDown = false;
  #isReported = false;
  #isAwaited = false;
  #settle: (() => void) | undefined;
  readonly #done = new Promise<void>((resolve) => {
    this.#settle = resolve;
  });
  readonly #controller = new AbortController();
  readonly #stopWatching: (() => void) | undefined;

  constructor(
    readonly session: TerminalSession,
    readonly settings: Settings,
    readonly hooks: ShutdownHooks,
  ) {
    // Any number of components may listen, which Node would take for a leak.
    setMaxListeners(0, this.signal);
    if (!settings.ownsProcess) return;
    this.#stopWatching = watchProcess({
      idle: () => this.#end({ reason: 'idle' }),
      exiting: (bySignal) => this.#processExits(bySignal),
      stopping(): void {
        session.release(false);
        session.finishReadingNow();
      },
      continued: () => session.continue(),
    });
  }

  /** Aborted once the components have gone. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  get hasBegun(): boolean {
    return this.#outcome !== undefined;
  }

  /** Whether the terminal has been given back for good. */
  get isOver(): boolean {
    return this.#isTornDown && !this.session.terminal.isHeld;
  }

  /** The error that the app has crashed with, if it has. */
  get crash(): { value?: unknown } | undefined {
    return this.#outcome?.reason === 'error' ? this.#outcome : undefined;
  }

  readonly exit = (value?: unknown): void => this.#end({ reason: 'exit', value });

  /** An error has not been caught. It counts even if the app has just been told to exit. */
  readonly fail = (error: unknown, componentStack?: string): void => {
    const outcome: Outcome = {
      reason: 'error',
      value: isError(error) ? error : new Error(String(error), { cause: error }),
      componentStack,
    };
    if (this.#outcome === undefined) this.#end(outcome);
    else if (!this.crash) this.#outcome = outcome;
  };

  /** Nobody reads the output any more. */
  readonly closed = (): void => {
    if (this.hasBegun) return;
    this.#end({ reason: 'closed' });
    if (!this.settings.ownsProcess) return;
    process.once('exit', abandonDeadTerminal);
    setTimeout(() => process.exit(), EXIT_DELAY_AFTER_CLOSE).unref();
  };

  readonly wait = async (): Promise<unknown> => {
    this.#isAwaited = true;
    await this.#done;
    const value = this.#outcome?.value;
    if (isError(value)) throw value;
    return value;
  };

  /** If the end is only waiting for React, gives the terminal back now, since another app needs it. */
  finishNow(): void {
    if (this.hasBegun) this.#tearDown();
  }

  #end(outcome: Outcome): void {
    if (this.#outcome !== undefined) return;
    this.#outcome = outcome;
    if (this.hooks.isBusy()) queueMicrotask(() => this.#tearDown());
    else this.#tearDown();
  }

  #tearDown(flushTimeout?: number): void {
    if (this.#isTornDown) return;
    this.#isTornDown = true;
    const { session, hooks } = this;
    const attempt = (step: () => void): void => {
      try {
        step();
      } catch (error) {
        this.fail(error);
      }
    };
    // What was kept while the terminal was lent out still has to be written.
    attempt(() => session.acquire());
    if (!this.crash && this.#outcome?.reason !== 'closed') attempt(hooks.lastFrame);
    attempt(() => session.release(true, flushTimeout));
    channels.shutdown.publish({
      reason: this.#outcome?.reason,
      error: isError(this.#outcome?.value) ? String(this.#outcome.value) : undefined,
    });
    attempt(hooks.unmount);
    void this.#finish();
  }

  async #finish(): Promise<void> {
    await this.session.finishReading();
    this.#controller.abort();
    await this.session.terminal.written();
    this.#report();
    this.#stopWatching?.();
    this.session.terminal.writer.dispose();
    this.#settle?.();
  }

  /** A crash is always shown. An error that was given to `exit` is the business of whoever awaits it. */
  #report(): void {
    const { value, componentStack } = this.#outcome ?? {};
    if (this.#isReported || !isError(value) || (this.#isAwaited && !this.crash)) return;
    this.#isReported = true;
    const { stderr, ownsProcess } = this.settings;
    writeIfOpen(stderr, describeError(value, componentStack));
    if (!ownsProcess) return;
    if (this.#isAwaited) showOnlyOnce(value);
    else process.exitCode ||= 1;
  }

  #processExits(bySignal: boolean): void {
    this.#outcome ??= { reason: bySignal ? 'signal' : 'process' };
    this.#tearDown(bySignal ? FLUSH_TIMEOUT_AFTER_SIGNAL : undefined);
    this.session.finishReadingNow();
    this.#report();
  }
}
