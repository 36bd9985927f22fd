import type { BlockOf } from './blocks.js';
import { withoutDirectionMarks } from './spans.js';

type Metadata = BlockOf<'metadata'>;

const FRONT_MATTER = /^---[ \t]*\n([\w-]+:[\s\S]*?)\n(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const TOML_FRONT_MATTER = /^\+\+\+[ \t]*\n([\w.-]+ *=[\s\S]*?)\n\+\+\+[ \t]*(?:\n|$)/;
const AT_LINES = /^(?:@(?:title|tags|authors|date):.*(?:\n|$))+/;

/** A line that YAML could have: a field, something under one, the end of a list, a comment, or nothing. */
const YAML_LINE = /^(?:[^\s:][^:]*:(?:\s|$)|[\w-]+:|[\s#\]}]|-(?: |$)|$)/;

/** Prose between two rules is not front matter. Nor is a heading, which unlike a comment has a blank line on each side. */
const isYaml = (text: string): boolean =>
  text.split('\n').every((line) => YAML_LINE.test(line)) && !/\n\n#+ .*\n(?:\n|$)/.test(text);

const unquote = (value: string): string =>
  withoutDirectionMarks(value)
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2');

/** Reads `name: value` lines, with lists in brackets or as items below. Deeper YAML is kept as its lines, and a comment as a field with no name. */
function readFields(text: string): Metadata {
  const fields: [string, string[]][] = [];
  /** What joins the lines below a field, where they are one text and not a list. */
  let joint: string | undefined;
  for (const line of text.split('\n')) {
    const [, name, rest] = /^@?([\w-]+|[^\s#-][^:]*(?=:(?:\s|$))):(.*)/.exec(line) ?? [];
    if (name === undefined) {
      const values = fields.at(-1)?.[1] ?? [];
      if (line[0] === '#') fields.push(['', [line]]);
      else if (joint && /\S/.test(line)) values.push([...values.splice(-1), line.trim()].join(joint));
      else if (/\S/.test(line)) fields.at(-1)?.[1].push(unquote(line.replace(/^\s*- /, '')));
      continue;
    }
    const value = rest.trim().replace(/^[|>][+-]?$/, '');
    const list = /^\[(.*)\]$/.exec(value)?.[1] ?? (name === 'tags' || name === 'authors' ? value : undefined);
    joint = /^\s*\|[+-]?\s*$/.test(rest) ? '\n' : /^\s*[^\s[{#&!]/.test(rest) && list === undefined ? ' ' : undefined;
    fields.push([name, (list?.split(',') ?? [value]).map(unquote).filter(Boolean)]);
  }
  return { type: 'metadata', fields };
}

/** The front matter at the start of a text, and what it takes up. */
export function readFrontMatter(text: string): { raw: string; block: Metadata } | undefined {
  const [raw, toml] = TOML_FRONT_MATTER.exec(text) ?? [];
  if (raw) return { raw, block: { type: 'metadata', fields: [['', [toml]]] } };
  const match = FRONT_MATTER.exec(text);
  return match && isYaml(match[1]) ? { raw: match[0], block: readFields(match[1]) } : undefined;
}

/** Whether a text that is still growing is front matter so far. */
export const mayBecomeFrontMatter = (text: string): boolean =>
  /^---\n(?:[\w-]*$|[\w-]+:)/.test(text) && isYaml(text.slice(4, text.lastIndexOf('\n')));

/** The `@title`, `@tags`, `@authors` and `@date` lines at the start of a text, and what they take up. */
export function readAtLines(text: string): { raw: string; block: Metadata } | undefined {
  const raw = AT_LINES.exec(text)?.[0];
  return raw ? { raw, block: readFields(raw) } : undefined;
}
