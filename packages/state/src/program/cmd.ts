import { toError } from '@tessera/support';
import type { MESSAGE } from './subscription.js';

/** What a command can do to the program that runs it. */
export interface CommandHost<Message> {
  /** Aborted when the program ends. */
  readonly signal: AbortSignal;
  dispatch(message: Message): void;
  quit(value: unknown): Promise<void>;
  send(key: string, data: unknown): void;
  /** Runs another command, and says whether it succeeded. */
  perform(command: Command<Message>): Promise<boolean>;
}

/** Something for a program to do, which `Cmd` makes. Making one does nothing. */
export class Command<Message> {
  /** Which of `Cmd`'s functions made it, for tests of `update`. */
  readonly kind: 'task' | 'batch' | 'sequence' | 'send' | 'quit';
  /** @internal The result is false if it has failed, and that has been dealt with. */
  readonly run: (host: CommandHost<Message>) => unknown;
  /** @internal The key of each `Cmd.send` in it. */
  readonly sendsTo: readonly string[];
  declare readonly [MESSAGE]?: Message;

  /** @internal */
  constructor(kind: Command<Message>['kind'], run: Command<Message>['run'], sendsTo: readonly string[] = []) {
    this.kind = kind;
    this.run = run;
    this.sendsTo = sendsTo;
  }
}

/** Something for a program to do, as `update` returns it. */
export type Cmd<Message> = Command<Message>;

/** What is not a command is left for the run to report as a failure. */
const sendsOf = (commands: Command<unknown>[]): string[] => commands.flatMap((command) => command?.sendsTo ?? []);

const quitsLast = (a: Command<unknown>, b: Command<unknown>): number =>
  Number(a?.kind === 'quit') - Number(b?.kind === 'quit');

/** The commands of a program. */
export const Cmd = {
  /**
   * Does async work, whose result is the next message unless it is `undefined`. If it rejects, the message is what
   * `onError` makes of that, or else a `Failure`.
   */
  task<Message>(
    work: (signal: AbortSignal) => Promise<Message | undefined> | Message | undefined,
    onError?: (error: Error) => Message,
  ): Command<Message> {
    return new Command<Message>('task', async ({ signal, dispatch }) => {
      let message: Message | undefined;
      try {
        message = await work(signal);
      } catch (error) {
        if (onError === undefined) throw error;
        dispatch(onError(toError(error)));
        return false;
      }
      if (message !== undefined) dispatch(message);
      return true;
    });
  },

  /** Runs commands at the same time. A `Cmd.quit` among them comes last, so what the others send is delivered. */
  batch: <Message>(...commands: Command<Message>[]): Command<Message> =>
    new Command<Message>(
      'batch',
      async (host) =>
        (await Promise.all(commands.toSorted(quitsLast).map((command) => host.perform(command)))).every(Boolean),
      sendsOf(commands),
    ),

  /** Runs commands one after the other, until one fails. */
  sequence: <Message>(...commands: Command<Message>[]): Command<Message> =>
    new Command<Message>(
      'sequence',
      async (host) => {
        for (const command of commands) if (!(await host.perform(command))) return false;
        return true;
      },
      sendsOf(commands),
    ),

  /** Sends data through the subscription with this key, such as a WebSocket, whose key is its URL. */
  send: (key: string, data: unknown): Command<never> =>
    new Command<never>('send', (host) => host.send(key, data), [key]),

  /** Ends the program, with a value for whoever has run it. It first waits for what a WebSocket has yet to deliver. */
  quit: (value?: unknown): Command<never> => new Command<never>('quit', (host) => host.quit(value)),
};
