import { Lexer } from 'marked';
import { FENCE, MATHS_END, MATHS_START } from './maths.js';

/** A stretch of a source that can be parsed by itself. It is one block, or several with no blank line between. */
export interface Section {
  readonly text: string;
  /** Its offset in the source. */
  readonly start: number;
  /** The index of its first line in the source. */
  readonly line: number;
  /** Whether it goes on with the block before it, which was cut for its length, so that no gap belongs between. */
  readonly isAttached: boolean;
  /** What opened the block in which it starts: the line of a fence, or the two of a table's head. Or else nothing. */
  readonly opening: string;
  /** The number of its first item, where it goes on with an ordered list. */
  readonly number?: number;
}

/** A list is cut at the first item past this length, and any other block at the first line past the second. */
const LONG_LIST = 4000;
export const MAX_BLOCK_LENGTH = 50_000;

const ITEM = /^( {0,3}(?:[-+*]|(\d{1,9})[.)]))(?: {1,4}(?! )|[ \t]|$)/;
const HEADING = /^#{1,6}(?:[ \t]|$)/;
const RULE = /^ {0,3}([-*_])[ \t]*(?:\1[ \t]*){2,}$/;
/** The line under the header of a table. */
export const TABLE_RULE = /^(?=.*\|) {0,3}\|? *:?-+:? *(?:\| *:?-+:? *)*\|? *$/;
/** The elements of HTML whose parts only make sense together. */
const STRUCTURE = /^ {0,3}<(table|[ou]l|blockquote|del|a(?= href))(?:\s[^<>]*)?>\s*(?:<|$)/i;
const FRONT_MATTER = /^\ufeff?(?:---[ \t]*\r?\n[\w-]+:|\+\+\+[ \t]*\r?\n[\w.-]+ *=)/;
/** The kinds of HTML that a blank line does not end, each with what does. */
const RAW_HTML: readonly (readonly [RegExp, RegExp])[] = [
  [/^ {0,3}<(?:script|pre|style|textarea)(?:[\s>]|$)/i, /<\/(?:script|pre|style|textarea)>/i],
  [/^ {0,3}<!--/, /-->/],
  [/^ {0,3}<\?/, /\?>/],
  [/^ {0,3}<!\[CDATA\[/, /\]\]>/],
  [/^ {0,3}<![a-z]/i, />/],
];

function closerOf(line: string): RegExp | undefined {
  const marks = FENCE.exec(line)?.[1];
  return marks ? new RegExp(`^ {0,3}${marks[0]}{${marks.length},}[ \\t]*$`) : undefined;
}

const MARGIN = /^(?:[ >]|[-+*] |\d{1,9}[.)] )*/;

/** A line without the marks of the lists and quotes around it, and what the lines below have in place of those. */
export function splitMargin(line: string): { margin: string; rest: string } {
  const marks = MARGIN.exec(line)?.[0] ?? '';
  return { margin: marks.replace(/[^>]/g, ' '), rest: line.slice(marks.length).trimEnd() };
}

/** A fence, with the line that ends it, or a table, inside a list or a quote. */
interface NestedBlock {
  readonly margin: string;
  readonly closer?: RegExp;
}

const isInside = ({ margin }: NestedBlock, line: string): boolean =>
  line.startsWith(margin) || margin.startsWith(line.trimEnd());

/** The nested block that is open after a line. */
function followNested(open: NestedBlock | undefined, line: string): NestedBlock | undefined {
  if (open && isInside(open, line)) {
    if (open.closer) return open.closer.test(line.slice(open.margin.length)) ? undefined : open;
    if (line.includes('|')) return open;
  }
  if (!/```|~~~|\|/.test(line)) return undefined;
  const { margin, rest } = splitMargin(line);
  const closer = closerOf(rest);
  return margin && (closer || TABLE_RULE.test(rest)) ? { margin, closer } : undefined;
}

/** Follows, line by line, just enough of the block structure to know where a source can be cut. */
class Scanner {
  /** What opened the fence or table that is open. */
  opening: string;
  /** The number of the next item of the ordered list that is open. */
  number: number | undefined;
  /** Matches the line that ends the fence, front matter or HTML that is open. */
  #closer: RegExp | undefined;
  /** The column of the content of the open list item, or 0. */
  #itemIndent = 0;
  #isInHtml = false;
  #isInMaths = false;
  /** The tags of the structure of HTML that is open, and how many of them are. */
  #structure: { tags: RegExp; depth: number } | undefined;
  #nested: NestedBlock | undefined;
  #lastLine = '';
  isAfterBlank = false;

  constructor({ opening, number }: Pick<Section, 'opening' | 'number'>) {
    this.opening = opening;
    this.number = number;
    this.#closer = closerOf(opening);
  }

  /** Whether a section that has this length so far ends before a line. */
  endsBefore(line: string, length: number): boolean {
    // The rest of a nested block could not be opened again, and would be read as prose.
    if (length > MAX_BLOCK_LENGTH && !(this.#nested && isInside(this.#nested, line))) return true;
    if (this.#closer || this.#isInMaths || this.#structure || !/^[^ \t]/.test(line)) return false;
    return this.#itemIndent > 0 && ITEM.test(line) ? length > LONG_LIST : this.isAfterBlank;
  }

  /** Whether a line is a heading that lies in no other block. */
  isHeading(line: string): boolean {
    return !(this.#closer || this.#isInMaths || this.#structure || this.#isInHtml) && HEADING.test(line);
  }

  openFrontMatter(line: string): void {
    this.#closer = line[0] === '+' ? /^\+\+\+[ \t]*$/ : /^(?:---|\.\.\.)[ \t]*$/;
  }

  /** Follows the blocks in which other blocks may seem to start. */
  #readSpanning(line: string): void {
    this.#isInMaths = this.#isInMaths ? !MATHS_END.test(line) && !FENCE.test(line) : MATHS_START.test(line);
    const name = this.#structure || !line.includes('<') ? undefined : STRUCTURE.exec(line)?.[1];
    if (name) this.#structure = { tags: new RegExp(`<(/?)${name}[\\s>]`, 'gi'), depth: 0 };
    if (this.#structure) {
      for (const [, slash] of line.matchAll(this.#structure.tags)) this.#structure.depth += slash ? -1 : 1;
      if (this.#structure.depth <= 0) this.#structure = undefined;
    }
    if (!line.includes('|')) this.opening = '';
    else if (!this.opening && this.#lastLine.includes('|') && TABLE_RULE.test(line))
      this.opening = `${this.#lastLine}\n${line}`;
    this.#lastLine = line;
  }

  read(line: string): void {
    this.#nested = this.#closer ? undefined : followNested(this.#nested, line);
    if (this.#closer) {
      if (this.#closer.test(line)) [this.#closer, this.opening] = [undefined, ''];
      return;
    }
    this.#readSpanning(line);
    const indent = line.search(/[^ \t]/);
    const wasBlank = this.isAfterBlank;
    this.isAfterBlank = indent < 0;
    if (indent < 0) this.#isInHtml = false;
    if (indent < 0 || this.#isInHtml || line[0] === '\t') return;
    if (this.#itemIndent > 0 && indent >= this.#itemIndent) return;

    const item = RULE.test(line) ? null : ITEM.exec(line);
    if (item) {
      this.#itemIndent = Math.max(item[0].length, item[1].length + 1);
      this.number = item[2] === undefined ? undefined : (this.number ?? Number(item[2])) + 1;
      return;
    }
    this.#closer = closerOf(line);
    if (this.#closer) [this.opening, this.#nested] = [line, undefined];
    else if (line[indent] === '<') {
      const end = RAW_HTML.find(([start]) => start.test(line))?.[1];
      if (!end) this.#isInHtml = Lexer.rules.block.gfm.html.test(line.slice(0, 1000));
      else if (!end.test(line)) this.#closer = end;
    }
    if (wasBlank || this.#closer || /^(?:#{1,6} |>)/.test(line) || RULE.test(line))
      [this.#itemIndent, this.number] = [0, undefined];
  }
}

/**
 * Cuts a source into sections, reading no further than is asked for. Where a section ends depends on nothing past
 * the first line of the next, so text that is added later leaves earlier ones alone. `from` resumes at one of them.
 * With `atHeadings` each `#` heading starts a section, so that a view can scroll exactly to it.
 */
export function* splitSections(source: string, from?: Section, { atHeadings = false } = {}): Generator<Section> {
  let head: Omit<Section, 'text'> = from ?? { start: 0, line: 0, isAttached: false, opening: '' };
  let scanner = new Scanner(head);
  const breaks = /\r\n?|\n/g;
  // A slice keeps all of its source alive, and a growing source is a new string each time. Joining makes a copy.
  const cut = (end: number): Section => ({ ...head, text: ` ${source.slice(head.start, end)}`.slice(1) });

  for (let at = head.start, index = head.line; at < source.length; index++) {
    breaks.lastIndex = at;
    const found = breaks.exec(source);
    const line = source.slice(at === 0 && source[0] === '\ufeff' ? 1 : at, found?.index);
    const isHeading = atHeadings && at > 0 && scanner.isHeading(line);
    if (isHeading || scanner.endsBefore(line, at - head.start)) {
      yield cut(at);
      const number = ITEM.exec(line)?.[2] === undefined ? undefined : scanner.number;
      const opening = isHeading || (scanner.opening.includes('\n') && !line.includes('|')) ? '' : scanner.opening;
      head = { start: at, line: index, isAttached: !scanner.isAfterBlank && !isHeading, opening, number };
      scanner = new Scanner(head);
    }
    if (at === 0 && FRONT_MATTER.test(source)) scanner.openFrontMatter(line);
    else scanner.read(line);
    at = found ? breaks.lastIndex : source.length;
  }
  if (source.length > head.start) yield cut(source.length);
}
