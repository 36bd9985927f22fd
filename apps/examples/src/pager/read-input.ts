import { openSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';

const SNIFFED_BYTES = 8000;
const CHUNK_BYTES = 1 << 20;
const LOOK_EVERY = 250;
const REASONS: Record<string, string | undefined> = {
  ENOENT: 'no such file',
  EACCES: 'permission denied',
  EISDIR: 'it is a folder',
};
const UTF_16: Record<string, string | undefined> = { fffe: 'utf-16le', feff: 'utf-16be' };

/** Text that may still be arriving. */
export interface Input {
  /** A file that is watched gives an empty chunk whenever it has no more for now. */
  readonly chunks: AsyncIterable<Buffer>;
  /** Unlike a file, a pipe may never end. */
  readonly isPipe: boolean;
  /** A file's size when it was opened. */
  readonly size?: number;
}

async function* chunksOf(path: string, watches: boolean): AsyncGenerator<Buffer> {
  const file = await open(path);
  try {
    let { size } = await file.stat();
    for (let position = 0; ; ) {
      const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(CHUNK_BYTES), 0, CHUNK_BYTES, position);
      if (bytesRead === 0 && !watches) return;
      position += bytesRead;
      yield buffer.subarray(0, bytesRead);
      while (bytesRead === 0) {
        await setTimeout(LOOK_EVERY, undefined, { ref: false });
        const now = (await file.stat()).size;
        // Sizes are compared, as the system's own files give more or less text than their size says.
        if (now < size) throw new Error('the file has shrunk');
        const hasGrown = now > size;
        size = now;
        if (hasGrown) break;
        yield Buffer.alloc(0);
      }
    }
  } finally {
    await file.close();
  }
}

function sourceOf(path: string | undefined, watches: boolean): Input {
  if (path === undefined) return { chunks: process.stdin, isPipe: process.stdin instanceof Socket };
  const found = statSync(path);
  if (found.isCharacterDevice() || found.isBlockDevice()) throw new Error('it is a device');
  // A file stream waits for a silent pipe on a thread, and the process could not exit meanwhile.
  if (found.isFIFO()) return { chunks: new Socket({ fd: openSync(path, 'r'), writable: false }), isPipe: true };
  return { chunks: chunksOf(path, watches), isPipe: false, size: found.size };
}

async function* inUtf8(first: Buffer, rest: AsyncIterable<Buffer>, encoding?: string): AsyncGenerator<Buffer> {
  const decoder = encoding && new TextDecoder(encoding);
  const convert = (bytes: Buffer): Buffer => (decoder ? Buffer.from(decoder.decode(bytes, { stream: true })) : bytes);
  yield convert(first.toString('hex', 0, 3) === 'efbbbf' ? first.subarray(3) : first);
  for await (const chunk of rest) yield convert(chunk);
}

/** Opens a file, or else stdin, and waits for its first bytes. If it is no text, the error's message is one line. */
export async function readInput(path: string | undefined, { watches = false } = {}): Promise<Input> {
  try {
    const source = sourceOf(path, watches);
    const chunks = source.chunks[Symbol.asyncIterator]();
    const first: Buffer = (await chunks.next()).value ?? Buffer.alloc(0);
    const encoding = UTF_16[first.toString('hex', 0, 2)];
    if (!encoding && first.subarray(0, SNIFFED_BYTES).includes(0)) throw new Error('it is a binary file');
    return { ...source, chunks: inUtf8(first, { [Symbol.asyncIterator]: () => chunks }, encoding) };
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`${path === undefined ? 'stdin' : JSON.stringify(path)}: ${REASONS[code] ?? message}`);
  }
}
