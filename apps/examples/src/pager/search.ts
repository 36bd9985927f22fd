import { stripControls } from 'tessera-tui';
import type { Document } from './document.js';

/** A match: its line by offset, and its place in that line's text without colour codes. */
export interface Match {
  readonly start: number;
  readonly column: number;
}

/** Some whole lines, and the number of matches up to their end. */
interface Block {
  readonly end: number;
  readonly total: number;
}

const BLOCK_BYTES = 32 * 1024;

/** Finds a text in a document. It keeps only a count for each block, so a match on every line costs no memory. */
export class Search {
  readonly #pattern: RegExp;
  readonly #blocks: Block[] = [];
  /** How much of the document was settled when the last block was counted. */
  #settled = 0;

  constructor(
    readonly document: Document,
    readonly query: string,
  ) {
    // Case counts only if the query has a capital.
    this.#pattern = new RegExp(
      query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'),
      query === query.toLowerCase() ? 'giu' : 'gu',
    );
  }

  /** The matches that have been counted so far, and the offset up to which that is. */
  get total(): number {
    return this.#blocks.at(-1)?.total ?? 0;
  }

  get reached(): number {
    return this.#blocks.at(-1)?.end ?? 0;
  }

  /** Counts on for some milliseconds, and says whether it has caught up with the document. */
  advance(time: number): boolean {
    const { document } = this;
    // The last line may have grown or changed since.
    while (this.#blocks.length > 0 && this.reached >= this.#settled) this.#blocks.pop();
    this.#settled = document.settled;
    for (const deadline = performance.now() + time; this.reached < document.size; ) {
      const end = document.next(this.reached + BLOCK_BYTES);
      this.#blocks.push({ end, total: this.total + this.#find(this.reached, end).length });
      if (end < document.settled && performance.now() > deadline) return false;
    }
    return true;
  }

  /** The number of the first match from a place on, counted from 0. The count must have passed that place. */
  numberAt({ start, column }: Match): number {
    const before = this.#blocks.findLast(({ end }) => end <= start) ?? { end: 0, total: 0 };
    const inLine = this.#find(start, this.document.next(start)).filter((at) => at < column);
    return before.total + this.#find(before.end, start).length + inLine.length;
  }

  /** The match that has a number. */
  match(number: number): Match | undefined {
    const before = this.#blocks.findLast(({ total }) => total <= number) ?? { end: 0, total: 0 };
    let left = number - before.total;
    for (let start = before.end; start < this.reached; start = this.document.next(start)) {
      const columns = this.#find(start, this.document.next(start));
      if (left < columns.length) return { start, column: columns[left] };
      left -= columns.length;
    }
    return undefined;
  }

  /** The matches that show in a line. One that began in the piece before has a column below 0. */
  marksIn(start: number): (Match & { readonly from: number })[] {
    const { document } = this;
    const marks = (line: number, shift: number) =>
      this.#find(line, document.next(line)).map((column) => ({ start: line, column, from: column - shift }));
    if (!document.isContinued(start)) return marks(start, 0);
    const previous = document.previous(start);
    const reaching = marks(previous, this.#plain(previous, start).length);
    return [...reaching.filter(({ from }) => from + this.query.length > 0), ...marks(start, 0)];
  }

  #plain(start: number, end: number): string {
    return stripControls(this.document.slice(start, end));
  }

  /** Where matches begin in the text between two offsets. The last may end in the next piece of a long line. */
  #find(start: number, end: number): number[] {
    const own = this.#plain(start, end);
    const text = this.document.isContinued(end) ? own + this.#plain(end, this.document.next(end)) : own;
    const found: number[] = [];
    this.#pattern.lastIndex = 0;
    // Ignoring case never changes a length, so every match is as long as the query.
    while (this.#pattern.test(text) && this.#pattern.lastIndex - this.query.length < own.length)
      found.push(this.#pattern.lastIndex - this.query.length);
    return found;
  }
}
