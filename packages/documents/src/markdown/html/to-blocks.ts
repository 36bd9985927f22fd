import type { BlockOf, MarkdownBlock, MarkdownSpan } from '../blocks.js';
import { listNumbers } from './list-numbers.js';
import { BLOCK_ELEMENTS } from './tags.js';
import { htmlSpans, verbatim } from './to-spans.js';
import { type HtmlElement, type HtmlNode, isElement } from './tree.js';

/** As in a browser, so that a wrong number cannot make a table without end. */
const MAX_COLUMN_SPAN = 1000;

const isNamed = (node: HtmlNode, pattern: RegExp): node is HtmlElement => isElement(node) && pattern.test(node.name);
const isBlank = (node: HtmlNode): boolean => typeof node === 'string' && node.trim() === '';
const numberIn = ({ attributes }: HtmlElement, name: string): number => Number.parseInt(attributes.get(name) ?? '', 10);

/** Whether a node is a block, or only wraps one. A link keeps its blocks as text, which can be clicked. */
function isBlock(node: HtmlNode): boolean {
  if (!isElement(node)) return typeof node === 'object' && 'block' in node;
  return (
    BLOCK_ELEMENTS.has(node.name) || (/^(?:span|font|small|big|su[bp])$/.test(node.name) && node.children.some(isBlock))
  );
}

function toTable(element: HtmlElement): MarkdownBlock[] {
  const parts = element.children.flatMap((node) => (isNamed(node, /^t(?:head|body|foot)$/) ? node.children : [node]));
  const isRow = (node: HtmlNode): node is HtmlElement => isNamed(node, /^tr$/);
  const written: (readonly HtmlNode[])[] = [];
  const above: HtmlNode[] = [];
  let loose: HtmlNode[] | undefined;
  for (const node of parts.filter((each) => !isBlank(each))) {
    if (isRow(node)) {
      written.push(node.children.filter((each) => !isBlank(each)));
      loose = undefined;
    } else if (written.length === 0 && !isNamed(node, /^t[dh]$/)) above.push(node);
    else if (loose) loose.push(node);
    else {
      loose = [node];
      written.push(loose);
    }
  }

  const grid: (readonly MarkdownSpan[])[][] = written.map(() => []);
  const align: BlockOf<'table'>['align'][number][] = [];
  for (const [y, cells] of written.entries()) {
    let x = 0;
    for (const cell of cells) {
      while (grid[y][x]) x++;
      const extent = (name: string): number => Math.max(1, (isElement(cell) && numberIn(cell, name)) || 1);
      for (const row of grid.slice(y, y + extent('rowspan')))
        for (let at = x; at < x + Math.min(extent('colspan'), MAX_COLUMN_SPAN); at++) row[at] ??= [];
      grid[y][x] = htmlSpans([cell]);
      const side = isElement(cell) ? cell.attributes.get('align')?.toLowerCase() : undefined;
      if (side === 'center' || side === 'right') align[x] ??= side;
    }
  }
  const length = grid.reduce((most, row) => Math.max(most, row.findLastIndex((cell) => cell?.length > 0) + 1), 0);
  if (length === 0) return htmlBlocks(above);
  if (!written[0].every((cell) => isNamed(cell, /^th$/)) && !element.children.some((each) => isNamed(each, /^thead$/)))
    grid.unshift([]);
  const rows = grid.map((row) => Array.from({ length }, (_, x) => row[x] ?? []));
  return [...htmlBlocks(above), { type: 'table', align: Array.from({ length }, (_, x) => align[x] ?? 'left'), rows }];
}

function toList(element: HtmlElement): MarkdownBlock[] {
  const first = numberIn(element, 'start');
  const start = element.name === 'ol' ? (Number.isNaN(first) ? 1 : first) : undefined;
  const numbers = start === undefined ? [] : listNumbers(element);
  const items: { label?: string; blocks: MarkdownBlock[] }[] = [];
  for (const node of element.children) {
    const blocks = htmlBlocks(isNamed(node, /^li$/) ? node.children : [node]);
    const label = isNamed(node, /^li$/) ? numbers.shift() : undefined;
    if (label && label !== `${(start ?? 1) + items.length}.`) items.push({ label, blocks });
    else if (isNamed(node, /^li$/) || (items.length === 0 && blocks.length > 0)) items.push({ blocks });
    else items.at(-1)?.blocks.push(...blocks);
  }
  return items.length > 0 ? [{ type: 'list', start, isLoose: false, items }] : [];
}

function fromElement(element: HtmlElement): MarkdownBlock[] {
  const { name, children } = element;
  if (/^h\d$/.test(name)) {
    const spans = htmlSpans(children);
    return spans.length > 0 ? [{ type: 'heading', level: Number(name[1]), spans }] : [];
  }
  switch (name) {
    case 'hr':
      return [{ type: 'rule' }];
    case 'table':
      return toTable(element);
    case 'ul':
    case 'ol':
      return toList(element);
    case 'li':
      return toList({ ...element, children: [element] });
    case 'blockquote':
      return [{ type: 'quote', blocks: htmlBlocks(children) }];
    case 'pre': {
      const code = children.find(isElement)?.attributes.get('class') ?? '';
      const language = element.attributes.get('lang') ?? /language-(\S+)/.exec(code)?.[1];
      return [{ type: 'code', language, text: verbatim(children).replace(/^\n/, '').trimEnd() }];
    }
    case 'summary':
    case 'dt':
    case 'tr':
      return toParagraph([element]);
    default:
      return htmlBlocks(children);
  }
}

function toParagraph(nodes: readonly HtmlNode[]): MarkdownBlock[] {
  const [only, ...others] = nodes.filter((node) => !isBlank(node));
  const spans = htmlSpans(nodes);
  if (spans.length === 0) return [];
  if (others.length > 0 || !isNamed(only, /^img$/)) return [{ type: 'paragraph', spans }];
  return [{ type: 'image', src: only.attributes.get('src') ?? '', alt: only.attributes.get('alt') ?? '' }];
}

/** HTML, and the Markdown in it, as the blocks that mean the same. */
export function htmlBlocks(nodes: readonly HtmlNode[]): MarkdownBlock[] {
  const blocks: MarkdownBlock[] = [];
  let text: HtmlNode[] = [];
  for (const node of nodes) {
    if (!isBlock(node)) {
      text.push(node);
      continue;
    }
    blocks.push(...toParagraph(text));
    text = [];
    if (isElement(node)) blocks.push(...fromElement(node));
    else if (typeof node === 'object' && 'block' in node) blocks.push(node.block);
  }
  return [...blocks, ...toParagraph(text)];
}
