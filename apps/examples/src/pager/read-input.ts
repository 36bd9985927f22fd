import { createReadStream, openSync, statSync } from 'node:fs';
import { Socket } from 'node:net';
import type { Readable } from 'node:stream';

const SNIFFED_BYTES = 8000;
const REASONS: Record<string, string | undefined> = {
  ENOENT: 'no such file',
  EACCES: 'permission denied',
  EISDIR: 'it is a folder',
};
const UTF_16: Record<string, string | undefined> = { fffe: 'utf-16le', feff: 'utf-16be' };

/** Text that may still be arriving. */
export interface Input {
  readonly chunks: AsyncIterable<Buffer>;
  /** Unlike a file, a pipe may never end. */
  readonly isPipe: boolean;
}

function open(path: string | undefined): Readable {
  if (path === undefined) return process.stdin;
  const found = statSync(path);
  if (found.isCharacterDevice() || found.isBlockDevice()) throw new Error('it is a device');
  // A file stream waits for a silent pipe on a thread, and the process could not exit meanwhile.
  if (found.isFIFO()) return new Socket({ fd: openSync(path, 'r'), writable: false });
  return createReadStream(path, { highWaterMark: 1 << 20 });
}

async function* inUtf8(first: Buffer, rest: AsyncIterable<Buffer>, encoding?: string): AsyncGenerator<Buffer> {
  const decoder = encoding && new TextDecoder(encoding);
  const convert = (bytes: Buffer): Buffer => (decoder ? Buffer.from(decoder.decode(bytes, { stream: true })) : bytes);
  yield convert(first.toString('hex', 0, 3) === 'efbbbf' ? first.subarray(3) : first);
  for await (const chunk of rest) yield convert(chunk);
}

/** Opens a file, or else stdin, and waits for its first bytes. If it is no text, the error's message is one line. */
export async function readInput(path: string | undefined): Promise<Input> {
  try {
    const stream = open(path);
    const chunks = stream.iterator();
    const first: Buffer = (await chunks.next()).value ?? Buffer.alloc(0);
    const encoding = UTF_16[first.toString('hex', 0, 2)];
    if (!encoding && first.subarray(0, SNIFFED_BYTES).includes(0)) throw new Error('it is a binary file');
    return { chunks: inUtf8(first, chunks, encoding), isPipe: stream instanceof Socket };
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`${path === undefined ? 'stdin' : JSON.stringify(path)}: ${REASONS[code] ?? message}`);
  }
}
