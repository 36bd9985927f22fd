import type { Links, Token, Tokens } from 'marked';
import type { MarkdownBlock } from './blocks.js';
import { type Context, toBlocks } from './from-tokens.js';
import { keyOfTag, unpairedTags } from './html/tags.js';
import { MAX_PARAGRAPH_LENGTH, MarkdownLexer } from './lexer.js';
import { escapeMaths } from './maths.js';
import { FAN_OUT } from './memo-tree.js';
import { mayBecomeFrontMatter, readFrontMatter } from './metadata.js';
import type { Section } from './split-sections.js';
import { closeInline, dropUndecidedLine } from './unfinished.js';

/** What sections tell each other: the addresses of links by their normalised labels, footnotes, and unpaired tags. */
export type Definitions = ReadonlyMap<string, string>;

/** What a section holds. */
export interface ParsedSection {
  readonly blocks: readonly MarkdownBlock[];
  /** The labels that it looked up, each with what it found. It has to be parsed again if one of those changes. */
  readonly references: ReadonlyMap<string, string | undefined>;
  /** The labels of the definitions that its links use. */
  readonly uses: ReadonlySet<string>;
  /** For each link that it defines, whether that was known to be used. One that is not shows as text. */
  readonly offers: ReadonlyMap<string, boolean>;
}

/** What a section needs to know of the whole document. */
export interface Outline {
  definitionOf(label: string): string | undefined;
  isUsed(label: string): boolean;
}

/** `'streaming'`: definitions may still come. `'growing'`: so may the rest of this section. */
export type Progress = 'complete' | 'streaming' | 'growing';

const normalise = ({ text }: Section): string => text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
const isTooLong = (text: string): boolean =>
  text.length > MAX_PARAGRAPH_LENGTH && text.split('\n').some((line) => line.length > MAX_PARAGRAPH_LENGTH);

/** What a section defines. While it grows, a line counts only once it has ended. */
export function definitionsIn(section: Section, progress: Progress = 'complete'): [string, string][] {
  if (!/\]:|</.test(section.text) || isTooLong(section.text)) return [];
  const whole = `${section.opening}\n${normalise(section)}`;
  const text = progress === 'growing' ? whole.slice(0, whole.lastIndexOf('\n')) : whole;
  const lexer = new MarkdownLexer();
  try {
    if (text.includes(']:')) lexer.blockTokens(text, lexer.tokens);
  } catch {
    return [];
  }
  return [
    ...Object.entries(lexer.tokens.links).map(([label, { href }]): [string, string] => [label, href ?? '']),
    ...unpairedTags(text).map((key): [string, string] => [key, '']),
  ];
}

/** Of several definitions of a label, the first holds. */
export const firstOfEach = (lists: readonly (readonly [string, string])[][]): Definitions =>
  new Map(lists.flat().reverse());

/** Whether a token ends in inline text. */
function endsInText(token: Token | undefined): boolean {
  if (token?.type === 'list') return endsInText(token.items.at(-1));
  if (token && ['list_item', 'blockquote', 'note'].includes(token.type))
    return endsInText((token as Tokens.Generic).tokens?.at(-1));
  return ['paragraph', 'text', 'heading', 'table'].includes(token?.type ?? '');
}

/** Stands in for marked's table of links, and notes what is asked of it. */
function watchLinks(lookUp: (label: string) => string | undefined, uses: Set<string>): Links {
  const find = (label: string | symbol): { href: string } | undefined => {
    const href = lookUp(String(label));
    return href === undefined ? undefined : { href };
  };
  const describe = (value: unknown) => (value ? { value, configurable: true } : undefined);
  const use = (label: string | symbol) => {
    uses.add(String(label));
    return find(label);
  };
  return new Proxy({}, { get: (_, key) => use(key), getOwnPropertyDescriptor: (_, key) => describe(find(key)) });
}

/** A label as marked looks it up. The round trip folds letters such as ẞ. */
export const normaliseLabel = (label: string): string =>
  label.trim().replace(/\s+/g, ' ').toLowerCase().toUpperCase().toLowerCase();

/** The labels in `[text][label]` and `[label][]`, which are links for certain, unlike `[text]` and `a[i][j]`. */
const awaitedLabels = (text: string): string[] =>
  Array.from(text.matchAll(/(?<![\w\]])\[([^[\]]+)\]\[([^[\]]*)\]/g), ([, label, reference]) =>
    normaliseLabel(reference || label),
  );

const alone = (blocks: MarkdownBlock[]): ParsedSection => ({
  blocks,
  references: new Map(),
  uses: new Set(),
  offers: new Map(),
});

/** Each level of Markdown can hold the most levels of HTML. Together they must stay well within what can be laid out. */
const MAX_BLOCK_DEPTH = 80;

function nestsDeeper(blocks: readonly MarkdownBlock[], levels: number): boolean {
  if (levels < 0) return true;
  return blocks.some((block) => {
    if (block.type === 'list') return block.items.some((item) => nestsDeeper(item.blocks, levels - 1));
    // The view puts the blocks of a long quote in a tree of further boxes.
    return block.type === 'quote' && nestsDeeper(block.blocks, levels - (block.blocks.length > FAN_OUT ? 3 : 1));
  });
}

function parse(section: Section, outline: Outline, progress: Progress): ParsedSection {
  const whole = normalise(section);
  const isGrowing = progress === 'growing';
  const front = section.start === 0 ? readFrontMatter(whole) : undefined;
  if (isGrowing && !front && section.start === 0 && mayBecomeFrontMatter(whole)) return alone([]);

  const references = new Map<string, string | undefined>();
  const uses = new Set<string>();
  const offers = new Map<string, boolean>();
  const lookUp = (label: string): string | undefined => references.set(label, outline.definitionOf(label)).get(label);

  const body = (section.opening && `${section.opening}\n`) + whole.slice(front?.raw.length);
  const text = isGrowing ? dropUndecidedLine(body) : body;
  const lexer = new MarkdownLexer(isGrowing);
  const tokens = lexer.blockTokens(text, lexer.tokens);
  const awaited = progress === 'complete' ? [] : awaitedLabels(text);
  lexer.tokens.links = watchLinks((label) => lookUp(label) ?? (awaited.includes(label) ? '' : undefined), uses);
  const growing = isGrowing && endsInText(tokens.at(-1)) && lexer.inlineQueue.findLast(({ src }) => src !== '');
  for (const entry of lexer.inlineQueue) {
    const { src, tokens: inline } = entry;
    lexer.state.inRawBlock = lexer.state.inLink = false;
    if (src.length > MAX_PARAGRAPH_LENGTH) inline.push({ type: 'escape', raw: src, text: src });
    else lexer.inlineTokens(entry === growing ? closeInline(escapeMaths(src)) : escapeMaths(src), inline);
  }

  const context: Context = {
    isGrowing,
    isPairedElsewhere: ({ name, isEnd }) =>
      lookUp(keyOfTag(name, !isEnd)) !== undefined || (progress !== 'complete' && !isEnd),
    isTaken({ tag, href }) {
      // `[//]: # (text)` is how a comment is written without HTML.
      if ((href === '#' || href === '') && (tag === '//' || tag === 'comment')) return true;
      if ((lookUp(tag) ?? href) !== href) return false;
      offers.set(tag, outline.isUsed(tag));
      return offers.get(tag) || progress !== 'complete';
    },
  };
  const blocks = toBlocks(tokens, context, section.number);
  if (nestsDeeper(blocks, MAX_BLOCK_DEPTH)) throw new RangeError('nested too deeply');
  return { blocks: front ? [front.block, ...blocks] : blocks, references, uses, offers };
}

/** Parses a section. It never throws: what is past the limits comes back as one plain block. */
export function parseSection(section: Section, outline: Outline, progress: Progress = 'complete'): ParsedSection {
  try {
    if (!isTooLong(section.text)) return parse(section, outline, progress);
  } catch {
    // It is nested too deeply, or marked has given up on it.
  }
  return alone([{ type: 'plain', text: normalise(section).trimEnd() }]);
}
