import type { MarkdownBlock, MarkdownSpan } from '../blocks.js';
import { BLOCK_ELEMENTS, names, needsNoEnd, type Tag } from './tags.js';

/** Markdown that stands between tags. */
export type Parsed = { readonly spans: readonly MarkdownSpan[] } | { readonly block: MarkdownBlock };
/** A string is text of HTML, with its entities and white space as they were written. */
export type Piece = string | Tag | Parsed;
export type HtmlNode = string | HtmlElement | Parsed;

export interface HtmlElement extends Pick<Tag, 'name' | 'attributes'> {
  readonly children: HtmlNode[];
}

/** What is known of the text around some pieces. */
export interface Surroundings {
  /** Whether the partner of a tag is in another section. */
  isPairedElsewhere(tag: Tag): boolean;
  /** Whether end tags may be yet to come. */
  readonly isGrowing: boolean;
}

export const MAX_HTML_DEPTH = 60;

/** The elements whose end tags may be left out, each with the open elements that its start ends. */
const ENDS = new Map(
  Object.entries({
    li: 'p li',
    dt: 'p dt dd',
    dd: 'p dt dd',
    td: 'p td th',
    th: 'p td th',
    tr: 'p td th tr',
    thead: 'caption',
    tbody: 'p td th tr thead',
    tfoot: 'p td th tr tbody',
    p: 'p',
  }).map(([name, ended]) => [name, names(ended)]),
);
const MEDIA = names('picture video audio');
/** Elements with no end tag, each with the only ones that it belongs in. */
const VOID_IN = new Map(Object.entries({ source: MEDIA, track: MEDIA, col: names('table colgroup') }));

const isTag = (piece: Piece | undefined): piece is Tag => typeof piece === 'object' && 'raw' in piece;
export const isElement = (node: HtmlNode): node is HtmlElement => typeof node === 'object' && 'children' in node;
const isVoid = (tag: Tag): boolean => needsNoEnd(tag) || tag.name === 'hr' || VOID_IN.has(tag.name);

/** Whether no prose comes directly before (-1) or after (1) a piece on its line. */
function isClear(pieces: readonly Piece[], index: number, side: -1 | 1): boolean {
  const next = pieces[index + side];
  if (typeof next !== 'string') return !(next && 'spans' in next);
  return (side < 0 ? next.slice(next.lastIndexOf('\n') + 1) : next.split('\n', 1)[0]).trim() === '';
}

/** Whether a tag with no partner among the pieces is HTML all the same. */
function holdsAlone(pieces: readonly Piece[], index: number, around: Surroundings): boolean {
  const tag = pieces[index] as Tag;
  const [isFirst, isLast] = [isClear(pieces, index, -1), isClear(pieces, index, 1)];
  if (tag.isEnd) return (isFirst || isLast) && around.isPairedElsewhere(tag);
  if (VOID_IN.has(tag.name)) return tag.attributes.has('src') || tag.attributes.has('srcset');
  if (tag.name === 'hr') return isFirst || isLast;
  if (around.isGrowing && !BLOCK_ELEMENTS.has(tag.name) && tag.raw.startsWith(`<${tag.name}`)) return true;
  if (isFirst && tag.name === 'p' && tag.attributes.size > 0) return true;
  const opensBlock =
    isFirst && (isLast || tag.attributes.size > 0 || /^(?:p|div|center|summary|t[dh]|li)$/.test(tag.name));
  return opensBlock && around.isPairedElsewhere(tag);
}

/** The tags that are HTML. The rest are text, as in `Promise<Table>`. */
function findMarkup(pieces: readonly Piece[], around: Surroundings): Set<Piece> {
  const markup = new Set<Piece>();
  const open: number[] = [];
  const tagOf = (index: number): Tag => pieces[index] as Tag;
  for (const [index, piece] of pieces.entries()) {
    if (!isTag(piece)) continue;
    if (!piece.isEnd) {
      if (needsNoEnd(piece)) markup.add(piece);
      open.push(index);
      continue;
    }
    const depth = open.findLastIndex((each) => tagOf(each).name === piece.name);
    if (depth < 0) {
      if (needsNoEnd(piece) || holdsAlone(pieces, index, around)) markup.add(piece);
      continue;
    }
    const [start, ...unclosed] = open.splice(depth);
    // `<b></b>` does nothing, so it is there to be read.
    const isMention = start === index - 1 && tagOf(start).attributes.size === 0 && !BLOCK_ELEMENTS.has(piece.name);
    if (!isMention) markup.add(tagOf(start)).add(piece);
    for (const each of unclosed) {
      const { name } = tagOf(each);
      const isImplied = name === 'hr' || (ENDS.has(name) && BLOCK_ELEMENTS.has(piece.name));
      if (isImplied || VOID_IN.get(name)?.has(piece.name)) markup.add(tagOf(each));
    }
  }
  for (const index of open)
    if (!markup.has(pieces[index]) && holdsAlone(pieces, index, around)) markup.add(pieces[index]);
  return markup;
}

/** Nests pieces by their tags. It throws if they go too deep. */
export function toTree(pieces: readonly Piece[], around: Surroundings): HtmlNode[] {
  const markup = findMarkup(pieces, around);
  const stack: HtmlElement[] = [{ name: '', attributes: new Map(), children: [] }];
  const top = (): HtmlElement => stack[stack.length - 1];
  for (const piece of pieces) {
    if (!isTag(piece)) top().children.push(piece);
    else if (!markup.has(piece)) top().children.push(piece.raw);
    else if (piece.isEnd && piece.name !== 'br') {
      const depth = stack.findLastIndex(({ name }) => name === piece.name);
      if (depth > 0) stack.length = depth;
      else if (BLOCK_ELEMENTS.has(piece.name)) top().children.push({ ...piece, name: 'div', children: [] });
    } else {
      while (ENDS.get(piece.name)?.has(top().name)) stack.pop();
      const element = { name: piece.name, attributes: piece.attributes, children: [] };
      top().children.push(element);
      if (!isVoid(piece) && stack.push(element) > MAX_HTML_DEPTH + 1) throw new RangeError('nested too deeply');
    }
  }
  return stack[0].children;
}
