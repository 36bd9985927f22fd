import { Lexer, type Token, Tokenizer, type TokenizerExtensionFunction, type Tokens, type TokensList } from 'marked';
import { commentAt, needsNoEnd, tagAt } from './html/tags.js';
import { readInline } from './inline-rules.js';
import { displayAt, MATHS_START } from './maths.js';
import { readAtLines } from './metadata.js';
import { TABLE_RULE } from './split-sections.js';
import { splitCells } from './table-cells.js';

/** Past these the text shows plain, as marked's time grows with the square of both. */
export const MAX_NESTING = 20;
export const MAX_PARAGRAPH_LENGTH = 10_000;

/** A footnote: its first line, those that go on with it, and paragraphs that are indented under it. */
const NOTE =
  /^ {0,3}\[\^([^\s[\]]+)\]:[ \t]*(.*(?:\n(?! {0,3}(?:\[\^|[#>]|```|~~~)|[-*+] |\d+\. ).*\S.*|(?:\n[ \t]*)*\n(?: {2,}|\t)\S.*)*)/;
/** What is not for reading as Markdown, from its start to its end. */
const VERBATIM = /^ {0,3}(?:<(script|style|textarea)[\s>].*?<\/\1>|<\?.*?\?>|<!\[CDATA\[.*?\]\]>)[^\n]*/is;
/** A block of Markdown that follows a tag with no blank line between. */
const MARKDOWN_BELOW = />[ \t]*\n {0,3}(?:#{1,6} |[-*+] |1\. |[|>]|```(?! )|\$\$|\[?!\[|\*\*)/;
const INTERRUPTION = /\n {0,3}(?:\[\^[^\s[\]]+\]:|\$\$|\\\[)/;

// Marked's patterns for these blocks list every HTML tag, and take V8 milliseconds to compile. Short ones rule them out.
// The search for an underline gives up after 20 lines, so that its time does not grow with the document.
const MAY_BE_UNDERLINED = /^(?:(?:[^\n]+\n){1,20}? {0,3}(?:=+|-+)[ \t]*(?:\n|$)|(?:[^\n]+\n){20})/;
/** No block interrupts a paragraph at a line that starts with a letter, as the rule of a table would have to follow. */
const PLAIN_PARAGRAPH = /^\S[^\n]*(?:\n[A-Za-z][^\n]*)*(?=\n\n|\n?$)/;
const STARTS_WITH_TAG = /^ {0,3}</;
const RULE_BELOW = /^[^\n]*\n {0,3}[|:-]/;

const plain = (raw: string): Token => ({ type: 'ready', raw, block: { type: 'plain', text: raw.trimEnd() } });

const readBlock: TokenizerExtensionFunction = function (source) {
  const lexer = this.lexer as MarkdownLexer;
  const metadata = readAtLines(source);
  if (metadata) return { type: 'ready', ...metadata };
  const verbatim = displayAt(source, lexer.isGrowing) ?? (STARTS_WITH_TAG.test(source) && VERBATIM.exec(source)?.[0]);
  if (verbatim) return plain(verbatim);
  const [raw, label, text] = NOTE.exec(source) ?? [];
  if (!raw) return undefined;
  lexer.tokens.links[`^${label.toLowerCase()}`] ??= { href: '' };
  const { top } = lexer.state;
  lexer.state.top = true;
  const tokens = lexer.blockTokens(text.replace(/\n(?: {1,4}|\t)/g, '\n'), []);
  lexer.state.top = top;
  return { type: 'note', raw, label, tokens };
};

class ReadersTokenizer extends Tokenizer {
  /** A line that only starts like HTML, such as `<source> is the file`, is a paragraph. */
  override html(source: string): Tokens.HTML | undefined {
    const token = STARTS_WITH_TAG.test(source) ? super.html(source) : undefined;
    if (!token) return undefined;
    const start = source.indexOf('<');
    if (source.startsWith('<!--', start)) {
      if (commentAt(source, start)) return token;
      return (this.lexer as MarkdownLexer).isGrowing ? { ...token, text: '' } : undefined;
    }
    const tag = tagAt(source, start);
    const cut = token.raw.search(MARKDOWN_BELOW) + 1;
    const raw = cut > 0 && !/<pre|<!--/i.test(token.raw.slice(0, cut)) ? token.raw.slice(0, cut) : token.raw;
    // Markup of some other kind, such as XML, is only readable in its lines.
    if (!tag) return /^ *<[^<>\n]+>[ \t]*\n/.test(raw) ? { ...token, raw, text: raw, pre: true } : undefined;
    const rest = source.slice(start + tag.raw.length);
    const isClosed = new RegExp(`</${tag.name}\\s*>`, 'i').test(rest);
    if (tag.name === 'pre' && !tag.isEnd && !isClosed) return undefined;
    const isMarkup = isClosed || needsNoEnd(tag) || tag.attributes.size > 0 || /^[ \t]*(?:[<\n]|$)/.test(rest);
    return isMarkup ? { ...token, raw, text: raw, pre: false } : undefined;
  }

  override paragraph(source: string): Tokens.Paragraph | undefined {
    const raw = PLAIN_PARAGRAPH.exec(source)?.[0];
    if (raw === undefined) return super.paragraph(source);
    return { type: 'paragraph', raw, text: raw, tokens: this.lexer.inline(raw) };
  }

  /** In `>= 18` and `>5 items` the sign is a comparison. */
  override blockquote(source: string): Tokens.Blockquote | undefined {
    if (!/^ {0,3}>/.test(source)) return undefined;
    return /^ {0,3}>(?:=[ \d]|\d+(?![\d.)]|$)|\d+\.\d)/.test(source) ? undefined : super.blockquote(source);
  }

  /** A table whose rule has more or fewer cells than its header, which would otherwise run together as a paragraph. */
  #miscountedTable(source: string): Tokens.Table | undefined {
    const [opening, head, rule] = /^( {0,3}\|.*\|) *\n( {0,3}\|.*)/.exec(source) ?? [];
    if (!opening || !TABLE_RULE.test(rule)) return undefined;
    const marks = splitCells(rule, Number.POSITIVE_INFINITY);
    const names = splitCells(head, marks.length);
    const cells = Array.from({ length: Math.max(names.length, marks.length) }, (_, x) => x);
    const mended = `|${cells.map(() => 'x|').join('')}\n|${cells.map((x) => `${marks[x] ?? '-'}|`).join('')}`;
    const token = super.table(mended + source.slice(opening.length));
    if (!token) return undefined;
    const header = token.header.map((cell, x) => ({ ...cell, text: names[x] ?? '' }));
    return { ...token, header, raw: opening + token.raw.slice(mended.length) };
  }

  /** A row with more cells than the header gives the table more columns. */
  override table(source: string): Tokens.Table | undefined {
    if (!RULE_BELOW.test(source)) return undefined;
    const token = super.table(source) ?? this.#miscountedTable(source);
    if (!token) return undefined;
    const rows = token.raw
      .split('\n')
      .slice(2, 2 + token.rows.length)
      .map((row) => splitCells(row, token.header.length));
    const length = rows.reduce((most, row) => Math.max(most, row.length), token.header.length);
    this.lexer.inlineQueue.length -= token.header.length * (token.rows.length + 1);
    const [header, ...body] = [token.header.map(({ text }) => text), ...rows].map((row, y) =>
      Array.from({ length }, (_, x) => {
        const text = row[x] ?? '';
        return { text, tokens: this.lexer.inline(text), header: y === 0, align: token.align[x] ?? null };
      }),
    );
    return { ...token, header, rows: body, align: header.map(({ align }) => align) };
  }

  /** A line of `=` or `-` in maths underlines nothing. */
  override lheading(source: string): Tokens.Heading | undefined {
    const token = MAY_BE_UNDERLINED.test(source) ? super.lheading(source) : undefined;
    if (!token?.raw.split('\n').some((line) => MATHS_START.test(line))) return token;
    this.lexer.inlineQueue.pop();
    return undefined;
  }
}

function findInterruption(source: string): number | undefined {
  const paragraphEnd = source.indexOf('\n\n');
  const at = source.slice(0, paragraphEnd < 0 ? undefined : paragraphEnd).search(INTERRUPTION);
  return at < 0 ? undefined : at + 1;
}

/** Marked's lexer, with footnotes, maths and limits. It throws a `RangeError` where the text nests too deeply. */
export class MarkdownLexer extends Lexer {
  #depth = 0;

  constructor(readonly isGrowing = false) {
    const rules = { block: [readBlock], startBlock: [findInterruption], inline: [readInline] };
    super({ gfm: true, tokenizer: new ReadersTokenizer(), extensions: { ...rules, renderers: {}, childTokens: {} } });
  }

  #nested<Result>(read: () => Result): Result {
    if (this.#depth++ > MAX_NESTING) throw new RangeError('nested too deeply');
    const result = read();
    this.#depth--;
    return result;
  }

  override blockTokens(source: string, tokens?: Token[], isClipped?: boolean): TokensList {
    return this.#nested(() => super.blockTokens(source, tokens, isClipped) as TokensList);
  }

  override inlineTokens(source: string, tokens: Token[] = []): Token[] {
    return this.#nested(() => super.inlineTokens(source, tokens));
  }
}
