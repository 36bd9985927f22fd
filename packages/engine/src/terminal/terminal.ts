import { WriteStream } from 'node:tty';
import { platform } from '@tessera/support';
import type { WindowSize } from '../grid/rect.js';
import { type InputEvent, kittyModifiers, type Reply } from '../input/events.js';
import { InputParser } from '../input/input-parser.js';
import { PasteGuesser } from '../input/paste-guesser.js';
import type { Clock } from '../schedule/clock.js';
import { type Answers, readAnswer } from './answers.js';
import type { Capabilities } from './capabilities.js';
import { Echo } from './echo.js';
import type { TerminalIdentity } from './identify.js';
import { InputSource, type InputStream } from './input-source.js';
import { INPUT_MODES, Modes, type ModeValues } from './modes.js';
import { QUERIES, Queries } from './queries.js';
import { filterReplies } from './reply-filter.js';
import { createWriter, type OutputStream, type Writer } from './writer.js';

/** Makes the source of an app's input, which hands the bytes to `parser`. */
export type CreateInput = (stdin: InputStream | undefined, parser: InputParser, onClosed: () => void) => InputSource;

const createInput: CreateInput = (stdin, parser, onClosed) => {
  const guesser = new PasteGuesser((bytes) => parser.feed(bytes), parser.clock);
  const feed = (bytes: Buffer): void => (input.givesOnlyKeys && !input.isTypeahead ? guesser : parser).feed(bytes);
  const input = new InputSource(stdin, feed, onClosed);
  return input;
};

export interface TerminalOptions {
  readonly stdout: OutputStream;
  readonly stdin: InputStream | undefined;
  readonly capabilities: Capabilities;
  readonly clock: Clock;
  /** Whether it takes modes and queries. A pipe, a dumb terminal and a screen reader do not. */
  readonly controllable: boolean;
  readonly escapeTimeout?: number;
  /** How long an answer may take, in milliseconds. */
  readonly patience?: number;
  readonly createInput?: CreateInput;
  onInput(events: InputEvent[]): void;
  /** Gets what is typed after the terminal has been given back, while an answer is still waited for. */
  onLateInput?(events: InputEvent[]): void;
  onDrained(): void;
  onClosed(): void;
}

const dimension = (value: number | undefined, fallback: number): number =>
  value && value >= 1 ? Math.floor(value) : fallback;

/** The size of a stream's window, or 80×24 if it reports none. */
export const windowSize = (stdout: OutputStream): WindowSize => ({
  columns: dimension(stdout.columns, 80),
  rows: dimension(stdout.rows, 24),
});

const withBacktab = (event: InputEvent): InputEvent =>
  event.type === 'key' && event.name === 'tab' && event.modifiers === kittyModifiers.alt
    ? { ...event, modifiers: kittyModifiers.shift }
    : event;

/** Both directions of one terminal, and all that an app has changed in it. */
export class Terminal {
  readonly writer: Writer;
  readonly input: InputSource;
  readonly queries: Queries;
  readonly #modes: Modes;
  readonly #parser: InputParser;
  readonly #options: TerminalOptions;
  readonly #drainWaiters: (() => void)[] = [];
  readonly #echo: Echo | undefined;
  #stopFiltering: (() => void) | undefined;
  #answers: Answers = {};
  #identifying: Promise<void> | undefined;
  #isHeld = false;
  #wantsInput = false;

  constructor(options: TerminalOptions) {
    const { clock, capabilities } = options;
    this.#options = options;
    const drained = (): void => {
      options.onDrained();
      for (const resolve of this.#drainWaiters.splice(0)) resolve();
    };
    this.writer = createWriter(options.stdout, { drained, closed: options.onClosed });
    const write = (sequence: string): void => this.writer.write(sequence);
    this.#modes = new Modes(write);
    this.queries = new Queries(write, clock, options.patience ?? (capabilities.isRemote ? 1500 : 600));
    this.#parser = new InputParser(
      (events) => this.#receive(events),
      clock,
      options.escapeTimeout ?? (capabilities.isRemote ? 150 : 40),
      () => this.queries.remaining > 0,
    );
    this.input = (options.createInput ?? createInput)(options.stdin, this.#parser, options.onClosed);
    const { stdout } = options;
    const fd = stdout instanceof WriteStream ? (stdout as { fd?: number }).fd : undefined;
    // Windows only echoes while something reads.
    if (fd !== undefined && options.controllable && platform().isPosix) this.#echo = new Echo(fd);
  }

  get size(): WindowSize {
    return windowSize(this.#options.stdout);
  }

  /** What the terminal has said of itself so far. */
  get answers(): Answers {
    return this.#answers;
  }

  /** Which terminal it is: by its own word if it has given that, and otherwise by the environment. */
  get identity(): TerminalIdentity {
    return this.#answers.identity ?? this.#options.capabilities.identity;
  }

  /** Asks the terminal's name once, if keys are read anyway. It resolves when `identity` is as good as it gets. */
  identify(): Promise<void> | undefined {
    if (this.#identifying || this.#answers.identity || this.identity.profile.isBasic) return this.#identifying;
    let answered = (): void => {};
    const answer = new Promise<void>((resolve) => {
      answered = resolve;
    });
    if (this.#options.controllable && this.askAside(QUERIES.identity, () => answered())) this.#identifying = answer;
    return this.#identifying;
  }

  /** Whether the app has the terminal now. */
  get isHeld(): boolean {
    return this.#isHeld;
  }

  /** Turns on what is wanted, at the start and after each `release`. */
  hold(): void {
    this.#isHeld = true;
    if (this.#wantsInput) this.#startReading();
    else this.#echo?.turnOffSoon();
    this.#modes.setActive(this.#options.controllable);
  }

  /** Turns off all modes. Input is still read, for the answers that may be on their way, until `stopReading`. */
  release(): void {
    this.#isHeld = false;
    this.#echo?.restore();
    this.#modes.setActive(false);
  }

  /** Runs work that leaves one of the terminal's two screens. Each has its own stack of keyboard flags. */
  changeScreen(work: () => void): void {
    this.#modes.without('keyboard', work);
  }

  repeatMode(name: keyof ModeValues): void {
    this.#modes.repeat(name);
  }

  /** Resolves when all output has been written. */
  written(): Promise<void> {
    return new Promise((resolve) => (this.writer.unconfirmed ? this.#drainWaiters.push(resolve) : resolve()));
  }

  /** Forgets the start of a key whose end has not come. The start of an awaited reply is kept. */
  discardPartialInput(): void {
    if (this.queries.remaining === 0) this.#parser.discardPending();
  }

  stopReading(): void {
    this.#stopFiltering?.();
    this.#stopFiltering = undefined;
    this.#parser.stop();
    this.input.stop();
  }

  /** Starts raw mode. It then stays, so that no key is echoed between one listener and the next. */
  listen(): void {
    this.#wantsInput = true;
    if (this.#isHeld) this.#startReading();
  }

  /** Leaves raw mode until the next `listen`. */
  stopListening(): void {
    this.#wantsInput = false;
    this.stopReading();
  }

  /** Sets a mode. One that makes the terminal send reports is only set if there is a way to read them. */
  setMode<Name extends keyof ModeValues>(name: Name, value: ModeValues[Name]): void {
    const reports = value !== undefined && INPUT_MODES.has(name);
    if (reports && !this.#canReadReplies()) return;
    this.#modes.set(name, name === 'title' ? (this.#fitted(value as string | undefined) as typeof value) : value);
  }

  /**
   * Asks the terminal something, if it can answer, and says whether it did. The answer comes as input, or to
   * `onAnswer`, which is also called when it is overdue.
   */
  ask(query: keyof typeof QUERIES, onAnswer?: (replies: Reply[]) => void): boolean {
    if (!this.#isHeld || !this.#canReadReplies()) return false;
    if (query === 'cursor') this.#parser.awaitsCursor = true;
    this.queries.ask(QUERIES[query], onAnswer);
    return true;
  }

  /** Asks only if keys are read anyway, as reading would take them from others. The answer goes to `onAnswer` alone. */
  askAside(sequence: string, onAnswer: (replies: Reply[]) => void): boolean {
    const { input, queries } = this;
    if (!this.#isHeld || !input.isOnlyReader || !input.isTerminal || input.givesOnlyKeys || queries.isSilent)
      return false;
    this.#parser.awaitsCursor = true;
    queries.ask(sequence, onAnswer);
    return true;
  }

  /** Cuts a title to what the terminal takes, between two characters. */
  #fitted(title: string | undefined): string | undefined {
    const { maxStringBytes } = this.identity.profile;
    if (title === undefined || maxStringBytes === undefined) return title;
    return title.slice(0, new TextEncoder().encodeInto(title, new Uint8Array(maxStringBytes)).read);
  }

  #startReading(): void {
    // Raw mode notes the modes that it finds, and ends by bringing them back.
    this.#echo?.restore();
    const { input, queries } = this;
    input.start();
    if (!this.#options.controllable) return;
    this.#stopFiltering ??= filterReplies(input.stdin, this.#options.clock, {
      isNeeded: () => queries.isAsking && input.isShared,
      awaitsCursor: () => this.#parser.awaitsCursor,
      onReply: (reply) => this.#receive([reply]),
    });
  }

  #canReadReplies(): boolean {
    if (!this.#options.controllable || !this.input.isTerminal || this.input.givesOnlyKeys) return false;
    this.listen();
    return true;
  }

  /** Says whether nothing else is to hear of the reply. */
  #takeReply(reply: Reply): boolean {
    this.#answers = { ...this.#answers, ...readAnswer(reply, this.#answers, this.size) };
    const isLate = this.queries.isSilent;
    // The end of a late answer is passed on, as whoever asked has given up and would not learn of it.
    return this.queries.handleReply(reply) && !(isLate && reply.kind === 'attributes');
  }

  #receive(events: InputEvent[]): void {
    const meant = this.identity.profile.hasEscapeBacktab ? events.map(withBacktab) : events;
    const others = meant.filter((event) => event.type !== 'reply' || !this.#takeReply(event));
    if (events.some(({ type }) => type === 'reply') && this.queries.remaining === 0) this.#parser.awaitsCursor = false;
    if (others.length === 0) return;
    if (this.#isHeld) this.#options.onInput(others);
    else this.#options.onLateInput?.(others);
  }
}
