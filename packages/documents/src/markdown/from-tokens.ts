import type { MarkedToken, Token, Tokens } from 'marked';
import type { BlockOf, MarkdownBlock, MarkdownItem, MarkdownSpan } from './blocks.js';
import { decodeEntities } from './entities.js';
import { readTags } from './html/tags.js';
import { htmlBlocks } from './html/to-blocks.js';
import { htmlSpans } from './html/to-spans.js';
import { isElement, type Piece, type Surroundings, toTree } from './html/tree.js';
import { altText, joined, linked, marked, span, textOf, withoutDirectionMarks } from './spans.js';

/** What the rest of the document decides about a section's tokens. */
export interface Context extends Surroundings {
  /** Whether a link shows the address of a definition, which then need not show itself. */
  isTaken(definition: Tokens.Def): boolean;
}

type OwnToken =
  | { type: 'ready'; block: MarkdownBlock }
  | { type: 'note'; label: string; tokens: Token[] }
  | { type: 'noteMark'; raw: string };
type AnyToken = MarkedToken | OwnToken;

const MARKS = { strong: 'strong', em: 'emphasis', del: 'strikethrough' } as const;
const ALERT = /^\[!(note|tip|important|warning|caution)\](?:\s+|$)/i;

function fromInline(token: AnyToken, context: Context): MarkdownSpan[] {
  switch (token.type) {
    case 'strong':
    case 'em':
    case 'del':
      return marked(toSpans(token.tokens, context), MARKS[token.type]);
    case 'codespan':
      return span(token.text, 'inlineCode');
    case 'br':
      return span('\n');
    case 'escape':
      return span(token.text);
    case 'noteMark':
      return span(token.raw.replace('^', ''), 'link');
    case 'image':
      return altText(textOf(toSpans(token.tokens, context)));
    case 'link':
      if (token.raw[0] !== '[') return linked(span(token.text), token.href, true);
      return linked(toSpans(token.tokens, context), decodeEntities(token.href));
    case 'text':
      return span(withoutDirectionMarks(decodeEntities(token.raw.replace(/ ?\n */g, ' '))));
    default:
      return [];
  }
}

function toSpans(tokens: readonly Token[], context: Context): MarkdownSpan[] {
  const spansOf = (token: Token): MarkdownSpan[] => fromInline(token as AnyToken, context);
  if (!tokens.some(({ type }) => type === 'html')) return joined(tokens.flatMap(spansOf));
  return htmlSpans(toTree(toPieces(tokens, spansOf), context));
}

function toPieces(tokens: readonly Token[], spansOf: (token: Token) => MarkdownSpan[]): Piece[] {
  return tokens.flatMap((token, index): Piece[] => {
    if (token.type !== 'html') return [{ spans: spansOf(token) }];
    const isSpokenOf = /^<\w+ ?\/?>$/.test(token.raw) && /^ (?:tags?|elements?)\b/.test(tokens[index + 1]?.raw ?? '');
    return isSpokenOf ? [{ spans: span(token.raw) }] : readTags(token.raw);
  });
}

function toParagraph({ tokens = [] }: Tokens.Paragraph | Tokens.Text, context: Context): MarkdownBlock[] {
  const [only] = tokens as MarkedToken[];
  if (tokens.length === 1 && only.type === 'image')
    return [{ type: 'image', src: decodeEntities(only.href), alt: textOf(toSpans(only.tokens, context)) }];
  if (tokens.length === 1 && only.type === 'html') {
    const tree = toTree(readTags(only.raw), context);
    if (tree.some(isElement)) return htmlBlocks(tree);
  }
  const spans = toSpans(tokens, context);
  return spans.length > 0 ? [{ type: 'paragraph', spans }] : [];
}

function toQuote(token: Tokens.Blockquote, context: Context): MarkdownBlock {
  const blocks = toBlocks(token.tokens, context);
  const [first, ...rest] = blocks;
  const isMarked = first?.type === 'paragraph' && ALERT.test(token.text.trimStart());
  const found = isMarked ? ALERT.exec(first.spans[0].text) : null;
  if (!isMarked || !found) return { type: 'quote', blocks };
  const spans = joined(first.spans.with(0, { ...first.spans[0], text: first.spans[0].text.slice(found[0].length) }));
  const alert = found[1].toLowerCase() as BlockOf<'quote'>['alert'];
  return { type: 'quote', alert, blocks: spans.length > 0 ? [{ ...first, spans }, ...rest] : rest };
}

/** `next` is the number that follows the part of the list before this one, if it was cut. */
function toList(token: Tokens.List, context: Context, next?: number): MarkdownBlock {
  const written = token.items.map(({ raw }) => Number.parseInt(raw, 10));
  const [first, second = first] = written;
  // One number over and over leaves the counting to us. Any other numbers mean something.
  const isCounted =
    written.slice(1).every((each) => each === second) &&
    (second <= 1 ? first !== 2 : second === first && written.length > 1);
  const start = token.ordered ? ((isCounted ? next : undefined) ?? first) : undefined;
  const items = token.items.map(({ checked, tokens, raw }, index): MarkdownItem => {
    const isInTurn = start === undefined || isCounted || written[index] === start + index;
    const padded = isCounted && written.length > 1 && second === first ? undefined : /^ *(0\d+)/.exec(raw)?.[1];
    const label = padded ?? (isInTurn ? undefined : `${written[index]}`);
    return { checked, ...(label && { label: `${label}.` }), blocks: toBlocks(tokens, context) };
  });
  return { type: 'list', start, isLoose: token.loose, items };
}

function fromBlock(token: AnyToken, context: Context, next?: number): MarkdownBlock[] {
  switch (token.type) {
    case 'ready':
      return [token.block];
    case 'heading':
      return [{ type: 'heading', level: token.depth, spans: toSpans(token.tokens, context) }];
    case 'paragraph':
    case 'text':
      return toParagraph(token, context);
    case 'code':
      return [{ type: 'code', language: /^[\w+#-]+/.exec(token.lang ?? '')?.[0], text: token.text }];
    case 'blockquote':
      return [toQuote(token, context)];
    case 'list':
      return [toList(token, context, next)];
    case 'note': {
      const items = [{ label: `[${token.label}]`, blocks: toBlocks(token.tokens, context) }];
      return [{ type: 'list', start: undefined, isLoose: false, items }];
    }
    case 'table': {
      const rows = [token.header, ...token.rows].map((row) => row.map((cell) => toSpans(cell.tokens, context)));
      return [{ type: 'table', align: token.align.map((align) => align ?? 'left'), rows }];
    }
    case 'html':
      return 'pre' in token && token.pre
        ? [{ type: 'paragraph', spans: span(withoutDirectionMarks(token.text.trimEnd())) }]
        : [];
    case 'hr':
      return [{ type: 'rule' }];
    case 'def':
      return context.isTaken(token) ? [] : [{ type: 'paragraph', spans: span(token.raw.trim()) }];
    default:
      return [];
  }
}

/** Footnotes that follow each other make one list, and definitions one paragraph. */
function merged(a: MarkdownBlock, b: MarkdownBlock): MarkdownBlock {
  if (a.type === 'list' && b.type === 'list') return { ...a, items: [...a.items, ...b.items] };
  return {
    type: 'paragraph',
    spans: span([a, b].map((each) => textOf((each as BlockOf<'paragraph'>).spans)).join('\n')),
  };
}

/** Marked's block tokens as blocks. `number` is that of the first item, where they go on with an ordered list. */
export function toBlocks(tokens: readonly Token[], context: Context, number?: number): MarkdownBlock[] {
  const pieces: Piece[] = [];
  let lastType = '';
  for (const token of tokens) {
    if (token.type === 'html' && !(token as Tokens.HTML).pre) pieces.push(...readTags(token.text), '\n');
    const blocks = fromBlock(token as AnyToken, context, pieces.length === 0 ? number : undefined);
    for (const block of blocks) {
      const goesOn = token.type === lastType && (lastType === 'note' || lastType === 'def');
      pieces.push({ block: goesOn ? merged((pieces.pop() as { block: MarkdownBlock }).block, block) : block });
    }
    if (blocks.length > 0 || token.type !== 'def') lastType = token.type;
  }
  return htmlBlocks(toTree(pieces, context));
}
