import { isAscii, isUtf8 } from 'node:buffer';
import { decodeBytes, OutputReader } from 'tessera-tui';

const LINE_FEED = 10;
/** A line is cut into pieces of this many characters, so that showing one costs the same however long it is. */
const PIECE = 4096;
/** A line is held back until it ends, as its end may overwrite its start, but not past this many bytes. */
const MAX_HELD = 256 * 1024;
/** All controls but tab and line feed, and the marks that reorder text. */
const CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/;
/** Ends a piece whose line goes on. No other carriage return is left once `OutputReader` has read a text. */
export const GOES_ON = '\r\n';

const GOES_ON_BYTES = Buffer.from(GOES_ON);
/** A string this short is cheap to make and to drop. */
const SCAN_BYTES = 32 * 1024;

/** Half a character at the end would have all of a line taken for Windows-1252. */
function wholeCharacters(bytes: Buffer): Buffer {
  return [0, 1, 2, 3].map((cut) => bytes.subarray(0, bytes.length - cut)).find(isUtf8) ?? bytes;
}

function isPlainAscii(bytes: Buffer): boolean {
  if (!isAscii(bytes)) return false;
  for (let at = 0; at < bytes.length; at += SCAN_BYTES)
    if (CONTROL.test(bytes.toString('latin1', at, at + SCAN_BYTES))) return false;
  return true;
}

/** Cuts the long lines of plain ASCII. To make strings of a large file and bytes again would take most of the time. */
function asciiInPieces(bytes: Buffer, ending: string): Buffer[] {
  const parts: Buffer[] = [];
  let from = 0;
  for (let start = 0; start + PIECE < bytes.length; ) {
    const wholeLines = bytes.subarray(start, start + PIECE + 1).lastIndexOf(LINE_FEED) + 1;
    start += wholeLines || PIECE;
    if (wholeLines > 0) continue;
    parts.push(bytes.subarray(from, start), GOES_ON_BYTES);
    from = start;
  }
  return [...parts, bytes.subarray(from), Buffer.from(bytes.at(-1) === LINE_FEED ? '' : ending)];
}

function hasLongLine(text: string): boolean {
  for (let [start, next] = [0, 0]; start + PIECE < text.length; start = next) {
    next = text.lastIndexOf('\n', start + PIECE) + 1;
    if (next <= start) return true;
  }
  return false;
}

function inPieces(line: string): string {
  if (line.length <= PIECE) return line;
  // The reader gives each piece the colour that it starts in, and mends a colour code that a cut goes through.
  const reader = new OutputReader();
  const pieces: string[] = [];
  for (let [start, end] = [0, 0]; start < line.length; start = end) {
    end = start + PIECE + (/[\udc00-\udfff]/.test(line.charAt(start + PIECE)) ? 1 : 0);
    pieces.push(...reader.read(line.slice(start, end)));
  }
  return pieces.join(GOES_ON);
}

/** Turns chunks of bytes into short lines that each stand alone, with the colours that earlier ones left on. */
export class LineCutter {
  /** Whether some of it is not UTF-8, and is read in an encoding that is a guess. */
  isEncodingGuessed = false;
  readonly #reader = new OutputReader();
  /** Until the first control character the reader has nothing to do, and most large files have none. */
  #isPlain = true;
  #held: Buffer = Buffer.alloc(0);
  /** Some programs on a Mac end each line with a carriage return alone. It is known after the first line. */
  #isOldMac: boolean | undefined;

  /** The lines that a chunk completes. An empty chunk says that there is no more for now. */
  add(chunk: Buffer, isLast = false): Buffer[] {
    const bytes = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk;
    const isDue = isLast || bytes.length > MAX_HELD;
    if (bytes.includes(LINE_FEED)) this.#isOldMac ??= false;
    else if ((isDue || chunk.length === 0) && bytes.includes('\r')) this.#isOldMac ??= true;
    if (this.#isOldMac) for (let at = bytes.indexOf(13); at >= 0; at = bytes.indexOf(13, at)) bytes[at] = LINE_FEED;

    const wholeLines = isLast ? bytes.length : bytes.lastIndexOf(LINE_FEED) + 1;
    const end = wholeLines || (isDue ? wholeCharacters(bytes).length : 0);
    this.#held = bytes.subarray(end);
    return this.#cut(bytes.subarray(0, end), this.#reader, wholeLines ? '\n' : GOES_ON);
  }

  /** The line that has not ended yet, as it stands. Unless it is all there is, it may end in half a character. */
  unfinished(isAll: boolean): Buffer[] {
    if (this.#held.length === 0) return [];
    const reader = new OutputReader();
    // An empty line comes out as the colours that are on.
    reader.read(this.#reader.read('').join(''));
    return this.#cut(isAll ? this.#held : wholeCharacters(this.#held), reader, '\n');
  }

  #cut(bytes: Buffer, reader: OutputReader, ending: string): Buffer[] {
    if (bytes.length === 0) return [];
    if (this.#isPlain && isPlainAscii(bytes)) return asciiInPieces(bytes, ending);
    const text = this.#decode(bytes);
    this.#isPlain &&= !CONTROL.test(text);
    if (this.#isPlain && text.endsWith('\n') && !hasLongLine(text))
      return [this.isEncodingGuessed ? Buffer.from(text) : bytes];
    const lines = reader.read(text);
    return lines.length > 0 ? [Buffer.from(lines.map(inPieces).join('\n') + ending)] : [];
  }

  #decode(bytes: Buffer): string {
    if (isUtf8(bytes)) return bytes.toString();
    this.isEncodingGuessed = true;
    return bytes.toString('latin1').replace(/[^\n]+/g, (line) => decodeBytes(Buffer.from(line, 'latin1')).text);
  }
}
