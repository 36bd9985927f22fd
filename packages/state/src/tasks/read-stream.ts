import type { Readable } from 'node:stream';
import { types } from 'node:util';

/** An async iterable, a web stream or a Node stream. A `Uint8Array` in it is read as UTF-8, unless bytes are asked for. */
export type StreamSource<Chunk = string> =
  AsyncIterable<Chunk | Uint8Array> | { getReader(): WebReader<Chunk | Uint8Array> };

interface WebReader<Chunk> {
  read(): Promise<{ done: boolean; value?: Chunk }>;
  cancel(): Promise<void>;
}

/** A source that always has a chunk ready would otherwise keep keys and frames waiting until its end. */
const TIME_SLICE = 8;

/** The name of a value's class, with its article. */
export const kindOf = (value: unknown): string => {
  const name = Object(value).constructor?.name || 'Object';
  return `${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name}`;
};

const ignore = (): void => {};

/** A Node stream that fails before its first read, or after it is stopped, would end the process. A read still throws. */
export function catchErrors(source: unknown): void {
  const stream = source as Partial<Readable> | null | undefined;
  if (typeof stream?.pipe === 'function' && !stream.listeners?.('error').includes(ignore)) stream.on?.('error', ignore);
}

/** Whether reading uses it up, unlike an iterable that gives a new iterator each time. */
export const isReadOnce = (source: unknown): boolean =>
  isStream(source) && ('locked' in source || 'pipe' in source || 'next' in source);

/** A way to read, and a way to stop that works even while a read is waiting. */
function open<Chunk>(source: StreamSource<Chunk> | Generator<Chunk>): WebReader<Chunk | Uint8Array> {
  // An iterator that is no generator can be read too.
  if (!isStream(source) && typeof (source as Partial<Iterator<Chunk>>).next !== 'function')
    throw new TypeError(`A source must be an async iterable, a web stream or a Node stream, not ${kindOf(source)}.`);
  catchErrors(source);
  if ('getReader' in source) return source.getReader();
  const iterator = Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source;
  return {
    read: () => Promise.resolve(iterator.next()) as ReturnType<WebReader<Chunk>['read']>,
    async cancel(): Promise<void> {
      (source as { destroy?(): void }).destroy?.();
      await iterator.return?.(undefined);
    },
  };
}

/** Whether `readStream` can read a value. Of the iterables that are not async, it only takes a generator for a stream. */
export const isStream = (value: unknown): value is StreamSource<unknown> | Generator =>
  typeof value === 'object' &&
  value !== null &&
  (Symbol.asyncIterator in value || 'getReader' in value || types.isGeneratorObject(value));

/** Hands over each chunk until the end or the signal. Unless `bytes` is set, a `Uint8Array` becomes whole characters. */
export async function readStream<Chunk>(
  source: StreamSource<Chunk> | Generator<Chunk>,
  signal: AbortSignal,
  onChunk: (chunk: Chunk | string) => void,
  bytes = false,
): Promise<void> {
  const reader = open(source);
  const stop = (): void => void reader.cancel().catch(ignore);
  if (signal.aborted) return stop();
  signal.addEventListener('abort', stop, { once: true });
  const decoder = new TextDecoder();
  let hasDecoded = false;
  /** A character that was left unfinished is marked where it stood. */
  const flush = (): void => {
    const rest = hasDecoded ? decoder.decode() : '';
    hasDecoded = false;
    if (rest !== '') onChunk(rest);
  };

  try {
    for (let turn = performance.now(); ; ) {
      if (signal.aborted) return;
      const { done, value } = await reader.read();
      if (signal.aborted) return;
      if (done) break;
      if (!bytes && types.isUint8Array(value)) {
        const text = decoder.decode(value, { stream: true });
        hasDecoded = true;
        if (text !== '' || value.length === 0) onChunk(text);
      } else {
        if (typeof value === 'string' && value !== '') flush();
        onChunk(value as Chunk);
      }
      if (performance.now() - turn > TIME_SLICE) {
        await new Promise(setImmediate);
        turn = performance.now();
      }
    }
    flush();
  } catch (error) {
    stop();
    throw error;
  } finally {
    signal.removeEventListener('abort', stop);
  }
}
