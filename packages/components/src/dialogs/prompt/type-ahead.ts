import { ReadStream } from 'node:tty';
import { kittyModifiers, type RenderOptions } from '@tessera/react';
import { platform } from '@tessera/support';

// Spelled so that it still compiles in the published types, which do not have the option.
type InputGate = NonNullable<RenderOptions[keyof RenderOptions & 'inputGate']>;
type InputEvent = Parameters<InputGate['admit']>[0];
type Read = readonly InputEvent[];

/** A key or a paste, and the read that it came in. */
interface Typed {
  readonly event: InputEvent;
  readonly read: Read;
}

/** What a question leaves for the next one on its stream. */
interface Handover {
  readonly at: number;
  /** The key that ended it. */
  readonly last: (Typed & { readonly at: number }) | undefined;
  readonly rest: readonly Typed[];
  /** A confirm is over at its `y` or `n`, which may be the start of `yes` or `no`, and be followed by Enter. */
  readonly isMidWord: boolean;
}

/** The milliseconds after an answer in which keys count as meant for the next question. */
const FOLLOW_UP = 1000;
/** The milliseconds that a program may take to start, under `npx` or on a busy machine, and then to ask. */
const START_UP = 4000;
/** The milliseconds after an Enter in which another one is a bounce, or the repeat of a key that is held down. */
const BOUNCE = 100;
/** The milliseconds in which a person types the next key of a word. */
const NEXT_KEY = 300;
/** The milliseconds that Windows, where another thread reads the console, is given to hand over waiting keys. */
const CONSOLE_DELAY = 20;
/** The milliseconds between two looks at what has been typed while a question waits to show. */
const POLL = 10;

const loadedAt = /* @__PURE__ */ performance.now();

const handovers = new WeakMap<NodeJS.ReadableStream, Handover>();

const ENTER: InputEvent = { type: 'key', name: 'enter', text: '\r', modifiers: 0 };

const isKey = (event: InputEvent | undefined, name: string): boolean => event?.type === 'key' && event.name === name;
const isLineFeed = (event: InputEvent): boolean => event.type === 'key' && event.text === '\n';
const isEnter = (event: InputEvent | undefined): boolean =>
  event !== undefined && (isKey(event, 'enter') || isLineFeed(event));
const isInterrupt = (event: InputEvent): boolean =>
  isKey(event, 'c') && event.type === 'key' && (event.modifiers & kittyModifiers.ctrl) !== 0;
const textOf = (event: InputEvent): string =>
  isEnter(event) ? '\r' : event.type === 'key' && !(event.modifiers & kittyModifiers.ctrl) ? event.text : '';
/** Whether it only changes a search. Space may check a row. */
const isTyping = (event: InputEvent): boolean =>
  event.type === 'paste' || isKey(event, 'backspace') || /^[^\s\p{Cc}]/u.test(textOf(event));

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));
const delay = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Whether Ctrl+C has followed the last answer in its read. If so, none of those keys is left for a question. */
export function takeInterrupt(stdin: NodeJS.ReadableStream): boolean {
  const rest = handovers.get(stdin)?.rest ?? [];
  return rest.some(({ event }) => isInterrupt(event)) && handovers.delete(stdin);
}

/**
 * Decides which keys a question gets. Those that follow its answer are handed on to the next question, and those that
 * nobody can have meant for it are dropped. Only a real terminal has keys of unknown age, or a key that bounces.
 */
export class TypeAhead {
  readonly #stdin: NodeJS.ReadableStream;
  readonly #isReal: boolean;
  readonly #kind: string;
  /** Whether the script has done no long work before it asks. */
  readonly #isAskedAtOnce = performance.now() - loadedAt < FOLLOW_UP;
  readonly #before: Handover | undefined;
  #input: Parameters<InputGate['connect']>[0] | undefined;
  #state: 'starting' | 'open' | 'paused' | 'closed' | 'waitingForView' = 'starting';
  #isBehind = false;
  #held: Typed[];
  #last: Handover['last'];
  #lastHeldAt = Number.NEGATIVE_INFINITY;
  readonly #readOf = new WeakMap<InputEvent, Read>();

  constructor(stdin: NodeJS.ReadableStream, kind: string) {
    this.#stdin = stdin;
    this.#kind = kind;
    this.#isReal = stdin === process.stdin || stdin instanceof ReadStream;
    const before = handovers.get(stdin);
    handovers.delete(stdin);
    this.#before = before && performance.now() - before.at < FOLLOW_UP ? before : undefined;
    this.#held = [...(this.#before?.rest ?? [])];
  }

  connect(input: Parameters<InputGate['connect']>[0]): void {
    this.#input = input;
  }

  admit(event: InputEvent, given: Read): InputEvent | undefined {
    if (event.type !== 'paste' && (event.type !== 'key' || event.eventType === 'release')) return event;
    const read = this.#readOf.get(event) ?? given;
    const cancels = isInterrupt(event) || (isKey(event, 'escape') && read.length === 1);
    if (this.#state === 'open' && this.#isBehind && !isTyping(event)) this.#state = 'waitingForView';
    const isWaiting = this.#state === 'paused' || this.#state === 'waitingForView';
    if (this.#state !== 'open' && !(isWaiting && cancels)) {
      this.#held.push({ event, read });
      this.#lastHeldAt = performance.now();
      return undefined;
    }
    const previous = this.#last;
    this.#last = { event, read, at: performance.now() };
    // A line feed is Ctrl+J to an element of the app's, but here it ends a line that a program has sent.
    if (!isLineFeed(event) || this.#kind === 'element' || this.#kind === 'form') return event;
    return previous?.read === read && isKey(previous.event, 'enter') ? undefined : ENTER;
  }

  /**
   * Resolves when the question may show: the keys that were waiting have been read, and no Enter can still bounce. From
   * then on every key counts, so a program may answer as soon as it sees the question.
   */
  async ready(): Promise<void> {
    if (!this.#isReal) return;
    if (!platform().isPosix) await delay(CONSOLE_DELAY);
    for (let count = -1; count !== this.#held.length; ) {
      count = this.#held.length;
      // The terminal is polled between two turns of the event loop.
      await nextTurn();
      await nextTurn();
    }
    if (!this.#before) {
      if (this.#hasFreshAnswers()) return;
      this.#held = this.#held.filter(({ event }) => isInterrupt(event));
      this.#input?.discardPartial();
      return;
    }
    const endedAt = this.#before.last?.at ?? Number.NEGATIVE_INFINITY;
    const timeLeft = (): number => Math.max(endedAt, this.#lastHeldAt) + this.#patience() - performance.now();
    while (this.#state === 'starting' && this.#patience() > 0 && timeLeft() > 0)
      await delay(Math.min(timeLeft(), POLL));
  }

  /** Lets keys in, starting with those that were typed ahead. */
  open(): void {
    this.#deliver(this.#carried());
  }

  /** Holds the keys back, but for those that cancel, until it is known whether they are for this question or the next. */
  pause(): void {
    if (this.#state === 'open' || this.#state === 'waitingForView') this.#state = 'paused';
  }

  /** Goes on after an answer that was refused. The answers that followed it would be added to it, so they are dropped. */
  resume(): void {
    if (this.#state !== 'paused') return;
    const [next] = this.#held;
    const isCorrection = next !== undefined && next.event.type === 'key' && textOf(next.event) === '';
    this.#deliver(isCorrection ? this.#held : []);
  }

  /** While the view is behind what has been typed, a key that would act on it waits, and so do all after that one. */
  readonly setIsBehind = (isBehind: boolean): void => {
    this.#isBehind = isBehind;
    // React is in the middle of a commit.
    queueMicrotask(() => {
      if (!this.#isBehind && this.#state === 'waitingForView') this.#deliver(this.#held);
    });
  };

  close(): void {
    this.#state = 'closed';
  }

  /** Leaves the keys that have come since `close` to the next question. */
  handOver(): void {
    const last = this.#last;
    const isMidWord = this.#kind === 'confirm' && last !== undefined && /^[yn]$/i.test(textOf(last.event));
    const handover = { at: performance.now(), last, rest: this.#held, isMidWord };
    const stdin = this.#stdin;
    handovers.set(stdin, handover);
    // They may be a secret.
    setTimeout(() => handovers.get(stdin) === handover && handovers.delete(stdin), FOLLOW_UP).unref();
  }

  #deliver(typed: readonly Typed[]): void {
    this.#state = 'open';
    this.#held = [];
    for (const { event, read } of typed) this.#readOf.set(event, read);
    if (typed.length > 0) this.#input?.deliver(typed.map(({ event }) => event));
  }

  /**
   * Whether the keys that were waiting are a program's answers. Keys have no time on them, but none is older than its
   * terminal, which `expect` or `ssh` has just made. Enters alone may be a bounce of the one that started the command.
   */
  #hasFreshAnswers(): boolean {
    const { fd, isTTY } = this.#stdin as { fd?: number; isTTY?: boolean };
    if (!isTTY || fd === undefined || this.#held.every(({ event }) => isEnter(event))) return false;
    if (this.#kind === 'confirm' && !/^[yn]/i.test(this.#typedSince())) return false;
    return this.#isAskedAtOnce && platform().ageOfTerminal(fd) < START_UP;
  }

  /** The start of what has been typed since the last answer. A key that is no text reads as NUL. */
  #typedSince(): string {
    return this.#held
      .slice(0, 3)
      .map(({ event }) => textOf(event) || '\0')
      .join('');
  }

  /** The key that has ended the last answer, and those after it. */
  #afterAnswer(): { last: Typed | undefined; held: Typed[] } {
    const wordEnd = this.#before?.isMidWord ? /^(es|o)?\r/i.exec(this.#typedSince()) : null;
    const length = wordEnd?.[0].length ?? 0;
    return { last: this.#held[length - 1] ?? this.#before?.last, held: this.#held.slice(length) };
  }

  /** For how long after the latest key another may come that belongs to the last answer. */
  #patience(): number {
    if (this.#before?.isMidWord && /^(es?|o)?$/i.test(this.#typedSince())) return NEXT_KEY;
    return isEnter(this.#afterAnswer().last?.event) && this.#carried().length === 0 ? BOUNCE : 0;
  }

  /** The held keys, without the Enters at their start that only repeat the last answer's. */
  #carried(): Typed[] {
    const { last, held } = this.#afterAnswer();
    if (!last) return held;
    let start = 0;
    const isSecondHalf = ({ event, read }: Typed): boolean =>
      read === last.read && isLineFeed(event) && isKey(last.event, 'enter');
    if (held.length > 0 && isSecondHalf(held[0])) start++;
    while (this.#isReal && start < held.length && this.#isBounce(held[start], last.read)) start++;
    return held.slice(start);
  }

  #isBounce({ event, read }: Typed, answer: Read): boolean {
    if (!isEnter(event)) return false;
    if (read !== answer) return read.every(isEnter);
    // A program sends the Enters that accept defaults in one read, and a slow link may join a bounce to its key.
    const endsInTwo = read.at(-1) === event && read.filter(isEnter).length === 2;
    return endsInTwo && (read.length === 2 || this.#kind === 'confirm');
  }
}
