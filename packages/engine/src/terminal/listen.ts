import { Readable } from 'node:stream';

type Listener = (chunk: Buffer | string) => void;

/**
 * Hands over what a stream gives, until `stop` is called. The stand-ins for stdin that tests use may emit `data`, or
 * only `readable`, or both for the same chunk.
 */
export function listen(stream: NodeJS.ReadableStream, onChunk: Listener): { listeners: number; stop(): void } {
  if (stream instanceof Readable || typeof stream.read !== 'function') {
    stream.on('data', onChunk);
    return { listeners: 1, stop: () => void stream.off('data', onChunk) };
  }
  let last: { readonly event: string; readonly text: string } | undefined;
  const receive = (event: string, chunk: Buffer | string): void => {
    const isRepeat = last !== undefined && last.event !== event && last.text === String(chunk);
    last = isRepeat ? undefined : { event, text: String(chunk) };
    if (!isRepeat) onChunk(chunk);
  };
  const onData: Listener = (chunk) => receive('data', chunk);
  const onReadable = (): void => {
    for (let chunk = stream.read(); chunk; chunk = stream.read()) receive('readable', chunk);
  };
  stream.on('data', onData).on('readable', onReadable);
  return { listeners: 2, stop: () => void stream.off('data', onData).off('readable', onReadable) };
}
