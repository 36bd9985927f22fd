/** An async iterable, a web stream or a Node stream. Its bytes are read as UTF-8. */
export type StreamSource<Chunk = string> =
  AsyncIterable<Chunk | Uint8Array> | { getReader(): WebReader<Chunk | Uint8Array> };

interface WebReader<Chunk> {
  read(): Promise<{ done: boolean; value?: Chunk }>;
  cancel(): Promise<void>;
}

/** A source that always has a chunk ready would otherwise keep keys and frames waiting until its end. */
const TIME_SLICE = 8;

/** A way to read, and a way to stop that works even while a read is waiting. */
function open<Chunk>(source: StreamSource<Chunk>): WebReader<Chunk | Uint8Array> {
  if ('getReader' in source) return source.getReader();
  const iterator = source[Symbol.asyncIterator]();
  return {
    read: () => iterator.next() as ReturnType<WebReader<Chunk>['read']>,
    async cancel(): Promise<void> {
      (source as { destroy?(): void }).destroy?.();
      await iterator.return?.();
    },
  };
}

/** Hands over each chunk until the end or the signal. Text is only handed over in whole characters. */
export async function readStream<Chunk>(
  source: StreamSource<Chunk>,
  signal: AbortSignal,
  onChunk: (chunk: Chunk | string) => void,
): Promise<void> {
  const reader = open(source);
  const stop = (): void => void reader.cancel().catch(() => {});
  if (signal.aborted) return stop();
  signal.addEventListener('abort', stop, { once: true });
  const decoder = new TextDecoder();
  /** The first half of a surrogate pair. */
  let held = '';

  try {
    for (let turn = performance.now(); ; ) {
      const { done, value } = await reader.read();
      if (signal.aborted) return;
      if (done) break;
      const chunk = ArrayBuffer.isView(value)
        ? decoder.decode(value as Uint8Array, { stream: true })
        : (value as Chunk);
      if (typeof chunk !== 'string') onChunk(chunk);
      else {
        const text = held + chunk;
        held = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800 ? text.slice(-1) : '';
        if (text.length > held.length) onChunk(held ? text.slice(0, -1) : text);
      }
      if (performance.now() - turn > TIME_SLICE) {
        await new Promise(setImmediate);
        turn = performance.now();
      }
    }
    const rest = held + decoder.decode();
    if (rest !== '') onChunk(rest);
  } catch (error) {
    stop();
    throw error;
  } finally {
    signal.removeEventListener('abort', stop);
  }
}
