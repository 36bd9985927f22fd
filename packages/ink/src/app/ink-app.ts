import type { SuspendTerminal, TerminalSuspension } from '@tessera/react';
import { createElement, type ReactNode } from 'react';
import { App, isError, resolveSettings } from '../core.js';
import { KeyboardModes } from '../input/keyboard-modes.js';
import { Keys } from '../input/keys.js';
import { RawInput } from '../input/raw-input.js';
import type { Driver } from './driver.js';
import type { Instance } from './options.js';
import type { FullStdinProps, Session } from './session.js';
import type { Settings } from './settings.js';
import { Shell } from './shell.js';
import { StreamDriver } from './stream-driver.js';
import { TerminalDriver } from './terminal-driver.js';

/** The engine's app with Ink's policies, and Ink's life cycle around it. */
export class InkApp {
  readonly instance: Instance;
  readonly #settings: Settings;
  readonly #driver: Driver;
  readonly #app: App;
  readonly #keys: Keys;
  readonly #session: Session;
  #stdin: FullStdinProps | undefined;
  #outcome: { readonly value: unknown } | undefined;
  #exitsWhenIdle = false;

  constructor(settings: Settings) {
    this.#settings = settings;
    const modes = new KeyboardModes(
      (sequence) => this.#driver.send(sequence),
      () => settings.drawsCells && this.#app.parts.runtime.modes.needsEvents,
    );
    const host = { app: () => this.#app, modes };
    this.#driver = settings.drawsCells
      ? new TerminalDriver(settings, host)
      : new StreamDriver(settings, host, this.#unmount);
    this.#app = this.#createApp();
    const { runtime } = this.#app.parts;
    const source = runtime.terminal.input as RawInput;
    this.#keys = new Keys(runtime, source, modes, settings.exitOnCtrlC ? this.#unmount : undefined);
    this.#session = this.#createSession();
    this.instance = {
      rerender: this.#render,
      unmount: this.#unmount,
      cleanup: this.#unmount,
      waitUntilExit: this.#waitUntilExit,
      waitUntilRenderFlush: this.#waitUntilRenderFlush,
      clear: () => this.#driver.clear(),
    };
    this.#driver.start();
    const { kittyKeyboard, stdout, interactive } = settings;
    const mode = kittyKeyboard && (kittyKeyboard.mode ?? 'auto');
    const isWanted = mode === 'enabled' || (mode === 'auto' && interactive);
    if (kittyKeyboard && isWanted && stdout.isTTY && source.stdin.isTTY) modes.useKitty(kittyKeyboard);
  }

  /** Whether it has ended. If its end was only waiting for React, it gives up its stream now. */
  hasLeft(): boolean {
    this.#app.shutdown.finishNow();
    return this.#isEnding;
  }

  get #isEnding(): boolean {
    return this.#outcome !== undefined || this.#app.shutdown.hasBegun;
  }

  #createApp(): App {
    const driver = this.#driver;
    const { stdin, exitOnCtrlC, isScreenReaderEnabled } = this.#settings;
    const settings = resolveSettings({
      interactive: true,
      ...driver.options,
      stdin,
      exitOnCtrlC,
      isScreenReaderEnabled,
      suspendOnCtrlZ: false,
      kittyKeyboard: { mode: 'disabled' },
    });
    return new App({
      ...settings,
      policies: {
        rules: driver.rules,
        isLenient: true,
        adaptScreen: (screen, sink) => driver.adaptScreen(screen, sink),
        passesThrough: (text) => Boolean(driver.passesThrough?.(text)),
        committed: () => driver.committed(),
        createInput: (stream, parser, onClosed) =>
          new RawInput(stream, parser, {
            onInput: (input) => this.#keys.receive(input),
            afterRead: () => driver.answerKeys(),
            onClosed,
          }),
      },
    });
  }

  #createSession(): Session {
    const driver = this.#driver;
    const { stdout, stderr, frameInterval, exitOnCtrlC } = this.#settings;
    const { source, modes, events, focus, setRawMode } = this.#keys;
    return {
      controls: { exit: this.#exit, waitUntilRenderFlush: this.#waitUntilRenderFlush, suspendTerminal: this.#suspend },
      stdin: () =>
        (this.#stdin ??= {
          stdin: source.stdin,
          setRawMode,
          setBracketedPasteMode: (isEnabled) => (stdout.isTTY ? modes.setPaste(isEnabled) : undefined),
          isRawModeSupported: source.isTerminal,
          internal_exitOnCtrlC: exitOnCtrlC,
          internal_eventEmitter: events,
        }),
      stdout: { stdout, write: driver.write },
      stderr: { stderr, write: driver.writeError },
      focus,
      frameInterval,
      strings: driver instanceof StreamDriver ? driver : undefined,
      urgent: (work) => this.#app.parts.updates.root.urgent(work),
    };
  }

  readonly #render = (element: ReactNode): void => {
    if (this.#isEnding) return;
    const shell = createElement(Shell, { session: this.#session, keys: this.#keys }, element);
    if (this.#settings.concurrent) this.#app.parts.updates.root.schedule(this.#app.provide(shell));
    else this.#app.instance.rerender(shell);
  };

  readonly #exit = (value?: unknown): void => {
    if (this.#isEnding) return;
    this.#outcome = { value };
    if (this.#exitsWhenIdle) process.off('beforeExit', this.#unmount);
    this.#keys.end();
    this.#driver.end(isError(value) ? value : undefined);
  };

  readonly #unmount = (): void => this.#exit();

  readonly #waitUntilExit = async (): Promise<unknown> => {
    if (!this.#exitsWhenIdle && !this.#isEnding) process.once('beforeExit', this.#unmount);
    this.#exitsWhenIdle = true;
    try {
      // A widget may have ended the app through the root entry point, with a result of its own.
      const result = await this.#app.instance.waitUntilExit();
      const value = this.#outcome ? this.#outcome.value : result;
      await this.#driver.written;
      if (isError(value)) throw value;
      return value;
    } finally {
      process.off('beforeExit', this.#unmount);
    }
  };

  readonly #waitUntilRenderFlush = async (): Promise<void> => {
    if (!this.#isEnding) await this.#driver.flush();
    if (this.#isEnding) await Promise.all([this.#app.parts.runtime.terminal.written(), this.#driver.written]);
  };

  async #lend(): Promise<() => Promise<void>> {
    const { source } = this.#keys;
    if (!this.#settings.interactive) return async () => {};
    if (source.isLent) throw new Error('The terminal is already suspended. Resume it before you suspend it again.');
    source.isLent = true;
    const suspension = await this.#app.parts.runtime.controls.suspendTerminal();
    let isResumed = false;
    return async () => {
      if (isResumed) return;
      isResumed = true;
      source.isLent = false;
      await suspension.resume();
      await this.#waitUntilRenderFlush();
    };
  }

  readonly #suspend = (async (callback?: () => void | Promise<void>): Promise<TerminalSuspension | undefined> => {
    const resume = await this.#lend();
    if (!callback) return { resume, [Symbol.asyncDispose]: resume };
    try {
      await callback();
    } finally {
      await resume();
    }
    return undefined;
  }) as SuspendTerminal;
}
