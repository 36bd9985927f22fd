import { decodeBytes } from '@tessera/react';
import { MAX_TIMER_DELAY } from '@tessera/support';

/** The most bytes of a line, so that a stream without line ends cannot fill the memory. */
const MAX_LINE = 16 << 20;
const LINE_FEED = 10;
const RETURN = 13;

const hasLineEnd = (bytes: Buffer): boolean => bytes.includes(LINE_FEED) || bytes.includes(RETURN);

/** A line, or why there is none. */
export type LineResult = { readonly line: string } | { readonly line?: undefined; readonly cause: string };

const ENDED: LineResult = { cause: 'stdin has no more lines' };

/** The lines of a pipe or a file. Each is taken only when it is asked for, and the rest stays in the stream. */
class PipedLines {
  /** Once it has been given up on, a line that comes late would answer the wrong question. */
  #over: LineResult | undefined;
  /** Windows PowerShell writes its files in UTF-16. */
  #isUtf16: boolean | undefined;
  /** The last line has ended in a CR, whose LF may still come. */
  #isAfterReturn = false;

  constructor(readonly stream: NodeJS.ReadableStream) {}

  next(timeout: number, signal: AbortSignal): Promise<LineResult> {
    const { stream } = this;
    if (this.#over || !stream.readable) return Promise.resolve(this.#over ?? ENDED);
    return new Promise((resolve) => {
      const chunks: Buffer[] = [];
      let size = 0;
      const finish = (result: LineResult, rest?: Buffer): void => {
        clearTimeout(timer);
        signal.removeEventListener('abort', onAbort);
        stream.off('data', onData).off('end', onEnd).off('close', onEnd).off('error', onError).pause();
        if (rest?.length) stream.unshift(rest);
        resolve(result);
      };
      const giveUp = (cause: string): void => {
        this.#over = { cause };
        finish(this.#over);
      };
      const onData = (data: Buffer | string): void => {
        const chunk = Buffer.from(data);
        const mayEnd = hasLineEnd(chunk) || hasLineEnd(chunks.at(-1)?.subarray(-1) ?? chunk);
        chunks.push(chunk);
        size += chunk.length;
        const bytes = mayEnd ? Buffer.concat(chunks) : undefined;
        const end = bytes ? this.#endOfLine(bytes) : 0;
        if (bytes && end > 0) finish({ line: this.#decode(bytes.subarray(0, end)) }, bytes.subarray(end));
        else if (size > MAX_LINE) giveUp(`the line on stdin is longer than ${MAX_LINE >> 20} MiB`);
      };
      const onEnd = (): void => {
        const line = size > 0 ? this.#decode(Buffer.concat(chunks)) : '';
        finish(line === '' ? ENDED : { line });
      };
      const onError = (error: Error): void => giveUp(`stdin cannot be read (${error.message})`);
      const onAbort = (): void => finish(ENDED, Buffer.concat(chunks));
      const timer =
        timeout > MAX_TIMER_DELAY
          ? undefined
          : setTimeout(() => giveUp(`no line has come on stdin in ${timeout / 1000} s`), timeout);
      signal.addEventListener('abort', onAbort);
      stream.on('data', onData).on('end', onEnd).on('close', onEnd).on('error', onError).resume();
    });
  }

  /** The offset after the first line end, which is LF, CR LF or CR, or 0. */
  #endOfLine(bytes: Buffer): number {
    this.#isUtf16 ??= bytes[0] === 0xff && bytes[1] === 0xfe;
    const step = this.#isUtf16 ? 2 : 1;
    const unitAt = (at: number): number => (at + step <= bytes.length ? bytes.readUIntLE(at, step) : -1);
    for (let at = this.#isAfterReturn && unitAt(0) === LINE_FEED ? step : 0; at < bytes.length; at += step) {
      const unit = unitAt(at);
      if (unit !== LINE_FEED && unit !== RETURN) continue;
      const isPair = unit === RETURN && unitAt(at + step) === LINE_FEED;
      this.#isAfterReturn = unit === RETURN && !isPair;
      return at + (isPair ? 2 * step : step);
    }
    return 0;
  }

  #decode(bytes: Buffer): string {
    const { text } = decodeBytes(bytes, this.#isUtf16 ? { encoding: 'utf-16le' } : undefined);
    return text.replace(/[\r\n]/g, '');
  }
}

const readers = new WeakMap<NodeJS.ReadableStream, PipedLines>();

/** Takes the next line of a stream, waiting at most `timeout` milliseconds. */
export function nextLineOf(stream: NodeJS.ReadableStream, timeout: number, signal: AbortSignal): Promise<LineResult> {
  const reader = readers.get(stream) ?? new PipedLines(stream);
  readers.set(stream, reader);
  return reader.next(timeout, signal);
}
