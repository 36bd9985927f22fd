import { setImmediate } from 'node:timers/promises';
import { signal } from 'tessera-tui/state';
import { GOES_ON, LineCutter } from './line-cutter.js';
import type { Input } from './read-input.js';

const LINE_FEED = 10;
const GIB = 2 ** 30;
/** A pipe is read only this far past the window, so that `yes | pager` does not fill the memory. */
export const READ_AHEAD = 16 * 2 ** 20;
const PUBLISH_EVERY = 30;

/** A growing text. A line is known by the offset of its first byte, so there is no index to build or to keep. */
export class Document {
  /** It counts up whenever there is something new to show. */
  readonly version = signal(0);
  /** The bytes that can be shown, and those of them that will not change any more. */
  size = 0;
  settled = 0;
  /** Whether all is read. A file may still grow afterwards. */
  isComplete = false;
  /** Why it is not all there. */
  problem: string | undefined;
  readonly #cutter = new LineCutter();
  #bytes = Buffer.alloc(0);
  #written = 0;
  #wanted = READ_AHEAD;
  #resume: (() => void) | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(source: Buffer | Input) {
    if (Buffer.isBuffer(source)) this.#end(source);
    else void this.#read(source);
  }

  get isEncodingGuessed(): boolean {
    return this.#cutter.isEncodingGuessed;
  }

  /** Says how far a pipe should be read. With `Infinity`, a file is watched for more. */
  want(offset: number): void {
    this.#wanted = offset;
    if (this.isComplete ? offset === Number.POSITIVE_INFINITY : this.#written < offset) this.#resume?.();
  }

  /** The start of the line after the one that an offset is in. */
  next(offset: number): number {
    return this.#bytes.subarray(0, this.size).indexOf(LINE_FEED, offset) + 1 || this.size;
  }

  /** The start of the line that ends at an offset. */
  previous(end: number): number {
    return end < 2 ? 0 : this.#bytes.lastIndexOf(LINE_FEED, end - 2) + 1;
  }

  /** Whether the line that starts at an offset is a later piece of a long one. */
  isContinued(start: number): boolean {
    return start >= 2 && start < this.size && this.#bytes[start - 2] === GOES_ON.charCodeAt(0);
  }

  /** One line with its colour codes, without its end. */
  text(start: number): string {
    return this.slice(start, this.next(start)).replace(/\n$/, '');
  }

  /** Some lines with their colour codes, and the pieces of a long one joined again. */
  slice(start: number, end: number): string {
    return this.#bytes.toString('utf8', start, end).replaceAll(GOES_ON, '');
  }

  async #read({ chunks, isPipe, size = 0 }: Input): Promise<void> {
    const limit = isPipe ? GIB : 1.9 * GIB;
    try {
      // With room for the cuts in long lines, a file need not be moved as it comes in.
      this.#bytes = Buffer.allocUnsafe(Math.ceil(1.01 * Math.min(size, limit)));
      for await (const chunk of chunks) {
        const isAtEnd = !isPipe && chunk.length === 0;
        if (isAtEnd && this.isComplete) {
          if (this.#wanted !== Number.POSITIVE_INFINITY) await this.#pause();
          continue;
        }
        this.isComplete = isAtEnd;
        this.#written = this.#write(this.#cutter.add(chunk));
        if (this.#written > limit) throw new Error(`only the first ${limit / GIB} GiB`);
        if (isAtEnd) this.#publish();
        else this.#timer ??= setTimeout(() => this.#publish(), PUBLISH_EVERY);
        // Node reads a busy pipe many times in a row, and keys would have to wait.
        await setImmediate();
        if (isPipe && this.#written >= this.#wanted) await this.#pause();
      }
    } catch (error) {
      this.problem = (error as Error).message;
    }
    this.#end(Buffer.alloc(0));
  }

  #pause(): Promise<void> {
    return new Promise((resume) => (this.#resume = resume));
  }

  #end(last: Buffer): void {
    this.#written = this.#write(this.#cutter.add(last, true));
    this.isComplete = true;
    this.#publish();
  }

  /** Puts text after the lines that are settled, and says where it ends. */
  #write(parts: readonly Buffer[]): number {
    const end = parts.reduce((sum, { length }) => sum + length, this.#written);
    if (end > this.#bytes.length) {
      const larger = Buffer.allocUnsafe(Math.max(end, Math.min(4 * end, 2 * GIB - 1)));
      this.#bytes.copy(larger, 0, 0, Math.max(this.size, this.#written));
      this.#bytes = larger;
    }
    let at = this.#written;
    for (const part of parts) at += part.copy(this.#bytes, at);
    if (parts.length > 0) this.size = end;
    return end;
  }

  #publish(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.size = this.#write(this.#cutter.unfinished(this.isComplete));
    this.settled = this.#written;
    this.version.value++;
  }
}
