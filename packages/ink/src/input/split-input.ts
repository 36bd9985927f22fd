/** What Ink hands to its listeners at one time: a key, a run of text, or a paste. */
export type Input = string | { readonly paste: string };

const ESC = '\x1b';
export const PASTE_START = '\x1b[200~';
export const PASTE_END = '\x1b[201~';

/** A whole CSI or SS3 sequence. The Linux console doubles the bracket, rxvt ends some with `$`, and Alt may add an ESC. */
const SEQUENCE = /^\x1b{1,2}(?:\[[235678]\$|\[(?:\[|(?!\[))[ -?]*[@-~]|O[\d;]*[@-~])/;
const UNFINISHED = /^\x1b{1,2}(?:\[\[?[ -?]*|O[\d;]*)?$/;
/** Backspace and Ctrl+C count even in the middle of a read. Enter and Tab do not, as a paste may hold them. */
const TEXT = /^(?:[\x03\b\x7f]|[^\x03\b\x7f\x1b]+)/;
const WITH_ALT = /^\x1b./su;

export const isWholeSequence = (input: string): boolean => SEQUENCE.exec(input)?.[0] === input;

/** Divides what is read into inputs, as Ink does. */
export class InputSplitter {
  #pending = '';

  /** Whether it holds the start of a sequence, which may also be the Escape key. A paste may take as long as it likes. */
  get isUndecided(): boolean {
    return this.#pending !== '' && !this.#pending.startsWith(PASTE_START) && this.#pending !== PASTE_START.slice(0, -1);
  }

  add(chunk: string): Input[] {
    const inputs: Input[] = [];
    let rest = this.#pending + chunk;
    while (rest !== '') {
      if (rest.startsWith(PASTE_START)) {
        const end = rest.indexOf(PASTE_END, inputs.length === 0 ? this.#pending.length - PASTE_END.length : 0);
        if (end < 0) break;
        inputs.push({ paste: rest.slice(PASTE_START.length, end) });
        rest = rest.slice(end + PASTE_END.length);
        continue;
      }
      const whole = (rest[0] === ESC ? SEQUENCE : TEXT).exec(rest)?.[0];
      if (whole === undefined && UNFINISHED.test(rest)) break;
      const input = whole ?? (WITH_ALT.exec(rest) as RegExpExecArray)[0];
      inputs.push(input);
      rest = rest.slice(input.length);
    }
    this.#pending = rest;
    return inputs;
  }

  /** Gives up what it holds. */
  take(): string {
    const pending = this.#pending;
    this.#pending = '';
    return pending;
  }
}
