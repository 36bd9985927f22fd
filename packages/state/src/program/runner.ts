import { toError } from '@tessera/support';
import { Command } from './cmd.js';
import type { Failure, ProgramLogic, Update } from './program.js';
import type { Subscription } from './subscription.js';
import { type SourceSupplier, Subscriptions } from './subscriptions.js';

export interface RunnerHost {
  readonly supply: SourceSupplier;
  /** The model or the subscriptions may have changed. */
  changed(): void;
  quit(value: unknown): void;
  /** `update` or `subscriptions` has thrown, which is a fault in the program and ends it. */
  crashed(error: unknown): void;
}

const split = <Model, Message>(result: Update<Model, Message>): readonly [Model, Command<Message>?] =>
  Array.isArray(result) && result[1] instanceof Command ? (result as [Model, Command<Message>]) : [result as Model];

/** Runs a program's logic: one message at a time, then its subscriptions, then its command. It knows no terminal. */
export class Runner<Model, Message> {
  model: Model;
  readonly subscriptions: Subscriptions<Message>;
  /** The commands that have not finished. */
  readonly pending = new Set<Promise<unknown>>();
  #first: Command<Message> | undefined;
  readonly #queue: (Message | Failure)[] = [];
  #isBusy = false;
  #hasBegun = false;
  #isRunning = false;
  /** While a quit waits for what has been sent to arrive, the failures of that. Nothing else happens meanwhile. */
  #unsent: Failure[] | undefined;
  readonly #controller = new AbortController();

  constructor(
    readonly program: () => ProgramLogic<Model, Message>,
    readonly host: RunnerHost,
  ) {
    const { init } = program();
    [this.model, this.#first] = split(init instanceof Function ? init() : init);
    this.subscriptions = new Subscriptions(host.supply, this.dispatch, (failure) => {
      if (this.hasEnded) process.emitWarning(failure.error.message);
      else if (this.#unsent) this.#unsent.push(failure);
      else this.dispatch(failure);
    });
  }

  get hasEnded(): boolean {
    return this.#controller.signal.aborted;
  }

  /** Starts the subscriptions, and the first time also the command of `init`. */
  resume(): void {
    if (this.#controller.signal.aborted) return;
    const first = this.#first;
    this.#first = undefined;
    this.#hasBegun = this.#isRunning = true;
    this.#process(() => this.#after(first));
  }

  /** Stops the subscriptions. Commands that are under way still deliver their messages. */
  pause(): void {
    this.#isRunning = false;
    if (!this.hasEnded) this.#process(() => this.#after(undefined));
  }

  end(): void {
    this.#controller.abort();
    for (const { error } of this.#unsent?.splice(0) ?? []) process.emitWarning(error.message);
    this.subscriptions.stopAll();
  }

  readonly dispatch = (message: Message | Failure): void => {
    if (this.#unsent) return;
    this.#queue.push(message);
    // A child's effect may send a message before `init` has had its turn.
    if (this.#hasBegun && !this.#isBusy) this.#process();
  };

  #process(first?: () => void): void {
    this.#isBusy = true;
    try {
      first?.();
      for (let index = 0; index < this.#queue.length && !this.hasEnded && !this.#unsent; index++) {
        const [model, command] = split(this.program().update(this.model, this.#queue[index]));
        this.model = model;
        this.#after(command);
      }
    } catch (error) {
      this.end();
      this.host.crashed(error);
    }
    this.#queue.length = 0;
    this.#isBusy = false;
    this.host.changed();
  }

  #after(command: Command<Message> | undefined): void {
    const declared = (!this.hasEnded && !this.#unsent && this.program().subscriptions?.(this.model)) || [];
    const wanted = declared.filter((each): each is Subscription<Message> => Boolean(each));
    const release = this.subscriptions.update(wanted, !this.#isRunning, command?.sendsTo);
    if (command === undefined) return;
    const done = this.#perform(command).finally(() => {
      release();
      this.pending.delete(done);
    });
    this.pending.add(done);
  }

  /** Ends the program, at once unless something that it has sent is still on its way. */
  async #quit(value: unknown): Promise<void> {
    const unsent: Failure[] = [];
    this.#unsent = unsent;
    this.subscriptions.stopAll();
    if (this.subscriptions.flushing.size > 0) {
      await Promise.all(this.subscriptions.flushing);
      // The program may answer a failure with a quit of its own, whose value then counts.
      this.#isRunning = false;
      this.#unsent = undefined;
      for (const failure of unsent) this.dispatch(failure);
      if (this.hasEnded) return;
    }
    this.end();
    // The last frame shows the model that came with the command.
    this.host.changed();
    this.host.quit(value);
  }

  readonly #perform = async (command: Command<Message>): Promise<boolean> => {
    const { signal } = this.#controller;
    try {
      return (
        !signal.aborted &&
        !this.#unsent &&
        (await command.run({
          signal,
          quit: (value) => this.#quit(value),
          dispatch: this.dispatch,
          perform: this.#perform,
          send: (key, data) => this.subscriptions.send(key, data),
        })) !== false
      );
    } catch (error) {
      this.dispatch({ type: 'failure', error: toError(error) });
      return false;
    }
  };
}
