import type { BlockOf } from './blocks.js';

type Metadata = BlockOf<'metadata'>;

const FRONT_MATTER = /^---[ \t]*\n([\w-]+:[\s\S]*?)\n(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const AT_LINES = /^(?:@(?:title|tags|authors|date):.*(?:\n|$))+/;

const unquote = (value: string): string => value.trim().replace(/^(["'])(.*)\1$/, '$2');

/** Reads `name: value` lines, with lists in brackets or as items below. Deeper YAML is kept as its lines. */
function readFields(text: string): Metadata {
  const fields: [string, string[]][] = [];
  for (const line of text.split('\n')) {
    const [, name, rest] = /^@?([\w-]+):(.*)/.exec(line) ?? [];
    if (name === undefined) {
      if (/^\s*[^\s#]/.test(line)) fields.at(-1)?.[1].push(unquote(line.replace(/^\s*- /, '')));
      continue;
    }
    const value = rest.trim().replace(/^[|>][+-]?$/, '');
    const list = /^\[(.*)\]$/.exec(value)?.[1] ?? (name === 'tags' || name === 'authors' ? value : undefined);
    fields.push([name, (list?.split(',') ?? [value]).map(unquote).filter(Boolean)]);
  }
  return { type: 'metadata', fields };
}

/** The front matter at the start of a text, and what it takes up. */
export function readFrontMatter(text: string): { raw: string; block: Metadata } | undefined {
  const match = FRONT_MATTER.exec(text);
  return match ? { raw: match[0], block: readFields(match[1]) } : undefined;
}

/** The `@title`, `@tags`, `@authors` and `@date` lines at the start of a text, and what they take up. */
export function readAtLines(text: string): { raw: string; block: Metadata } | undefined {
  const raw = AT_LINES.exec(text)?.[0];
  return raw ? { raw, block: readFields(raw) } : undefined;
}
