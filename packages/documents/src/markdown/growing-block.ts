// A table or a fence can run to a thousand lines, each of which means the same whatever follows it. So as one grows,
// only its opening and its last lines are parsed, as a small section of their own.
import type { MarkdownBlock } from './blocks.js';
import { FENCE } from './maths.js';
import { type Outline, type ParsedSection, parseSection } from './parse-section.js';
import { reuse } from './reuse.js';
import { MAX_BLOCK_LENGTH, type Section, splitSections, TABLE_RULE } from './split-sections.js';

/** How far the last block of a section is parsed for good. */
interface Settled {
  /** The lines that open the block. */
  readonly opening: string;
  /** The offset in the section of the first line that is not settled. */
  readonly end: number;
  /** How many rows of the table, or characters of the code, come before that line. */
  readonly count: number;
}

/** A section whose last block may be growing. */
export interface Growing {
  readonly section: Section;
  readonly parsed: ParsedSection;
  readonly settled?: Settled;
}

/** Anything shorter is parsed whole in less time than a frame takes. */
const SHORT = 400;

/** Where the body of a section's last block starts, if that is a table or a fence. */
function findOpening({ section, parsed }: Growing): Settled | undefined {
  const type = parsed.blocks.at(-1)?.type;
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

/** A block with its end replaced, and how much of that end the first `lines` lines are. */
function splice(
  block: MarkdownBlock,
  tail: MarkdownBlock,
  count: number,
  lines: number,
): [MarkdownBlock, number] | undefined {
  if (block.type === 'code' && tail.type === 'code') {
    const settled = tail.text.split('\n').slice(0, lines);
    if (settled.length < lines || (count > 0 && tail.text === '')) return undefined;
    const text = (count > 0 ? `${block.text.slice(0, count - 1)}\n` : '') + tail.text;
    return [{ ...block, text }, settled.reduce((sum, line) => sum + line.length + 1, 0)];
  }
  if (block.type !== 'table' || tail.type !== 'table') return undefined;
  if (tail.align.length > block.align.length || tail.rows.length <= lines) return undefined;
  const added = tail.rows.slice(1).map((row, y) =>
    reuse(
      block.rows[count + y],
      block.align.map((_, x) => row[x] ?? []),
    ),
  );
  return [{ ...block, rows: block.rows.slice(0, count).concat(added) }, lines];
}

/** A growing section with a further piece, if that only adds to the table or the fence that it ends in. */
export function extendBlock(old: Growing, piece: string, outline: Outline): Growing | undefined {
  const { section, parsed } = old;
  const { length } = section.text;
  if (length < SHORT || length + piece.length > MAX_BLOCK_LENGTH) return undefined;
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

  // The last line that has ended stays open, as marks that it leaves open are closed for it until another comes.
  const lines = rest.split('\n').slice(0, -2);
  while (lines.length > 0 && !/\w/.test(lines[lines.length - 1])) lines.pop();
  lines.pop();
  const spliced = splice(parsed.blocks[parsed.blocks.length - 1], tail.blocks[0], settled.count, lines.length);
  if (!spliced) return undefined;
  const references = tail.references.size > 0 ? new Map([...parsed.references, ...tail.references]) : parsed.references;
  const end = lines.reduce((sum, line) => sum + line.length + 1, settled.end);
  return {
    section: { ...section, text },
    parsed: { ...parsed, blocks: parsed.blocks.with(-1, spliced[0]), references },
    settled: { ...settled, end, count: settled.count + spliced[1] },
  };
}
