import type { Terminal } from '@tessera/engine';
import { captureOutput } from './capture-output.js';
import type { Display } from './display.js';
import type { SuspendTerminal, TerminalSuspension } from './instance.js';
import type { Settings } from './options.js';

/** How long a terminal that reads nothing may hold up a process that a signal has told to end, in milliseconds. */
export const FLUSH_TIMEOUT_AFTER_SIGNAL = 1000;

export interface TerminalSessionHooks {
  /** The window may have a new size. */
  resized(): void;
  acquired(): void;
}

/** An app's hold on the terminal: taking it, lending it out, and giving it back as it was. */
export class TerminalSession {
  #stopCapturing: (() => void) | undefined;
  #suspensions = 0;
  #hasEnded = false;

  constructor(
    readonly terminal: Terminal,
    readonly display: Display,
    readonly settings: Settings,
    readonly hooks: TerminalSessionHooks,
  ) {}

  acquire(): void {
    const { terminal, display, settings, hooks } = this;
    if (terminal.isHeld || this.#hasEnded) return;
    // A stopped process is not told of a resize, so Node still has the old size.
    (settings.stdout as { _refreshSize?(): void })._refreshSize?.();
    hooks.resized();
    // The screen comes first, since each of the two screens has its own stack of keyboard flags.
    display.open();
    terminal.hold();
    hooks.acquired();
    const print = (text: string): void => {
      settings.onOtherOutput?.();
      display.print(text);
      display.showPrintedNow();
    };
    this.#stopCapturing = captureOutput(settings, print, (text) => terminal.writer.write(text));
    settings.stdout.on('resize', hooks.resized);
  }

  /** Restores all that shows. It can be called any number of times. Input is left to `finishReading`. */
  release(forGood: boolean, flushTimeout = Number.POSITIVE_INFINITY): void {
    const { terminal } = this;
    this.#hasEnded ||= forGood;
    if (!terminal.isHeld) return;
    this.settings.stdout.off('resize', this.hooks.resized);
    if (!forGood) this.settings.onOtherOutput?.();
    this.#stopCapturing?.();
    terminal.release();
    try {
      this.display.close(forGood);
    } finally {
      terminal.writer.flush(flushTimeout);
    }
  }

  /** Leaves raw mode, once the terminal has answered what it was asked. If it has, that is before this returns. */
  async finishReading(): Promise<void> {
    const { terminal } = this;
    if (terminal.queries.remaining > 0) await terminal.queries.settled();
    if (!terminal.isHeld) terminal.stopReading();
  }

  /** The same for a process that is about to end or stop, and has no event loop to wait in. */
  finishReadingNow(): void {
    const { queries, input } = this.terminal;
    // Replies that come meanwhile put the deadline off.
    for (let deadline = -1; queries.remaining > 0 && deadline !== queries.deadline; ) {
      deadline = queries.deadline;
      input.readBlocking(() => queries.remaining === 0, queries.remaining);
    }
    this.terminal.stopReading();
  }

  /** Takes the terminal back after Ctrl+Z, unless it is lent out. */
  continue(): void {
    if (this.#suspensions === 0) this.acquire();
  }

  readonly suspend = (async (callback?: () => void | Promise<void>): Promise<TerminalSuspension | undefined> => {
    this.#suspensions++;
    // The caller may be a key handler or an effect, whose updates belong on the screen that is left.
    await Promise.resolve();
    this.release(false);
    await this.finishReading();
    // Node stops reading a paused stdin on the next tick.
    await new Promise((resolve) => process.nextTick(resolve));
    let isResumed = false;
    const resume = async (): Promise<void> => {
      if (isResumed) return;
      isResumed = true;
      this.#suspensions--;
      this.continue();
      this.display.scheduler.flush();
    };
    if (!callback) return { resume, [Symbol.asyncDispose]: resume };
    try {
      await callback();
    } finally {
      await resume();
    }
    return undefined;
  }) as SuspendTerminal;
}
