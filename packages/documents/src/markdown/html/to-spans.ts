import type { MarkdownBlock, MarkdownMark, MarkdownSpan } from '../blocks.js';
import { decodeEntities } from '../entities.js';
import { altText, isAddress, joined, linked, marked, span, textOf, withoutDirectionMarks } from '../spans.js';
import { listNumbers } from './list-numbers.js';
import { BLOCK_ELEMENTS } from './tags.js';
import { type HtmlElement, type HtmlNode, isElement } from './tree.js';

const MARKED: Partial<Record<MarkdownMark, string>> = {
  strong: 'b strong mark th dt summary h1 h2 h3 h4 h5 h6',
  emphasis: 'i em cite dfn var u ins',
  strikethrough: 's del strike',
  inlineCode: 'code kbd samp tt pre',
};
const MARKS = new Map(
  Object.entries(MARKED).flatMap(([mark, list]) => list.split(' ').map((name) => [name, mark as MarkdownMark])),
);

/** Stands for the edge of a block, which is a line break unless there is one already. */
const EDGE: MarkdownSpan = { text: '\n', marks: [] };
/** A line break before what looks like a block of Markdown is kept, or a list would become one line. */
const WHITE_SPACE = /[ \t]*\n[ \t\n]*(?=([-*+] |\d+[.)] |[#|>]|```)?)|[ \t]+/g;

/** A block in a place that only holds text, such as a cell. */
function flatten(block: MarkdownBlock): readonly MarkdownSpan[] {
  const all = (blocks: readonly MarkdownBlock[]) => tidy(blocks.flatMap((each) => [EDGE, ...flatten(each)]));
  switch (block.type) {
    case 'heading':
      return marked(block.spans, 'strong');
    case 'paragraph':
      return block.spans;
    case 'code':
    case 'plain':
      return span(block.text, 'inlineCode');
    case 'quote':
      return [...span(block.alert ? `${block.alert}: ` : '', 'strong'), ...all(block.blocks)];
    case 'list':
      return block.items.flatMap(({ label, blocks }, index) => {
        const marker = label ?? (block.start === undefined ? '•' : `${block.start + index}.`);
        return [EDGE, ...span(`${marker} `), ...all(blocks)];
      });
    case 'table':
      return block.rows.flatMap((row) => [EDGE, ...row.flatMap((cell, x) => [...span(x > 0 ? ' │ ' : ''), ...cell])]);
    case 'image':
      return altText(block.alt);
    case 'metadata':
      return span(block.fields.map(([name, values]) => `${name}: ${values.join(', ')}`).join('\n'));
    case 'rule':
      return [];
  }
}

/** Raised or lowered text. Where it is not joined to a word it is only small print, and needs no sign. */
function script(sign: string, inside: MarkdownSpan[], before: string, after: string): MarkdownSpan[] {
  const text = textOf(inside.filter((each) => !isAddress(each)));
  if (text === '' || !(/\S$/.test(before) || /^\d{1,3}$/.test(text))) return inside;
  if (/^(?:\[.*\]|\(.*\)|[®™©*†‡]+|st|nd|rd|th)$/.test(text)) return inside;
  // What follows must not read as a part of it. The count of atoms in a formula ends at the next letter.
  const runsOn = (sign === '_' && /^\d+$/.test(text) ? /^\p{N}/u : /^[\p{L}\p{N}]/u).test(after);
  return !runsOn && /^[+-]?[\p{L}\p{N}]+$/u.test(text)
    ? [...span(sign), ...inside]
    : [...span(`${sign}(`), ...inside, ...span(')')];
}

/** The start of what a node shows, if that goes on in the same line and at the same height. */
function startOf(node: HtmlNode): string {
  if (typeof node === 'string') return decodeEntities(node);
  if ('spans' in node) return node.spans[0]?.text ?? '';
  if ('block' in node || BLOCK_ELEMENTS.has(node.name) || /^su[bp]$/.test(node.name)) return '';
  return node.children.length > 0 ? startOf(node.children[0]) : '';
}

function fromElement(element: HtmlElement, before: string, after: string): readonly MarkdownSpan[] {
  const { name, attributes, children } = element;
  const numbers = name === 'ol' ? listNumbers(element) : [];
  const inside =
    name === 'pre'
      ? span(verbatim(children))
      : collect(children, BLOCK_ELEMENTS.has(name) ? '' : after, () => `${numbers.shift() ?? '•'} `);
  const source = attributes.get('src');
  switch (name) {
    case 'br':
      return span('\n');
    case 'img':
      return attributes.get('alt') === '' ? [] : altText(attributes.get('alt') ?? '');
    case 'input':
      return span(attributes.has('checked') ? '[✓]' : '[ ]');
    case 'a': {
      const address = attributes.get('href');
      const [start, end] = [/^ /, / $/].map((edge) => span(edge.test(textOf(inside)) ? ' ' : ''));
      return address === undefined ? inside : [...start, ...linked(tidy(inside), address), ...end];
    }
    case 'video':
    case 'audio': {
      const address =
        source ??
        children
          .filter(isElement)
          .find((each) => each.attributes.has('src'))
          ?.attributes.get('src');
      return [...linked(altText(name), address ?? ''), ...span(' '), ...inside];
    }
    case 'sup':
    case 'sub':
      return script(name === 'sup' ? '^' : '_', inside, before, after);
    case 'q':
      return [...span('“'), ...inside, ...span('”')];
    case 'rt':
      return before.endsWith('(') ? inside : [...span('('), ...inside, ...span(')')];
    case 'kbd':
      return [...span(/\w$/.test(before) ? ' ' : ''), ...marked(inside, 'inlineCode')];
    case 'summary':
      return marked([...span('▾ '), ...tidy(inside)], 'strong');
  }
  const mark = MARKS.get(name);
  return mark ? marked(BLOCK_ELEMENTS.has(name) || inside.includes(EDGE) ? tidy(inside) : inside, mark) : inside;
}

function collect(nodes: readonly HtmlNode[], after = '', nextMarker = (): string => '• '): MarkdownSpan[] {
  const spans: MarkdownSpan[] = [];
  let cells = 0;
  for (const [index, node] of nodes.entries()) {
    if (typeof node === 'string') {
      const text = node.replace(WHITE_SPACE, (_, block) => (block ? '\n' : ' '));
      spans.push(...span(withoutDirectionMarks(decodeEntities(text))));
    } else if ('spans' in node) spans.push(...node.spans);
    else if ('block' in node) spans.push(EDGE, ...flatten(node.block), EDGE);
    else {
      const next = index + 1 < nodes.length ? startOf(nodes[index + 1]) : after;
      const inside = fromElement(node, spans.at(-1)?.text ?? '', next);
      if (node.name === 'td' || node.name === 'th') spans.push(...span(cells++ > 0 ? ' │ ' : ''), ...tidy(inside));
      else if (node.name === 'li') spans.push(EDGE, ...span(nextMarker()), ...tidy(inside), EDGE);
      else if (BLOCK_ELEMENTS.has(node.name)) spans.push(EDGE, ...inside, EDGE);
      else spans.push(...inside);
    }
  }
  return spans;
}

/** Leaves out the spaces and breaks that would double others, or stand at either end. */
function tidy(spans: readonly MarkdownSpan[]): MarkdownSpan[] {
  const result: MarkdownSpan[] = [];
  const trimEnd = (pattern: RegExp): void => {
    for (let last = result.pop(); last; last = result.pop()) {
      const text = last.text.replace(pattern, '');
      if (text !== '') return void result.push({ ...last, text });
    }
  };
  for (const each of spans) {
    if (each.text[0] === '\n') trimEnd(/(?<! ) +$/);
    const before = result.at(-1)?.text.at(-1);
    if ((before === undefined && each.text === '\n') || (each === EDGE && before === '\n')) continue;
    const isSpaced = !each.marks.includes('inlineCode') && ' \n'.includes(before ?? ' ');
    const text = isSpaced ? each.text.replace(/^ +/, '') : each.text;
    if (text !== '') result.push({ ...each, text });
  }
  trimEnd(/(?<![ \n])[ \n]+$/);
  return result;
}

/** The text of a `pre`, with its white space. */
export function verbatim(nodes: readonly HtmlNode[]): string {
  const texts = nodes.map((node) => {
    if (typeof node === 'string') return decodeEntities(node);
    return isElement(node) && node.children.length > 0 ? verbatim(node.children) : textOf(collect([node]));
  });
  return texts.join('');
}

/** HTML as running text, in which each block has its own lines. */
export const htmlSpans = (nodes: readonly HtmlNode[]): MarkdownSpan[] => joined(tidy(collect(nodes)));
