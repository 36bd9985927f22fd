import { Lexer, type Links, type MarkedToken, type Token, type TokensList } from 'marked';
import type { MarkdownBlock } from './blocks.js';
import { toBlock } from './from-tokens.js';
import { readAtLines, readFrontMatter } from './metadata.js';
import { type Section, splitSections } from './split-sections.js';
import { closeInline, dropUndecidedLine } from './unfinished.js';

/** The addresses of link definitions, by their normalised labels. */
export type Definitions = ReadonlyMap<string, string>;

/** What a section holds. */
export interface ParsedSection {
  readonly blocks: readonly MarkdownBlock[];
  /** The labels that it looked up, each with what it found. It has to be parsed again if one of those changes. */
  readonly references: ReadonlyMap<string, string | undefined>;
}

/** `'streaming'`: definitions may still come. `'growing'`: so may the rest of this section. */
export type Progress = 'complete' | 'streaming' | 'growing';

/** Past these the text shows plain, as marked's time grows with the square of both. */
export const MAX_NESTING = 20;
export const MAX_PARAGRAPH_LENGTH = 10_000;

function readMetadata(source: string): Token | undefined {
  const found = readAtLines(source);
  return found && { type: 'metadata', raw: found.raw, metadata: found.block };
}

class BoundedLexer extends Lexer {
  #depth = 0;

  constructor() {
    super({ gfm: true, extensions: { block: [readMetadata], renderers: {}, childTokens: {} } });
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
    if (source.length <= MAX_PARAGRAPH_LENGTH) return this.#nested(() => super.inlineTokens(source, tokens));
    tokens.push({ type: 'escape', raw: source, text: source });
    return tokens;
  }
}

const normalise = ({ text }: Section): string => text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
const isTooLong = (text: string): boolean =>
  text.length > MAX_PARAGRAPH_LENGTH && text.split('\n').some((line) => line.length > MAX_PARAGRAPH_LENGTH);

/** The links that a section defines. While it grows, one counts only once its line has ended. */
export function definitionsIn(section: Section, progress: Progress = 'complete'): [string, string][] {
  if (!section.text.includes(']:') || isTooLong(section.text)) return [];
  const text = `${section.fence}\n${normalise(section)}`;
  const lexer = new BoundedLexer();
  try {
    lexer.blockTokens(progress === 'growing' ? text.slice(0, text.lastIndexOf('\n')) : text, lexer.tokens);
  } catch {
    return [];
  }
  return Object.entries(lexer.tokens.links).map(([label, { href }]) => [label, href ?? '']);
}

/** All the links that a source defines. Only sections that may hold one are parsed. */
export function findDefinitions(source: string): Definitions {
  if (!source.includes(']:')) return new Map();
  return firstOfEach(Array.from(splitSections(source), (section) => definitionsIn(section)));
}

/** Of several definitions of a label, the first holds. */
export const firstOfEach = (lists: readonly (readonly [string, string])[][]): Definitions =>
  new Map(lists.flat().reverse());

/** Whether a token ends in inline text. */
function endsInText(token: MarkedToken | undefined): boolean {
  if (token?.type === 'list') return endsInText(token.items.at(-1));
  if (token?.type === 'list_item' || token?.type === 'blockquote')
    return endsInText(token.tokens.at(-1) as MarkedToken);
  return ['paragraph', 'text', 'heading', 'table'].includes(token?.type ?? '');
}

/** Stands in for marked's table of links, and notes what is asked of it. */
function watchLinks(lookUp: (label: string) => string | undefined): Links {
  const find = (label: string | symbol): { href: string } | undefined => {
    const href = lookUp(String(label));
    return href === undefined ? undefined : { href };
  };
  const describe = (value: unknown) => (value ? { value, configurable: true } : undefined);
  return new Proxy({}, { get: (_, key) => find(key), getOwnPropertyDescriptor: (_, key) => describe(find(key)) });
}

/** The labels in `[text][label]` and `[label][]`, which are links for certain, unlike `[text]` and `a[i][j]`. */
const awaitedLabels = (text: string): string[] =>
  Array.from(text.matchAll(/(?<![\w\]])\[([^[\]]+)\]\[([^[\]]*)\]/g), ([, label, reference]) =>
    (reference || label).trim().replace(/\s+/g, ' ').toLowerCase(),
  );

function parse(section: Section, definitions: Definitions, progress: Progress): ParsedSection {
  const whole = normalise(section);
  const front = section.start === 0 ? readFrontMatter(whole) : undefined;
  const references = new Map<string, string | undefined>();
  if (progress === 'growing' && !front && section.start === 0 && /^---\n(?:[\w-]*$|[\w-]+:)/.test(whole))
    return { blocks: [], references };

  const body = (section.fence && `${section.fence}\n`) + whole.slice(front?.raw.length);
  const text = progress === 'growing' ? dropUndecidedLine(body) : body;
  const lexer = new BoundedLexer();
  const tokens = lexer.blockTokens(text, lexer.tokens);
  const awaited = progress === 'complete' ? [] : awaitedLabels(text);
  lexer.tokens.links = watchLinks((label) => {
    references.set(label, definitions.get(label));
    return definitions.get(label) ?? (awaited.includes(label) ? '' : undefined);
  });
  if (progress === 'growing' && endsInText(tokens.at(-1) as MarkedToken)) {
    const last = lexer.inlineQueue.findLast(({ src }) => src !== '');
    if (last && last.src.length <= MAX_PARAGRAPH_LENGTH) last.src = closeInline(last.src);
  }
  for (const { src, tokens: inline } of lexer.inlineQueue) {
    lexer.state.inRawBlock = false;
    lexer.inlineTokens(src, inline);
  }

  const blocks: MarkdownBlock[] = front ? [front.block] : [];
  for (const token of tokens) {
    const block = toBlock(token);
    if (!block) continue;
    const goesOn = block.type === 'list' && blocks.length === 0 && section.number !== undefined;
    blocks.push(goesOn ? { ...block, start: section.number } : block);
  }
  return { blocks, references };
}

/** Parses a section. It never throws: what is past the limits comes back as one plain block. */
export function parseSection(
  section: Section,
  definitions: Definitions,
  progress: Progress = 'complete',
): ParsedSection {
  try {
    if (!isTooLong(section.text)) return parse(section, definitions, progress);
  } catch {
    // It is nested too deeply, or marked has given up on it.
  }
  return { blocks: [{ type: 'plain', text: normalise(section).trimEnd() }], references: new Map() };
}
