import { isUtf8 } from 'node:buffer';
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

/** Half a character at the end would have all of a line taken for Windows-1252. */
function wholeCharacters(bytes: Buffer): Buffer {
  return [0, 1, 2, 3].map((cut) => bytes.subarray(0, bytes.length - cut)).find(isUtf8) ?? bytes;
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

  /** The lines that a chunk completes. */
  add(chunk: Buffer, isLast = false): string {
    const bytes = Buffer.concat([this.#held, chunk]);
    const isDue = isLast || bytes.length > MAX_HELD;
    if (bytes.includes(LINE_FEED)) this.#isOldMac ??= false;
    else if (isDue && bytes.includes('\r')) this.#isOldMac ??= true;
    if (this.#isOldMac) for (let at = bytes.indexOf(13); at >= 0; at = bytes.indexOf(13, at)) bytes[at] = LINE_FEED;

    const wholeLines = isLast ? bytes.length : bytes.lastIndexOf(LINE_FEED) + 1;
    const end = wholeLines || (isDue ? wholeCharacters(bytes).length : 0);
    this.#held = bytes.subarray(end);
    return this.#cut(bytes.subarray(0, end), this.#reader, wholeLines ? '\n' : GOES_ON);
  }

  /** The line that has not ended yet, as it stands. */
  unfinished(): string {
    return this.#cut(wholeCharacters(this.#held), new OutputReader(), '\n');
  }

  #cut(bytes: Buffer, reader: OutputReader, ending: string): string {
    if (bytes.length === 0) return '';
    const text = this.#decode(bytes);
    this.#isPlain &&= !CONTROL.test(text);
    if (this.#isPlain && text.endsWith('\n') && !hasLongLine(text)) return text;
    const lines = reader.read(text);
    return lines.length > 0 ? lines.map(inPieces).join('\n') + ending : '';
  }

  #decode(bytes: Buffer): string {
    if (isUtf8(bytes)) return bytes.toString();
    this.isEncodingGuessed = true;
    return bytes.toString('latin1').replace(/[^\n]+/g, (line) => decodeBytes(Buffer.from(line, 'latin1')).text);
  }
}
