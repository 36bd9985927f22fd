import type { LogEntry } from './log-entry.js';
import type { LogFilter } from './log-filter.js';
import { RingBuffer } from './ring-buffer.js';

/** Short enough to leave most of a frame to React and the screen. */
const SLICE_MILLISECONDS = 5;
const LINES_PER_CLOCK_READ = 128;

/** The lines that pass a filter. Each line is tested once, a slice of time at a go. */
export class LogMatches {
  readonly shown: RingBuffer<LogEntry>;
  readonly #lines: RingBuffer<LogEntry>;
  #filter: LogFilter | undefined;
  /** The filters to go on with if the lines that are there at first have no match: without capitals, then with them again. */
  #fallbacks: LogFilter[];
  #scanned = 0;

  constructor(lines: RingBuffer<LogEntry>, filter: LogFilter | undefined) {
    this.#lines = lines;
    this.#filter = filter;
    this.#fallbacks = filter?.caseless ? [filter.caseless, filter] : [];
    this.shown = filter ? new RingBuffer(lines.capacity) : lines;
    this.advance();
  }

  /** The `sequence` of the oldest line, whether it passes or not. */
  get oldest(): number {
    return this.#lines.start;
  }

  get isDone(): boolean {
    return this.#filter === undefined || this.#scanned >= this.#lines.end;
  }

  advance(): void {
    const [lines, filter, shown] = [this.#lines, this.#filter, this.shown];
    if (filter === undefined) return;
    shown.dropBefore(this.numberOf(lines.start));
    const deadline = performance.now() + SLICE_MILLISECONDS;
    this.#scanned = Math.max(this.#scanned, lines.start);
    for (let tested = 1; this.#scanned < lines.end; tested++) {
      const entry = lines.get(this.#scanned++);
      if (filter.accepts(entry)) shown.push(entry);
      if (tested % LINES_PER_CLOCK_READ === 0 && performance.now() > deadline) break;
    }
    if (shown.length > 0) this.#fallbacks = [];
    if (!this.isDone || this.#fallbacks.length === 0) return;
    this.#filter = this.#fallbacks.shift();
    if (this.#fallbacks.length > 0) this.#scanned = 0;
    this.advance();
  }

  /** The number in `shown` of the first line with at least this `sequence`, or its end. */
  numberOf(sequence: number): number {
    let { start: low, end: high } = this.shown;
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (this.shown.get(middle).sequence < sequence) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
