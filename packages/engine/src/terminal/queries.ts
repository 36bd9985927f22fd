import type { Reply } from '../input/events.js';
import type { Clock } from '../schedule/clock.js';

/** Every terminal answers this, and in order, so its reply marks the end of the others. */
const PRIMARY_ATTRIBUTES = '\x1b[c';

/** XTVERSION, and the secondary device attributes for a terminal that lacks that. */
const IDENTITY = '\x1b[>q\x1b[>c';

const COLORS = '\x1b]10;?\x1b\\\x1b]11;?\x1b\\';

/** To add one, decode its answer as a `Reply`. `readAnswer` keeps those that describe the terminal. */
export const QUERIES = {
  colors: COLORS,
  // One at a time, as not every terminal takes a list.
  colorsAndPalette: COLORS + Array.from({ length: 16 }, (_, index) => `\x1b]4;${index};?\x1b\\`).join(''),
  cursor: '\x1b[6n',
  identity: IDENTITY,
  graphics: `${IDENTITY}\x1b[14t\x1b[16t`,
  // The colours, the largest size ever, and the largest in this window.
  sixelLimits: '\x1b[?1;1;0S\x1b[?2;4;0S\x1b[?2;1;0S',
  kittyKeyboard: '\x1b[?u',
  modifyOtherKeys: '\x1b[?4m',
};

/** An answer that is under way gets this many milliseconds for its next reply. */
const NEXT_REPLY = 250;
/** No question has more replies, so a flood of them cannot keep an app from ending. */
const MOST_REPLIES = 32;

interface Question {
  readonly replies: Reply[];
  /** Gets the replies, which nothing else then hears of. */
  readonly onAnswer?: (replies: Reply[]) => void;
}

/** Keeps count of the questions that the terminal has not answered, so that no answer lands at the shell's prompt. */
export class Queries {
  readonly #open: Question[] = [];
  #deadline = 0;
  #waiting: (() => void)[] = [];

  /** @param patience How long an answer may take, in milliseconds. */
  constructor(
    readonly write: (sequence: string) => void,
    readonly clock: Clock,
    readonly patience: number,
  ) {}

  /** `onAnswer` is called once: with the replies, or with none when they are overdue. */
  ask(sequence: string, onAnswer?: Question['onAnswer']): void {
    this.#open.push({ replies: [], onAnswer: onAnswer && this.#onceOrOverdue(onAnswer) });
    this.#deadline = this.clock.now() + this.patience;
    this.write(sequence + PRIMARY_ATTRIBUTES);
  }

  /** Says whether the reply was for an `onAnswer`. */
  handleReply(reply: Reply): boolean {
    const [question] = this.#open;
    // A change of colours is reported unasked.
    if (question === undefined || reply.kind === 'scheme') return false;
    question.replies.push(reply);
    if (!question.onAnswer && !this.isSilent && question.replies.length <= MOST_REPLIES)
      this.#deadline = Math.max(this.#deadline, this.clock.now() + NEXT_REPLY);
    if (reply.kind === 'attributes') {
      this.#open.shift();
      if (this.#open.length === 0) for (const resolve of this.#waiting.splice(0)) resolve();
      question.onAnswer?.(question.replies);
    }
    return question.onAnswer !== undefined;
  }

  /** The clock's time at which the open questions are overdue. */
  get deadline(): number {
    return this.#deadline;
  }

  get isAsking(): boolean {
    return this.#open.length > 0;
  }

  /** Whether the terminal has left a question unanswered for too long. */
  get isSilent(): boolean {
    return this.#open.length > 0 && this.remaining === 0;
  }

  /** How much longer an answer may still come, or 0 if none will. */
  get remaining(): number {
    return this.#open.length === 0 ? 0 : Math.max(0, this.#deadline - this.clock.now());
  }

  /** Resolves when every question has been answered, or is overdue. */
  settled(): Promise<void> {
    return new Promise((resolve) => {
      const wait = (): void => {
        const deadline = this.#deadline;
        const atDeadline = (): void => (this.#deadline > deadline ? wait() : resolve());
        this.#waiting.push(this.clock.setTimeout(atDeadline, this.remaining));
      };
      wait();
      this.#waiting.push(resolve);
    });
  }

  #onceOrOverdue(onAnswer: (replies: Reply[]) => void): (replies: Reply[]) => void {
    let isAnswered = false;
    const answer = (replies: Reply[]): void => {
      if (isAnswered) return;
      isAnswered = true;
      cancel();
      onAnswer(replies);
    };
    const cancel = this.clock.setTimeout(() => answer([]), this.patience);
    return answer;
  }
}
