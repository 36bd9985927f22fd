// A table, a fence or a quote can run to a thousand lines, which mean the same whatever follows them. So as one grows,
// only its opening and its last lines are parsed, as a small section of their own. In a list or a quote, the opening is
// all of the section up to the block's first line.
import type { BlockOf, MarkdownBlock } from './blocks.js';
import { innermost, withInnermost } from './innermost-block.js';
import { FENCE } from './maths.js';
import { type Outline, type ParsedSection, parseSection } from './parse-section.js';
import { reuse } from './reuse.js';
import { MAX_BLOCK_LENGTH, type Section, splitMargin, splitSections, TABLE_RULE } from './split-sections.js';

/** How far the last block of a section is parsed for good. */
interface Settled {
  /** The lines that open the block. */
  readonly opening: string;
  /** The offset in the section of the first line that is not settled. */
  readonly end: number;
  /** How many rows of the table, blocks of the quote or characters of the code come before that line. */
  readonly count: number;
}

/** The same for a table or a fence inside a list or a quote. */
interface Nested extends Settled {
  /** What each of its lines starts with: the indent of the lists and the marks of the quotes around it. */
  readonly margin: string;
}

/** A section whose last block may be growing. */
export interface Growing {
  readonly section: Section;
  readonly parsed: ParsedSection;
  readonly settled?: Settled;
  readonly nested?: Nested;
}

type Parse = (text: string) => ParsedSection;

/** Anything shorter is parsed whole in less time than a frame takes. */
const SHORT = 400;

/** Where the body of a section's last block starts, if that is a table, a fence or a quote. */
function findOpening({ section, parsed }: Growing): Settled | undefined {
  const type = parsed.blocks.at(-1)?.type;
  if (type === 'quote' && parsed.blocks.length === 1 && !section.opening) return { opening: '', end: 0, count: 0 };
  if (type !== 'table' && type !== 'code') return undefined;
  const count = type === 'table' ? 1 : 0;
  if (section.opening) return parsed.blocks.length === 1 ? { opening: section.opening, end: 0, count } : undefined;
  const lines = section.text.split('\n').slice(0, -1);
  const opens = (line: string): boolean => (type === 'table' ? TABLE_RULE : FENCE).test(line.trimEnd());
  const at = lines.findIndex(opens);
  if (at < count || parsed.blocks.slice(0, -1).some((block) => block.type !== 'paragraph' && block.type !== 'heading'))
    return undefined;
  const opening = lines
    .slice(at - count, at + 1)
    .map((line) => line.trimEnd())
    .join('\n');
  return { opening, end: lines.slice(0, at + 1).join('\n').length + 1, count };
}

/** A block with a new end, and by how much its settled part has grown. */
interface Spliced extends Omit<Settled, 'opening'> {
  readonly block: MarkdownBlock;
}

const lengthOf = (lines: readonly string[]): number => lines.reduce((sum, line) => sum + line.length + 1, 0);

/** The lines that are settled. The last two with text stay open, as what is half typed in them is closed or left out. */
function settledLines(source: string): string[] {
  const lines = source.split('\n').slice(0, -2);
  return lines.slice(
    0,
    Math.max(
      0,
      lines.findLastIndex((line) => /\w/.test(line)),
    ),
  );
}

function spliceCode(block: BlockOf<'code'>, tail: BlockOf<'code'>, count: number, source: string): Spliced | undefined {
  const lines = settledLines(source);
  const settled = tail.text.split('\n').slice(0, lines.length);
  if (settled.length < lines.length || (count > 0 && tail.text === '')) return undefined;
  const text = block.text.slice(0, count) + tail.text;
  return { block: { ...block, text }, end: lengthOf(lines), count: lengthOf(settled) };
}

function spliceTable(
  block: BlockOf<'table'>,
  tail: BlockOf<'table'>,
  count: number,
  source: string,
): Spliced | undefined {
  const lines = settledLines(source);
  if (tail.align.length > block.align.length || tail.rows.length <= lines.length) return undefined;
  const padded = tail.rows.slice(1).map((row) => block.align.map((_, x) => row[x] ?? []));
  const rows = block.rows.slice(0, count).concat(reuse(block.rows.slice(count), padded));
  return { block: { ...block, rows }, end: lengthOf(lines), count: lines.length };
}

/** A quote is settled up to a blank line between two paragraphs, where no HTML or maths could reach across. */
function spliceQuote(
  block: BlockOf<'quote'>,
  tail: BlockOf<'quote'>,
  count: number,
  source: string,
  parse: Parse,
): Spliced | undefined {
  if (count > 0 && tail.alert) return undefined;
  const grown = {
    ...block,
    blocks: block.blocks.slice(0, count).concat(reuse(block.blocks.slice(count), tail.blocks)),
  };
  const cut = [...source.matchAll(/\n>[ \r]*\n(?=> \**\p{L}.*\r?\n)/gu)].at(-1);
  const before = source.slice(0, cut ? cut.index + cut[0].length : 0);
  const [quote] = /^$|<|\$\$|\\\[/.test(before) ? [] : parse(before).blocks;
  if (quote?.type !== 'quote' || quote.blocks.at(-1)?.type !== 'paragraph') return { block: grown, end: 0, count: 0 };
  return { block: grown, end: before.length, count: quote.blocks.length };
}

function splice(
  block: MarkdownBlock,
  tail: MarkdownBlock,
  count: number,
  source: string,
  parse: Parse,
): Spliced | undefined {
  if (block.type === 'code' && tail.type === 'code') return spliceCode(block, tail, count, source);
  if (block.type === 'table' && tail.type === 'table') return spliceTable(block, tail, count, source);
  return block.type === 'quote' && tail.type === 'quote' ? spliceQuote(block, tail, count, source, parse) : undefined;
}

const referencesOf = (old: ParsedSection, tail: ParsedSection): ParsedSection['references'] =>
  tail.references.size > 0 ? new Map([...old.references, ...tail.references]) : old.references;

/** Whether all the lines have a margin. One without it might go on with the block or not, by the line before it. */
function keepsMargin(source: string, margin: string): boolean {
  const lines = source.split(/\r?\n/);
  return lines.every(
    (line, index) =>
      line.startsWith(margin) || line === margin.trimEnd() || (index === lines.length - 1 && margin.startsWith(line)),
  );
}

/** Where the body of a table or a fence starts, if the section ends in one that is inside a list or a quote. */
function findNested({ section, parsed, settled }: Growing, outline: Outline): Nested | undefined {
  const { block, place } = innermost(parsed.blocks);
  if (block === parsed.blocks.at(-1) || (block?.type !== 'table' && block?.type !== 'code')) return undefined;
  const lines = section.text.split('\n').slice(0, -1);
  const opens = block.type === 'table' ? TABLE_RULE : FENCE;
  // Lines of its body may look like an opening too, so the search starts above them.
  const body = block.type === 'table' ? block.rows.length - 1 : block.text.split('\n').length;
  const at = lines.findLastIndex((line, index) => index <= lines.length - body && opens.test(splitMargin(line).rest));
  if (at < 0) return undefined;
  const end = lengthOf(lines.slice(0, at + 1));
  const { margin } = splitMargin(lines[at]);
  // In a quote that is settled up to here, the opening would cost more than the body.
  if (settled && end > section.text.length - settled.end) return undefined;
  if (margin === '' || !keepsMargin(section.text.slice(end), margin)) return undefined;
  const opening = section.text.slice(0, end);
  const opened = innermost(parseSection({ ...section, text: opening }, outline, 'growing').blocks);
  const isEmpty =
    opened.block?.type === 'table'
      ? opened.block.rows.length === 1
      : opened.block?.type === 'code' && !opened.block.text;
  return isEmpty && opened.place === place
    ? { opening, margin, end, count: block.type === 'table' ? 1 : 0 }
    : undefined;
}

function extendNested(old: Growing, piece: string, outline: Outline): Growing | undefined {
  const { section, parsed } = old;
  const nested = old.nested ?? findNested(old, outline);
  if (!nested) return undefined;
  const text = section.text + piece;
  const rest = text.slice(nested.end);
  if (/\r[^\n]/.test(rest) || !keepsMargin(rest.replace(/\r$/, ''), nested.margin)) return undefined;
  const parse: Parse = (part) => parseSection({ ...section, text: nested.opening + part }, outline, 'growing');
  const tail = parse(rest);
  const [before, after] = [innermost(parsed.blocks), innermost(tail.blocks)];
  if (!before.block || !after.block || before.place !== after.place || tail.offers.size > 0) return undefined;
  const spliced = splice(before.block, after.block, nested.count, rest, parse);
  if (!spliced) return undefined;
  return {
    section: { ...section, text },
    parsed: { ...parsed, blocks: withInnermost(parsed.blocks, spliced.block), references: referencesOf(parsed, tail) },
    nested: { ...nested, end: nested.end + spliced.end, count: nested.count + spliced.count },
  };
}

function extendOutermost(old: Growing, piece: string, outline: Outline): Growing | undefined {
  const { section, parsed } = old;
  const settled = old.settled ?? findOpening(old);
  if (!settled) return undefined;
  const text = section.text + piece;
  const rest = text.slice(settled.end);
  // A carriage return alone ends a line too, which the offsets here do not count on.
  if (/\r[^\n]/.test(rest)) return undefined;
  const [small, next] = splitSections(rest, {
    text: '',
    start: 0,
    line: 0,
    isAttached: true,
    opening: settled.opening,
  });
  if (!small || next) return undefined;
  const tail = parseSection({ ...small, start: 1 }, outline, 'growing');
  if (tail.blocks.length !== 1 || tail.offers.size > 0) return undefined;

  const parse: Parse = (part) => parseSection({ ...small, start: 1, text: part }, outline, 'streaming');
  const spliced = splice(parsed.blocks[parsed.blocks.length - 1], tail.blocks[0], settled.count, rest, parse);
  if (!spliced) return undefined;
  return {
    section: { ...section, text },
    parsed: { ...parsed, blocks: parsed.blocks.with(-1, spliced.block), references: referencesOf(parsed, tail) },
    nested: undefined,
    settled: { ...settled, end: settled.end + spliced.end, count: settled.count + spliced.count },
  };
}

/** A growing section with a further piece, if that only adds to the table, fence or quote that it ends in. */
export function extendBlock(old: Growing, piece: string, outline: Outline): Growing | undefined {
  const { length } = old.section.text;
  if (length < SHORT) return undefined;
  const mayBeCut = length + piece.length > MAX_BLOCK_LENGTH;
  return extendNested(old, piece, outline) ?? (mayBeCut ? undefined : extendOutermost(old, piece, outline));
}
