import { decodeEntities } from '../entities.js';

/** Something that is written like a tag of HTML. Whether it is one depends on the tags around it. */
export interface Tag {
  readonly raw: string;
  /** In lower case. */
  readonly name: string;
  readonly isEnd: boolean;
  readonly attributes: ReadonlyMap<string, string>;
}

export const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));

/** The elements that stand on lines of their own. */
export const BLOCK_ELEMENTS = names(
  'address article aside blockquote body caption center dd details div dl dt figcaption figure footer h1 h2 h3 h4 h5 ' +
    'h6 header hr html li main nav ol p pre section summary table tbody td tfoot th thead tr ul',
);
const INLINE_ELEMENTS = names(
  'a abbr audio b bdi big br cite code col colgroup del dfn em font i img input ins kbd mark nobr picture q rp rt ' +
    'ruby s samp small source span strike strong sub sup time track tt u var video wbr',
);
/** Any other word with no value is prose, as in `a<b and c>d`. */
const FLAGS = names(
  'align alt async autoplay border center checked compact controls disabled download hidden loop markdown muted ' +
    'noshade nowrap open playsinline reversed',
);

const ATTRIBUTE = /([a-z_:][\w.:-]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>`]+)))?/gi;
const TAG = /<(\/?)([a-z][a-z\d]*)(\s(?:"[^"]*"|'[^']*'|[^"'<>])*|\/)?>/iy;
const COMMENT = /<!--(?:-?>|[\s\S]*?-->)/y;

/** The tag of a known element at an offset. */
export function tagAt(text: string, at = 0): Tag | undefined {
  TAG.lastIndex = at;
  const [raw, slash, written, rest = ''] = TAG.exec(text) ?? [];
  const name = written?.toLowerCase();
  if (!raw || !(BLOCK_ELEMENTS.has(name) || INLINE_ELEMENTS.has(name))) return undefined;
  const attributes = new Map<string, string>();
  for (const [, key, double, single, bare] of rest.matchAll(ATTRIBUTE)) {
    const value = double ?? single ?? bare;
    if (value === undefined && !FLAGS.has(key.toLowerCase())) return undefined;
    attributes.set(key.toLowerCase(), decodeEntities(value ?? ''));
  }
  if (/[^\s/,;]/.test(rest.replace(ATTRIBUTE, ''))) return undefined;
  return { raw, name, isEnd: slash === '/', attributes };
}

/** The comment at an offset, if it is closed. */
export function commentAt(text: string, at = 0): string | undefined {
  COMMENT.lastIndex = at;
  return COMMENT.exec(text)?.[0];
}

/** Cuts HTML into tags and the text between them. Comments are left out. */
export function readTags(html: string): (string | Tag)[] {
  const pieces: (string | Tag)[] = [];
  let done = 0;
  for (let at = html.indexOf('<'); at >= 0; at = html.indexOf('<', Math.max(done, at + 1))) {
    const tag = tagAt(html, at);
    const raw = tag?.raw ?? commentAt(html, at);
    if (raw === undefined) continue;
    if (at > done) pieces.push(html.slice(done, at));
    if (tag) pieces.push(tag);
    done = at + raw.length;
  }
  if (done < html.length) pieces.push(html.slice(done));
  return pieces;
}

/** Whether a tag is a whole element wherever it stands. */
export function needsNoEnd({ name, raw, attributes, isEnd }: Tag): boolean {
  if (name === 'br' || name === 'wbr') return true;
  if (name === 'img') return attributes.has('src') || attributes.has('alt');
  if (name === 'input') return attributes.get('type') === 'checkbox';
  if (name === 'a' && (attributes.has('name') || attributes.has('id')) && !attributes.has('href')) return true;
  return !isEnd && raw.endsWith('/>') && (name === 'hr' || attributes.has('src'));
}

/** The keys under which a section tells the others of a tag that has no partner in it. */
export const keyOfTag = (name: string, isEnd: boolean): string => `\0${isEnd ? '/' : ''}${name}`;

/** The keys of the elements that a text opens and does not close, or closes and did not open. */
export function unpairedTags(text: string): string[] {
  const open = new Map<string, number>();
  const keys = new Set<string>();
  for (const piece of readTags(text.replace(/(`+|~~~+)[\s\S]*?\1/g, ''))) {
    if (typeof piece === 'string' || needsNoEnd(piece)) continue;
    const count = open.get(piece.name) ?? 0;
    if (piece.isEnd && count === 0) keys.add(keyOfTag(piece.name, true));
    else open.set(piece.name, count + (piece.isEnd ? -1 : 1));
  }
  for (const [name, count] of open) if (count > 0) keys.add(keyOfTag(name, false));
  return [...keys];
}
