import { createKey } from '@tessera/react';
import type { ProgramLogic } from './program.js';
import { Runner } from './runner.js';

/** A program that runs without a terminal. If its `update` throws, the call that is waiting rejects. */
export interface ProgramDriver<Model, Message> {
  readonly model: Model;
  /** The keys of the subscriptions that are declared now. */
  readonly subscriptions: readonly string[];
  /** Set once the program has quit. */
  readonly quit: { readonly value: unknown } | undefined;
  /** Sends a message, and waits for all the commands that follow from it. */
  send(message: Message): Promise<void>;
  /** The same for an event of a subscription. Keys, mouse, timers, signals and a new size only come this way. */
  emit(key: string, event?: unknown): Promise<void>;
  /** The same for keys, such as `'ctrl+s'`. */
  press(...keys: string[]): Promise<void>;
  /** Waits for the commands that are under way. */
  settle(): Promise<void>;
  /** Waits until the model passes a test, as after an event from a real source. */
  waitFor(test: (model: Model) => unknown): Promise<void>;
  /** Stops its subscriptions and aborts its commands. */
  stop(): void;
}

/** The options of `testProgram`. */
export interface TestProgramOptions {
  /** The width that `Sub.resize` starts with. @default 80 */
  readonly columns?: number;
  /** The height that `Sub.resize` starts with. @default 24 */
  readonly rows?: number;
}

/** Starts a program for a test. Its commands, WebSockets and own sources really run. */
export function testProgram<Model, Message>(
  program: ProgramLogic<Model, Message>,
  { columns = 80, rows = 24 }: TestProgramOptions = {},
): ProgramDriver<Model, Message> {
  let quit: { value: unknown } | undefined;
  let crash: { error: unknown } | undefined;
  let size: unknown = { columns, rows };
  const waiting: (() => void)[] = [];
  const nextChange = (): Promise<void> => new Promise((resolve) => waiting.push(resolve));
  const changed = (): void => {
    for (const wake of waiting.splice(0)) wake();
  };
  const runner = new Runner(() => program, {
    supply: (named) => (named === 'resize' ? ({ emit }) => emit(size) : undefined),
    changed,
    quit(value): void {
      quit = { value };
    },
    crashed(error): void {
      crash = { error };
    },
  });
  runner.resume();

  const driver: ProgramDriver<Model, Message> = {
    get model() {
      return runner.model;
    },
    get subscriptions() {
      return runner.subscriptions.keys;
    },
    get quit() {
      return quit;
    },
    send(message) {
      runner.dispatch(message);
      return driver.settle();
    },
    async emit(key, event) {
      if (crash) throw crash.error;
      if (!driver.subscriptions.includes(key))
        throw new Error(
          `The program has no subscription "${key}" now. It has: ${driver.subscriptions.join(', ') || 'none'}.`,
        );
      if (key === 'resize') size = event;
      runner.subscriptions.emit(key, event);
      await driver.settle();
    },
    async press(...keys) {
      for (const key of keys) await driver.emit('keys', createKey(key));
    },
    async settle() {
      while (runner.pending.size > 0 && !runner.hasEnded) await Promise.race([...runner.pending, nextChange()]);
      if (crash) throw crash.error;
    },
    async waitFor(test) {
      while (!crash && !test(runner.model)) {
        if (quit) throw new Error(`The program has quit, and its model never passed ${test}.`);
        if (runner.hasEnded) throw new Error(`The program has been stopped, and its model never passed ${test}.`);
        await nextChange();
      }
      if (crash) throw crash.error;
    },
    stop() {
      runner.end();
      changed();
    },
  };
  return driver;
}
