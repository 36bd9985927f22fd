import { ASCII_SETS, isDrawingLines } from './character-sets.js';
import { Interpreter } from './interpreter.js';
import { NO_PEN, type Pen, samePen } from './pen.js';
import { CONTROL, SEQUENCE } from './sequences.js';
import { applySgr } from './sgr.js';
import { penChange } from './to-ansi.js';

/** A control other than a colour code or the end of a line. */
const BEYOND_COLORS = new RegExp(`(?!\\x1b\\[[\\d;:]*m|\\r\\n)${CONTROL.source}`);
/** The start of an escape sequence, at the end of a text. Two escapes are a part of a payload for tmux. */
const CUT_SEQUENCE = /(?<!\x1b)\x1b(?:\[[0-?]{0,64}|[ -/]?)$/;
/** Pictures and the clipboard's text are sent in long runs with no spaces. */
const PAYLOAD = /^[!-~\r\n]{60,}$/;
/** How much of an unfinished control string is kept, which is enough for the longest link. */
const MAX_KEPT_LENGTH = 4096;

const isUnterminated = (sequence: RegExpExecArray | undefined): boolean => sequence?.[4] !== undefined;

/** The pen after a line whose only controls are colour codes. Most lines end in a reset, which hides all before it. */
function penAfter(pen: Pen, line: string): Pen {
  const reset = Math.max(line.lastIndexOf('\x1b[m'), line.lastIndexOf('\x1b[0m'), 0);
  let result = pen;
  for (let at = line.indexOf('\x1b', reset); at >= 0; at = line.indexOf('\x1b', at + 1))
    result = applySgr(result, line.slice(at + 2, line.indexOf('m', at)));
  return result;
}

/** The control string that a text ends in, as far as it is kept. */
function openStringIn(text: string): string {
  let last: RegExpExecArray | undefined;
  for (const match of text.matchAll(SEQUENCE)) if (match[0] !== '\r') last = match;
  return last && isUnterminated(last) ? last[0].slice(0, MAX_KEPT_LENGTH) : '';
}

/**
 * Cuts a program's output, which may come in chunks, into lines that stand alone. Each shows in a `Text` as it would
 * in a terminal, with the colours and the link that earlier lines and chunks have left on.
 */
export class OutputReader {
  #pen = NO_PEN;
  #characterSets = ASCII_SETS;
  /** The start of a sequence that the last chunk ended in. */
  #unfinished = '';
  #isInString = false;

  /** The lines of the next chunk, with no controls but tabs, colour codes and links. The end of a chunk ends a line. */
  read(chunk: string): string[] {
    const startsPlain = this.#unfinished === '' && !isDrawingLines(this.#characterSets);
    if (startsPlain && this.#pen === NO_PEN && !CONTROL.test(chunk))
      return chunk.includes('\n') ? chunk.replace(/\n$/, '').split('\n') : [chunk];
    if (this.#isInString && PAYLOAD.test(chunk)) return [];
    const isPlain = startsPlain && !BEYOND_COLORS.test(chunk);
    const wasBetweenSequences = this.#unfinished === '';
    const lines = isPlain ? this.#readColors(chunk) : this.#interpret(this.#rejoin(chunk));
    if (samePen(this.#pen, NO_PEN)) this.#pen = NO_PEN;
    return lines.length === 0 && wasBetweenSequences && this.#unfinished === '' ? [''] : lines;
  }

  /** Lines that only change colours stay as they were written. */
  #readColors(chunk: string): string[] {
    const lines = chunk.includes('\n') ? chunk.replace(/\r?\n$/, '').split(/\r?\n/) : [chunk];
    return lines.map((line) => {
      const before = this.#pen;
      this.#pen = penAfter(before, line);
      return samePen(before, NO_PEN) ? line : penChange(NO_PEN, before) + line;
    });
  }

  /** Puts the unfinished sequence before a chunk, and takes a new one off its end. */
  #rejoin(chunk: string): string {
    const joined = this.#unfinished + chunk;
    const cut = CUT_SEQUENCE.exec(joined.slice(-80))?.[0] ?? '';
    let text = joined.slice(0, joined.length - cut.length);
    const open = openStringIn(text);
    if (this.#isInString) {
      const [first] = text.matchAll(SEQUENCE);
      // A string that this chunk does not terminate either may never be, and must not swallow the chunk.
      const goesOn = cut === '\x1b' || first[0].includes('\x1b\x1b', this.#unfinished.length - 1);
      if (isUnterminated(first) && !goesOn) text = text.slice(this.#unfinished.length);
    }
    this.#unfinished = open + cut;
    this.#isInString = open !== '';
    return text;
  }

  #interpret(text: string): string[] {
    const lines: string[] = [];
    let [line, written] = ['', NO_PEN];
    const add = (piece: string, pen: Pen): void => {
      line += pen === written ? piece : penChange(written, pen) + piece;
      written = pen;
    };
    const endLine = (): void => {
      lines.push(line + penChange(written, NO_PEN));
      [line, written] = ['', NO_PEN];
    };
    const interpreter = new Interpreter(add, endLine, this.#pen, 1);
    interpreter.characterSets = this.#characterSets;
    interpreter.read(text);
    interpreter.flush();
    if (line !== '') endLine();
    this.#pen = interpreter.pen;
    this.#characterSets = interpreter.characterSets;
    return lines;
  }
}
