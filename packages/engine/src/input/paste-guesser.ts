import type { Clock } from '../schedule/clock.js';

/** The parts of a paste come closer together than this, and a person's keys do not. In milliseconds. */
const GAP = 20;
const [START, END] = ['\x1b[200~', '\x1b[201~'];

/** No control characters but tabs and line breaks. */
const TEXT = /^[\t\n\r -~\x80-\xff]+$/;
/** One character, in UTF-8, that is not a line break. */
const ONE_KEY = /^[^\r\n][\x80-\xbf]*$/;
/** Text that only ends with Enter may have been typed while the app was busy. */
const SEVERAL_LINES = /[\r\n][^\r\n]/;

/** Puts the markers around a paste of several lines that has come without them, whose line breaks would be Enter. */
export class PasteGuesser {
  #held = '';
  #seesMarkers = false;
  #cancelTimer: (() => void) | undefined;

  constructor(
    readonly emit: (bytes: Buffer) => void,
    readonly clock: Clock,
  ) {}

  feed(chunk: Buffer): void {
    const bytes = chunk.toString('latin1');
    this.#seesMarkers ||= bytes.includes(START);
    if (this.#seesMarkers || !TEXT.test(bytes) || (this.#held === '' && ONE_KEY.test(bytes))) {
      this.#flush();
      this.emit(chunk);
      return;
    }
    this.#held += bytes;
    this.#cancelTimer?.();
    this.#cancelTimer = this.clock.setTimeout(() => this.#flush(), GAP);
  }

  #flush(): void {
    const held = this.#held;
    this.#cancelTimer?.();
    this.#held = '';
    if (held !== '') this.emit(Buffer.from(SEVERAL_LINES.test(held) ? START + held + END : held, 'latin1'));
  }
}
