import type { MarkdownBlock } from './blocks.js';
import { lazyOutline } from './lazy-outline.js';
import { parseSection } from './parse-section.js';
import { isAddress, textOf } from './spans.js';
import { splitSections } from './split-sections.js';

/** A heading of a Markdown document. */
export interface MarkdownHeading {
  /** From 1 to 6. */
  readonly level: number;
  /** Its words, without marks or images. */
  readonly text: string;
  /** Its line in the source, counted from 1, as `DocumentView`'s `scrollToLine` takes it. */
  readonly line: number;
  /** What follows the `#` in a link to it, as on GitHub: `getting-started`, and `getting-started-1` for a second one. */
  readonly id: string;
}

/** A line that may be a heading, or underline one. */
const SIGN = /^[\s>*+-]*#{1,6}(?:\s|$)|^ {0,3}(?:=+|-+)\s*$|<h[1-6]\b/im;

const slugOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{Nd}\p{Nl}\p{Pc} -]/gu, '')
    .replaceAll(' ', '-');

function headingsIn(block: MarkdownBlock): Extract<MarkdownBlock, { type: 'heading' }>[] {
  if (block.type === 'quote') return block.blocks.flatMap(headingsIn);
  if (block.type === 'list') return block.items.flatMap(({ blocks }) => blocks.flatMap(headingsIn));
  return block.type === 'heading' ? [block] : [];
}

/** The parser keeps no places, so a heading is the next line that looks like one and has its first word. */
function lineOf(text: string, lines: readonly string[], from: number): number {
  const word = /[\p{L}\p{N}]+/u.exec(text)?.[0] ?? '';
  const isAt = (line: string, at: number): boolean =>
    at >= from &&
    (/<h[1-6]\b/i.test(line) || (line.includes(word) && (SIGN.test(line) || /^ *[=-]+\s*$/.test(lines[at + 1] ?? ''))));
  const found = lines.findIndex(isAt);
  return found < 0 ? Math.min(from, lines.length - 1) : found;
}

/** The headings of a Markdown source, in order, for an outline or to follow a link to `#a-heading`. */
export function markdownHeadings(source: string): MarkdownHeading[] {
  const outline = lazyOutline(source);
  const headings: MarkdownHeading[] = [];
  const uses = new Map<string, number>();
  for (const section of splitSections(source, undefined, { atHeadings: true })) {
    if (!SIGN.test(section.text)) continue;
    const lines = section.text.split(/\r\n?|\n/);
    let from = 0;
    for (const { level, spans } of parseSection(section, outline).blocks.flatMap(headingsIn)) {
      const words = textOf(spans.filter((each) => !isAddress(each) && !each.marks.includes('altText')));
      const text = (words.trim() || textOf(spans.filter((each) => !isAddress(each)))).replace(/\s+/g, ' ');
      const slug = slugOf(words);
      let id = slug;
      while (uses.has(id)) id = `${slug}-${uses.set(slug, (uses.get(slug) ?? 0) + 1).get(slug)}`;
      uses.set(id, 0);
      from = lineOf(text, lines, from) + 1;
      headings.push({ level, text, line: section.line + from, id });
    }
  }
  return headings;
}
