import { ReadStream } from 'node:tty';
import { type InputParser, InputSource, type InputStream } from '../core.js';
import { type Input, InputSplitter } from './split-input.js';

/** The milliseconds after which a lone ESC is the Escape key. */
const ESCAPE_DELAY = 20;

export interface RawInputHooks {
  onInput(input: Input): void;
  /** All the inputs of one read have been handed over. */
  afterRead(): void;
  onClosed(): void;
}

/** Reads stdin as Ink does, and makes the calls to it that Ink makes, which tests count. */
export class RawInput extends InputSource {
  /** Whether another program is about to read the terminal. */
  isLent = false;
  readonly #splitter = new InputSplitter();
  #timer: NodeJS.Timeout | undefined;
  #isRaw = false;
  #isListening = false;
  #holdsProcess = false;

  constructor(
    stdin: InputStream | undefined,
    readonly parser: InputParser,
    readonly hooks: RawInputHooks,
  ) {
    super(stdin, (bytes) => parser.feed(bytes), hooks.onClosed);
  }

  override get isReading(): boolean {
    return this.#isRaw;
  }

  /** Replies never get as far as any listener. */
  override get isOnlyReader(): boolean {
    return this.#isRaw;
  }

  override get isShared(): boolean {
    return true;
  }

  override get isTerminal(): boolean {
    return this.stdin.isTTY === true && typeof this.stdin.setRawMode === 'function';
  }

  override start(): void {
    const { stdin } = this;
    if (this.#isListening || !this.isTerminal) return;
    stdin.setEncoding?.('utf8');
    if (!this.#isRaw) {
      this.#isRaw = true;
      this.#holdProcess(true);
      stdin.setRawMode?.(true);
      if (stdin instanceof ReadStream) stdin.on('end', this.onClosed).on('error', this.onClosed);
    }
    this.#isListening = true;
    stdin.addListener('readable', this.#read);
  }

  override keepAlive(keeps: boolean): void {
    if (this.#isListening) this.#holdProcess(keeps);
  }

  #holdProcess(keeps: boolean): void {
    if (keeps === this.#holdsProcess) return;
    this.#holdsProcess = keeps;
    this.stdin[keeps ? 'ref' : 'unref']?.();
  }

  /** Stops reading, and forgets a half-read key, but stays in raw mode. */
  mute(): void {
    if (this.#isListening) this.stdin.removeListener('readable', this.#read);
    this.#isListening = false;
    clearTimeout(this.#timer);
    this.#splitter.take();
  }

  override stop(): void {
    if (!this.#isRaw) return;
    const { stdin } = this;
    stdin.setRawMode?.(false);
    this.#holdProcess(false);
    this.#isRaw = false;
    this.mute();
    if (!(stdin instanceof ReadStream)) return;
    stdin.off('end', this.onClosed).off('error', this.onClosed);
    // Node would go on reading, and take the other program's first key. It heeds a pause once the listener has gone.
    if (this.isLent) process.nextTick(() => stdin.pause());
  }

  readonly #read = (): void => {
    const { stdin, hooks } = this;
    clearTimeout(this.#timer);
    for (let chunk = stdin.read(); chunk !== null && chunk !== undefined; chunk = stdin.read())
      for (const input of this.#splitter.add(String(chunk))) hooks.onInput(input);
    if (this.#splitter.isUndecided) this.#timer = setTimeout(this.#giveUpWaiting, ESCAPE_DELAY);
    hooks.afterRead();
  };

  readonly #giveUpWaiting = (): void => {
    this.hooks.onInput(this.#splitter.take());
    this.hooks.afterRead();
  };
}
