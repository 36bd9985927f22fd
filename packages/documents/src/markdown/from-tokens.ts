import type { MarkedToken, Token } from 'marked';
import type { MarkdownBlock, MarkdownMark, MarkdownSpan } from './blocks.js';
import { decodeEntities } from './entities.js';
import { htmlText } from './html-text.js';

/** A click on anything else could start a program, or would lead nowhere from a terminal. */
const OPENABLE = /^(?:https?:\/\/|mailto:)/i;
const MARKS = { strong: 'strong', em: 'emphasis', del: 'strikethrough' } as const;

export const textOf = (spans: readonly MarkdownSpan[]): string => spans.map(({ text }) => text).join('');

function toSpans(tokens: readonly Token[], marks: readonly MarkdownMark[] = [], href?: string): MarkdownSpan[] {
  const span = (text: string, ...more: MarkdownMark[]): MarkdownSpan[] =>
    text === '' ? [] : [{ text, marks: [...marks, ...more], href }];

  return (tokens as MarkedToken[]).flatMap((token) => {
    switch (token.type) {
      case 'strong':
      case 'em':
      case 'del':
        return toSpans(token.tokens, [...marks, MARKS[token.type]], href);
      case 'codespan':
        return span(token.text, 'inlineCode');
      case 'br':
        return span('\n');
      case 'escape':
        return span(token.text);
      case 'html':
        return span(htmlText(token.text.replaceAll('\n', ' ')));
      case 'image':
        return span(`▣ ${textOf(toSpans(token.tokens)) || 'image'}`, 'altText');
      case 'link': {
        const isBare = token.raw[0] !== '[';
        const address = isBare ? token.href : decodeEntities(token.href);
        const target = OPENABLE.test(address) ? address : undefined;
        if (isBare) return [{ text: token.text, marks: [...marks, 'link'], href: target }];
        const label = toSpans(token.tokens, [...marks, 'link'], target);
        if (address === '' || address[0] === '#' || address === textOf(label)) return label;
        // With no label there would be nothing to click, so the address is then shown in any terminal.
        return [...label, { text: ` (${address})`, marks: ['address'], href: label.length > 0 ? target : undefined }];
      }
      case 'text':
        return span(decodeEntities(token.text.replace(/ ?\n */g, ' ')));
      default:
        return [];
    }
  });
}

function toParagraph(tokens: readonly Token[]): MarkdownBlock | undefined {
  const [only] = tokens as MarkedToken[];
  if (tokens.length === 1 && only.type === 'image')
    return { type: 'image', src: decodeEntities(only.href), alt: textOf(toSpans(only.tokens)) };
  const spans = toSpans(tokens);
  return spans.length > 0 ? { type: 'paragraph', spans } : undefined;
}

const toBlocks = (tokens: readonly Token[]): MarkdownBlock[] => tokens.flatMap((token) => toBlock(token) ?? []);

/** One of marked's block tokens as a block, unless it shows nothing. */
export function toBlock(given: Token): MarkdownBlock | undefined {
  if ('metadata' in given) return given.metadata;
  const token = given as MarkedToken;
  switch (token.type) {
    case 'heading':
      return { type: 'heading', level: token.depth, spans: toSpans(token.tokens) };
    case 'paragraph':
    case 'text':
      return toParagraph(token.tokens ?? []);
    case 'code':
      return { type: 'code', language: /^[\w+#-]+/.exec(token.lang ?? '')?.[0], text: token.text };
    case 'blockquote':
      return { type: 'quote', blocks: toBlocks(token.tokens) };
    case 'list': {
      const items = token.items.map(({ checked, tokens }) => ({ checked, blocks: toBlocks(tokens) }));
      return { type: 'list', start: token.ordered ? Number(token.start) : undefined, isLoose: token.loose, items };
    }
    case 'table': {
      const rows = [token.header, ...token.rows].map((row) => row.map((cell) => toSpans(cell.tokens)));
      return { type: 'table', align: token.align.map((align) => align ?? 'left'), rows };
    }
    case 'hr':
      return { type: 'rule' };
    case 'html': {
      const lines = htmlText(token.text).split('\n');
      const kept = /^ *<pre/i.test(token.text) ? lines : lines.map((line) => line.trim()).filter(Boolean);
      const text = kept.join('\n').trimEnd();
      return text === '' ? undefined : { type: 'paragraph', spans: [{ text, marks: [] }] };
    }
    default:
      return undefined;
  }
}
