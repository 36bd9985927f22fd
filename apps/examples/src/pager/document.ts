import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { decodeBytes, OutputReader } from 'tessera-tui';

const LINE_FEED = 10;
/** A line is cut into pieces of about this many bytes, so that showing one costs the same however long it is. */
const PIECE = 4096;
/** How far before a piece its colour is looked for. */
const LOOK_BACK = 2 * PIECE;
const CHUNK = 1 << 20;
const SNIFFED_BYTES = 8000;
const REASONS: Record<string, string | undefined> = {
  ENOENT: 'no such file',
  EACCES: 'permission denied',
  EISDIR: 'it is a folder',
};

function toUtf8(bytes: Buffer): Buffer {
  const mark = bytes.toString('hex', 0, 3);
  if (mark.startsWith('fffe') || mark.startsWith('feff')) return Buffer.from(decodeBytes(bytes).text);
  return mark === 'efbbbf' ? bytes.subarray(3) : bytes;
}

function decode(bytes: Buffer): string {
  // What is not UTF-8 is most likely in the Western code page.
  return isUtf8(bytes) ? bytes.toString() : decodeBytes(bytes).text;
}

/** Some programs on a Mac end each line with a carriage return alone. */
const withLineFeeds = (bytes: Buffer): Buffer =>
  bytes.includes(LINE_FEED) || !bytes.includes('\r')
    ? bytes
    : Buffer.from(bytes.toString('latin1').replaceAll('\r', '\n'), 'latin1');

/** Gives each line the colours that earlier ones left on, and only what a terminal would leave of it. */
function withLinesApart(bytes: Buffer): Buffer {
  if (!['\x1b', '\b', '\r'].some((control) => bytes.includes(control))) return bytes;
  const reader = new OutputReader();
  const parts: Buffer[] = [];
  for (let start = 0; start < bytes.length; ) {
    const chunk = bytes.subarray(start, bytes.indexOf(LINE_FEED, start + CHUNK) + 1 || bytes.length);
    const text = isUtf8(chunk)
      ? chunk.toString()
      : chunk.toString('latin1').replace(/[^\n]+/g, (line) => decode(Buffer.from(line, 'latin1')));
    parts.push(Buffer.from([...reader.read(text), ''].join('\n')));
    start += chunk.length;
  }
  return Buffer.concat(parts);
}

/** A text as bytes. Lines are found from any offset when they are needed, so opening it builds no index. */
export class Document {
  #bytes: Buffer | undefined;

  /** Whether some of it is not UTF-8, and is read in an encoding that is a guess. */
  readonly isEncodingGuessed: boolean;

  constructor(readonly source: Buffer) {
    this.isEncodingGuessed = !isUtf8(source);
  }

  /** The source as lines that each stand alone. Offsets count in these. */
  get bytes(): Buffer {
    this.#bytes ??= withLinesApart(withLineFeeds(this.source));
    return this.#bytes;
  }

  /** Reads a file or a pipe. If that fails, the error's message is one line. */
  static open(path: string): Document {
    try {
      if (statSync(path).isCharacterDevice()) throw new Error('it is a device');
      const bytes = toUtf8(readFileSync(path));
      if (bytes.subarray(0, SNIFFED_BYTES).includes(0)) throw new Error('it is a binary file');
      return new Document(bytes);
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      throw new Error(`${JSON.stringify(path)}: ${REASONS[code] ?? message}`);
    }
  }

  /** The start of the line after the one that starts at an offset. */
  next(start: number): number {
    const block = Math.floor(start / PIECE) + 1;
    const end = this.#cut(block, start + 1) ?? this.#cut(block + 1, start + 1) ?? (block + 2) * PIECE;
    const feed = this.bytes.subarray(start, end).indexOf(LINE_FEED);
    return Math.min(this.bytes.length, feed < 0 ? end : start + feed + 1);
  }

  /** The start of the line that ends at an offset. */
  previous(end: number): number {
    const block = Math.floor((end - 1) / PIECE);
    const cuts = [this.#cut(block, 0), this.#cut(block - 1, 0)].filter((cut) => cut !== undefined && cut < end);
    const from = cuts[0] ?? Math.max(0, (block - 2) * PIECE);
    return from + this.bytes.subarray(from, Math.max(from, end - 1)).lastIndexOf(LINE_FEED) + 1;
  }

  text(start: number): string {
    const text = decode(this.bytes.subarray(start, this.next(start))).replace(/\n$/, '');
    if (start === 0 || this.bytes[start - 1] === LINE_FEED) return text;
    // A later piece of a long line may begin inside a colour, or inside its code.
    const before = this.bytes.subarray(Math.max(0, start - LOOK_BACK), start);
    const reader = new OutputReader();
    reader.read(before.subarray(before.lastIndexOf(LINE_FEED) + 1).toString());
    return reader.read(text).join('\n');
  }

  /** Where a long line is cut near the start of a block, if the whole block before has no line feed. */
  #cut(block: number, least: number): number | undefined {
    let at = block * PIECE;
    if (block < 1 || at >= this.bytes.length || this.bytes.subarray(at - PIECE, at + 1).includes(LINE_FEED))
      return undefined;
    for (const last = at + 3; at < last && (this.bytes[at] & 0xc0) === 0x80; ) at++;
    return at >= least ? at : undefined;
  }
}
