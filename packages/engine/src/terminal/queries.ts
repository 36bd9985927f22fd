import type { Reply } from '../input/events.js';
import type { Clock } from '../schedule/clock.js';

/** Every terminal answers this, and in order, so its reply marks the end of the others. */
const PRIMARY_ATTRIBUTES = '\x1b[c';

export const QUERIES = {
  colors: '\x1b]10;?\x1b\\\x1b]11;?\x1b\\',
  cursor: '\x1b[6n',
  version: '\x1b[>c',
  graphics: '\x1b[14t\x1b[16t',
};

/** Keeps count of the questions that the terminal has not answered, so that no answer lands at the shell's prompt. */
export class Queries {
  #open = 0;
  #deadline = 0;
  #waiting: (() => void)[] = [];

  /** @param patience How long an answer may take, in milliseconds. */
  constructor(
    readonly write: (sequence: string) => void,
    readonly clock: Clock,
    readonly patience: number,
  ) {}

  ask(query: keyof typeof QUERIES): void {
    this.#open++;
    this.#deadline = this.clock.now() + this.patience;
    this.write(QUERIES[query] + PRIMARY_ATTRIBUTES);
  }

  handleReply(reply: Reply): void {
    if (reply.kind !== 'attributes' || this.#open === 0 || --this.#open > 0) return;
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  /** How much longer an answer may still come, or 0 if none will. */
  get remaining(): number {
    return this.#open === 0 ? 0 : Math.max(0, this.#deadline - this.clock.now());
  }

  /** Resolves when every question has been answered, or is overdue. */
  settled(): Promise<void> {
    return new Promise((resolve) => {
      const cancel = this.clock.setTimeout(resolve, this.remaining);
      this.#waiting.push(cancel, resolve);
    });
  }
}
