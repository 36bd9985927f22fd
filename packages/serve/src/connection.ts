import { Writable } from 'node:stream';
import { inspect } from 'node:util';
import { type Instance, render, stripControls } from '@tessera/react';
import { createElement, type ReactElement } from 'react';
import type { Client, Farewell, Size } from './client.js';
import { ClientInput, ClientOutput } from './client-streams.js';
import { fairClock } from './fair-clock.js';
import { InputQueue } from './input-queue.js';
import { type Limits, limitTimer } from './limits.js';
import type { ServeOptions } from './options.js';
import { type ErrorScope, enterScope, runInScope } from './process-guard.js';
import { SessionProvider } from './session.js';

const CTRL_C = 3;
/** What is typed while nothing reads is kept up to this many bytes, as a terminal's driver would. */
const MAX_TYPEAHEAD = 65_536;
/** How long a client has to take its last bytes, in milliseconds. The app may wait half of it for answers. */
const CLOSE_TIMEOUT = 3000;

const CRASHED: Farewell = { status: 1, message: 'The app stopped because of an error.' };
const IDLE: Farewell = { status: 1, message: 'The connection was closed because it was idle.' };

export interface ConnectionSettings {
  readonly element: ReactElement;
  readonly limits: Limits;
  readonly renderOptions: ServeOptions['renderOptions'];
  log(message: string): void;
}

/** A function of its own, so that what it returns holds on to no connection. */
const labelled =
  (label: string, log: (message: string) => void) =>
  (text: string): void =>
    log(`${label}: ${stripControls(text).trimEnd()}`);

/** One client's app, from its first frame until its terminal is restored. */
export class Connection {
  /** Resolves when the app is over, and the client has been told or is gone. */
  readonly closed: Promise<void>;
  readonly #client: Client;
  readonly #stdin = new ClientInput();
  readonly #stdout: ClientOutput;
  readonly #queue: InputQueue;
  readonly #scope: ErrorScope;
  readonly #idleTimer: NodeJS.Timeout | undefined;
  #closeTimer: NodeJS.Timeout | undefined;
  #app: Instance | undefined;
  #lastLogged = '';
  #farewell: Farewell | undefined;

  constructor(client: Client, settings: ConnectionSettings) {
    const { limits, log } = settings;
    const { transport, user, address } = client.session;
    this.#client = client;
    this.#stdout = new ClientOutput(client, limits);
    this.#scope = { log: labelled(`${transport} ${user}@${address}`, log), crash: () => this.close(CRASHED) };
    this.#queue = new InputQueue(limits.maxInputRate, {
      deliver: (input) => this.#guarded(() => this.#deliver(input)),
      pause: () => client.pause(),
      resume: () => client.resume(),
    });
    this.#idleTimer = limitTimer(() => this.close(IDLE), limits.idleTimeout);
    this.#guarded(() => this.#start(settings));
    this.closed = this.#finish();
  }

  receive(input: Buffer | Size): void {
    if (this.#farewell === undefined) this.#idleTimer?.refresh();
    this.#queue.add(input);
  }

  /** Ends the app, restores the client's terminal, and then tells it why. */
  close(farewell: Farewell): void {
    if (this.#farewell !== undefined) return;
    this.#farewell = farewell;
    clearTimeout(this.#idleTimer);
    this.#closeTimer = setTimeout(() => {
      this.dropped();
      this.#client.destroy();
    }, CLOSE_TIMEOUT);
    this.#app?.unmount();
  }

  /** The client is gone, so there is nothing to restore. */
  dropped(): void {
    this.#queue.stop();
    this.#stdout.destroy();
  }

  #start({ element, renderOptions }: ConnectionSettings): void {
    const { session, env } = this.#client;
    const stderr = new Writable({
      write: (chunk: Buffer, _encoding, done): void => {
        this.#lastLogged = chunk.toString();
        this.#scope.log(this.#lastLogged);
        done();
      },
    });
    this.#app = render(createElement(SessionProvider, { session }, element), {
      ...renderOptions,
      clock: renderOptions?.clock ?? fairClock,
      alternateScreen: renderOptions?.alternateScreen ?? true,
      stdin: this.#stdin,
      stdout: this.#stdout,
      stderr,
      env,
      onTurn: () => enterScope(this.#scope),
    });
    if (this.#farewell !== undefined) this.#app.unmount();
  }

  #deliver(input: Buffer | Size): void {
    const stdin = this.#stdin;
    if (!Buffer.isBuffer(input)) this.#stdout.resize(input);
    // An app that reads no keys relies on the terminal's driver for Ctrl+C.
    else if (!stdin.isRaw && input.includes(CTRL_C)) this.close({ status: 130 });
    else if (stdin.readableLength < MAX_TYPEAHEAD) stdin.push(input);
  }

  #guarded(work: () => void): void {
    try {
      runInScope(this.#scope, work);
    } catch (error) {
      this.#scope.log(inspect(error));
      this.close(CRASHED);
    }
  }

  async #finish(): Promise<void> {
    const hasFailed = await this.#app?.waitUntilExit().then(
      () => false,
      (error: Error) => {
        // An app reports its own crash, but not an error that it has given to `exit`.
        if (!this.#lastLogged.includes(stripControls(String(error.message)).split('\n')[0]))
          this.#scope.log(inspect(error));
        return true;
      },
    );
    this.close(hasFailed ? CRASHED : { status: 0 });
    this.#queue.stop();
    await this.#client.end(this.#farewell as Farewell);
    clearTimeout(this.#closeTimer);
    this.#stdout.destroy();
    // A timer or a socket that the app has made may outlive it, and keeps the scope.
    this.#scope.crash = undefined;
  }
}
