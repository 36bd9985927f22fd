import { ASCII_SETS, isDrawingLines, setsAfter, toLineDrawing } from './character-sets.js';
import type { AmbiguousWidth } from './clusters.js';
import { type Pen, safeLink } from './pen.js';
import { SEQUENCE } from './sequences.js';
import { applySgr } from './sgr.js';
import { TerminalRow, type TextSink } from './terminal-row.js';

/** The last characters of the CSI sequences that move the cursor along its row, or erase, shift or repeat a part of it. */
const ROW_COMMANDS = new Set('CDGIKPXZ@`bsu');
/** The same for those that move it to another row. */
const ROW_CHANGES = new Set('ABEFHdef');
/** A terminal takes a vertical tab or a form feed for a line feed. */
const LINE_ENDS = new Set('\v\f\u2028\u2029');
const SGR_PARAMETERS = /^[\d;:]*$/;

/**
 * Reads text as a terminal does, within each line: it follows colour codes and links, lets later text replace what the
 * cursor has gone back over, and drops all else. Only a line in which the cursor moves is taken apart into cells.
 */
export class Interpreter {
  characterSets = ASCII_SETS;
  #texts: string[] = [];
  #pens: Pen[] = [];
  #row: TerminalRow | undefined;
  /** A carriage return counts only once something follows it, as most are followed by a line feed. */
  #hasReturned = false;

  /** `onLineEnd` is told where the next line starts in the source. */
  constructor(
    readonly sink: TextSink,
    readonly onLineEnd: (next: number) => void,
    public pen: Pen,
    readonly ambiguous: AmbiguousWidth,
  ) {}

  /** Reads from an index until it is at or past `until`, and says where it is. A sequence is never left halfway. */
  read(source: string, from = 0, until = source.length): number {
    let done = from;
    while (done < until) {
      SEQUENCE.lastIndex = done;
      const match = SEQUENCE.exec(source);
      // Other users of the pattern start from where it was left.
      SEQUENCE.lastIndex = 0;
      const stop = Math.min(until, match?.index ?? until);
      if (stop > done) this.#text(source.slice(done, stop), done);
      if (!match || stop === until) return until;
      done = match.index + match[0].length;
      this.#control(match);
    }
    return done;
  }

  /** Passes on the line so far. */
  flush(): void {
    this.#row?.finish();
    this.#row = undefined;
    this.#hasReturned = false;
    for (let index = 0; index < this.#texts.length; index++) this.sink(this.#texts[index], this.#pens[index]);
    this.#texts = [];
    this.#pens = [];
  }

  #text(text: string, offset: number): void {
    let start = 0;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      this.#write(text.slice(start, end));
      this.flush();
      start = end + 1;
      this.onLineEnd(offset + start);
    }
    this.#write(text.slice(start));
  }

  #write(source: string): void {
    if (source === '') return;
    const text = isDrawingLines(this.characterSets) ? toLineDrawing(source) : source;
    if (this.#row || this.#hasReturned) this.#cells().write(text, this.pen);
    else {
      this.#texts.push(text);
      this.#pens.push(this.pen);
    }
  }

  #control(match: RegExpExecArray): void {
    const { 0: whole, 1: parameters, 2: final, 3: command } = match;
    if (final === 'm') {
      if (SGR_PARAMETERS.test(parameters)) this.pen = applySgr(this.pen, parameters);
    } else if (final !== undefined) {
      if (ROW_CHANGES.has(final)) this.#row?.leave();
      if (!ROW_COMMANDS.has(final) || !SGR_PARAMETERS.test(parameters)) return;
      const number = Number.parseInt(parameters, 10) || 0;
      // gcc and grep erase the rest of the line after each colour code, where there is nothing to erase.
      if (final !== 'K' || number !== 0 || this.#row || this.#hasReturned) this.#cells().command(final, number);
    } else if (command !== undefined) {
      const link = /^8;[^;]*;(.*)$/s.exec(command);
      if (link) this.pen = { ...this.pen, link: safeLink(link[1]) };
    } else if (whole === '\r') this.#hasReturned = this.#row !== undefined || this.#texts.length > 0;
    else if (whole === '\x1b7' || whole === '\x1b8') this.#cells().command(whole[1] === '7' ? 's' : 'u', 0);
    else if (whole === '\b') this.#cells().backspace();
    else if (LINE_ENDS.has(whole)) this.#text('\n', match.index);
    else this.characterSets = setsAfter(this.characterSets, whole);
  }

  #cells(): TerminalRow {
    this.#row ??= new TerminalRow(this.sink, this.ambiguous);
    const row = this.#row;
    for (let index = 0; index < this.#texts.length; index++) row.write(this.#texts[index], this.#pens[index]);
    if (this.#texts.length > 0) [this.#texts, this.#pens] = [[], []];
    if (this.#hasReturned) row.command('G', 1);
    this.#hasReturned = false;
    return row;
  }
}
