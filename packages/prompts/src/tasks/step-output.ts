import { OutputReader } from '@tessera/react';

/** How many lines are kept for a failure. */
const MAX_LINES = 200;
/** The most characters that wait for the end of their line. A bar that redraws itself may never send one. */
const MAX_UNFINISHED = 1 << 16;

/** The last lines that a step has logged. */
export class StepOutput {
  readonly #reader = new OutputReader();
  readonly #decoder = new TextDecoder();
  #lines: string[] = [];
  #total = 0;
  #unfinished = '';

  add(output: string | Uint8Array): void {
    if (!(output instanceof Uint8Array)) {
      this.#keep(`${String(output).replace(/\r?\n$/, '')}\n`);
      return;
    }
    const text = this.#unfinished + this.#decoder.decode(output, { stream: true });
    const end = text.length > MAX_UNFINISHED && !text.includes('\n') ? text.length : text.lastIndexOf('\n') + 1;
    this.#unfinished = text.slice(end);
    if (end > 0) this.#keep(text.slice(0, end));
  }

  /** At most `count` lines, and how many came before them. */
  last(count = MAX_LINES): { lines: string[]; earlier: number } {
    const unfinished = this.#unfinished === '' ? [] : new OutputReader().read(this.#unfinished);
    const lines = count >= 1 ? [...this.#lines, ...unfinished].slice(-Math.min(count, MAX_LINES)) : [];
    return { lines, earlier: this.#total + unfinished.length - lines.length };
  }

  #keep(text: string): void {
    const lines = this.#reader.read(text);
    this.#total += lines.length;
    this.#lines.push(...lines.slice(-MAX_LINES));
    if (this.#lines.length > 2 * MAX_LINES) this.#lines = this.#lines.slice(-MAX_LINES);
  }
}
