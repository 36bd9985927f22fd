import { OutputReader } from '@tessera/react';
import type { LogEntry, LogLevel, LogRecord } from './log-entry.js';
import { RingBuffer } from './ring-buffer.js';

/** The options of `LogBuffer`. */
export interface LogBufferOptions {
  /** How many lines it keeps. @default 10000 */
  readonly capacity?: number;
  /** The characters of a line past this are dropped. @default 4096 */
  readonly maxLineLength?: number;
}

function requireCount(name: string, value: number): number {
  if (Number.isSafeInteger(value) && value > 0) return value;
  throw new RangeError(`LogBuffer's ${name} must be a whole number above 0, not ${value}.`);
}

/** A slice of a string keeps all of that string in memory. Going through bytes gives one that stands alone. */
const copyString = (slice: string): string => Buffer.from(slice).toString();

/** The latest lines of a log, in bounded memory. It lives outside React, so adding a line renders nothing by itself. */
export class LogBuffer implements Iterable<LogEntry> {
  readonly #lines: RingBuffer<LogEntry>;
  readonly #maxLineLength: number;
  readonly #listeners = new Set<() => void>();
  #reader = new OutputReader();
  #isNotifying = false;

  constructor({ capacity = 10_000, maxLineLength = 4096 }: LogBufferOptions = {}) {
    this.#lines = new RingBuffer(requireCount('capacity', capacity));
    this.#maxLineLength = requireCount('maxLineLength', maxLineLength);
  }

  /** How many lines it keeps. */
  get capacity(): number {
    return this.#lines.capacity;
  }

  /** How many lines it has now. */
  get length(): number {
    return this.#lines.length;
  }

  /** How many lines it has ever been given, which is the `sequence` of the next. */
  get total(): number {
    return this.#lines.end;
  }

  /** A line by its place, as in an array: 0 is the oldest, and -1 the newest. */
  at(index: number): LogEntry | undefined {
    const place = index < 0 ? this.length + index : index;
    return place >= 0 && place < this.length ? this.#lines.get(this.#lines.start + place) : undefined;
  }

  /**
   * Adds a message, an entry for each of its lines, read as a terminal would: a colour or a link that it leaves on
   * holds for the next. When the buffer is full, the oldest go.
   */
  push(record: string | LogRecord): void {
    const { message, level, time }: LogRecord = typeof record === 'string' ? { message: record } : record;
    for (const line of this.#reader.read(message)) this.#add(line, level, time);
    this.#notify();
  }

  /** Drops all the lines, and any colour that they left on. */
  clear(): void {
    this.#reader = new OutputReader();
    this.#lines.dropBefore(this.#lines.end);
    this.#notify();
  }

  /** Calls a listener after changes, once for all those of one task. It returns the function that ends this. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** The lines, oldest first. */
  *[Symbol.iterator](): Iterator<LogEntry> {
    const lines = this.#lines;
    for (let at = lines.start; at < lines.end; at = Math.max(at + 1, lines.start)) yield lines.get(at);
  }

  #add(line: string, level: LogLevel | undefined, time: number | undefined): void {
    const isLong = line.length > this.#maxLineLength;
    const message = isLong
      ? copyString(`${line.slice(0, this.#maxLineLength).replace(/[\ud800-\udbff]$/, '')}…`)
      : line;
    this.#lines.push({ message, level, time, sequence: this.#lines.end });
  }

  #notify(): void {
    if (this.#isNotifying || this.#listeners.size === 0) return;
    this.#isNotifying = true;
    queueMicrotask(() => {
      this.#isNotifying = false;
      for (const listener of this.#listeners) listener();
    });
  }
}
