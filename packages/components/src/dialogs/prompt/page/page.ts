import type { PageOptions } from '../options.js';
import { AnswerTrail } from './answer-trail.js';

/** A page has an empty row where one kind of block follows another. */
export type BlockKind = 'intro' | 'answer' | 'task' | 'message' | 'note' | 'outro';

/** What is on screen while work runs, and has to make way for a question. */
export interface LiveBlock {
  hide(): Promise<void>;
  show(): void;
  /** Takes a Ctrl+C that a question has read as a key, so that it has sent no signal. */
  interrupt(): void;
}

/** What a script has shown on one stream. Each question is an app of its own, so what joins them is kept here. */
export class Page {
  /** The options of `intro`, which hold until `outro`. Only between the two is there a line down the left side. */
  opening: PageOptions | undefined;
  last: BlockKind | undefined;
  readonly trail = new AnswerTrail();
  live: LiveBlock | undefined;
  #waiting = 0;
  #queue: Promise<unknown> = Promise.resolve();

  /** Whether a question is open, or about to be. */
  get isAsking(): boolean {
    return this.#waiting > 0;
  }

  hasGapBefore(kind: BlockKind): boolean {
    return this.opening !== undefined && (this.last !== kind || kind === 'note');
  }

  /** The options, with those of `intro` for what they leave out. */
  complete<Options extends PageOptions>(options: Options): Options {
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    return { ...this.opening, ...Object.fromEntries(given) } as Options;
  }

  /** Runs work once the work before it is over. Two apps at once would draw over each other. */
  inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    this.#waiting++;
    const result = this.#queue
      .then(() => this.live?.hide())
      .then(work)
      .finally(() => --this.#waiting === 0 && this.live?.show());
    // Only the end is kept, as an answer may be a secret.
    const forget = (): void => {};
    this.#queue = result.then(forget, forget);
    return result;
  }
}

const pages = new WeakMap<NodeJS.WritableStream, Page>();

export function pageOf({ stdout = process.stdout }: PageOptions): Page {
  const page = pages.get(stdout) ?? new Page();
  pages.set(stdout, page);
  return page;
}

const isOn = (value: string | undefined): boolean => value === '1' || value === 'true';

export const isTerminal = (stream: object): boolean => Boolean((stream as { isTTY?: boolean }).isTTY);

/** Whether what has been shown can be changed, which it cannot in a pipe, a dumb terminal or a screen reader. */
export function canRedraw(options: PageOptions): boolean {
  const { stdout = process.stdout, env = process.env, interactive = isTerminal(stdout) } = options;
  const { isScreenReaderEnabled = isOn(env.TESSERA_SCREEN_READER) || isOn(env.INK_SCREEN_READER) } = options;
  return interactive && !isScreenReaderEnabled && !options.debug && env.TERM !== 'dumb';
}
