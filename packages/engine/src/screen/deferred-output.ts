const MAX_CHARACTERS = 1 << 20;

/** Output that has to wait for the main screen. Past its limit the oldest goes, unless some of it has to be kept. */
export class DeferredOutput {
  #text = '';
  #dropped = 0;
  #mustKeep = false;

  /** Whether it is past its limit and can drop nothing, so that it has to be taken soon. */
  get isFull(): boolean {
    return this.#mustKeep && this.#text.length > MAX_CHARACTERS;
  }

  add(text: string): void {
    this.#text += text;
    if (this.#text.length > 2 * MAX_CHARACTERS) this.#trim();
  }

  /** Adds text that is never dropped. */
  keep(text: string): void {
    this.#text += text;
    this.#mustKeep ||= text !== '';
  }

  /** Empties the backlog. The result says how much was left out. */
  take(): string {
    if (this.#text.length > MAX_CHARACTERS) this.#trim();
    const notice = this.#dropped > 0 ? `[${this.#dropped} earlier characters of output were dropped]\n` : '';
    const text = notice + this.#text;
    this.#text = '';
    this.#dropped = 0;
    this.#mustKeep = false;
    return text;
  }

  #trim(): void {
    if (this.#mustKeep) return;
    const excess = this.#text.length - MAX_CHARACTERS;
    const lineEnd = this.#text.indexOf('\n', excess);
    const cut = lineEnd >= 0 && lineEnd - excess < 4096 ? lineEnd + 1 : excess;
    this.#dropped += cut;
    this.#text = this.#text.slice(cut);
  }
}
