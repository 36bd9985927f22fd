import type { TextSpan } from '@tessera/components';
import type { TextStyle } from '@tessera/react';

/** The parts of a line such as `@title: Notes` or `@tags: one, two`. */
export type MetadataPart = 'metadataKey' | 'metadataValue' | 'title' | 'tag';

export const METADATA_STYLES: Record<MetadataPart, TextStyle> = {
  metadataKey: { color: 'text.muted' },
  metadataValue: { color: 'code.string' },
  title: { color: 'accent.primary', bold: true },
  tag: { color: 'accent.secondary', underline: true },
};

const KEY = /^@(title|tags|authors|date):/;
const FENCE = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})(.*)/;
/** Whether a line is in fenced code shows only from the top, and a key must cost the same in a text of any length. */
const MAX_LINES = 1000;
const MAX_LENGTH = 2000;

function isInFence(lines: readonly string[], line: number): boolean {
  let open: string | undefined;
  for (let at = 0; at < line; at++) {
    const [, fence, rest] = FENCE.exec(lines[at]) ?? [];
    if (open === undefined) open = fence;
    else if (fence?.startsWith(open) && rest.trim() === '') open = undefined;
  }
  return open !== undefined;
}

/** The styles of a line of Markdown, if it is one of metadata. */
export function metadataSpans(
  lines: readonly string[],
  line: number,
  styles: Record<MetadataPart, TextStyle>,
): TextSpan[] | undefined {
  const text = lines[line];
  const [key, name] = KEY.exec(text) ?? [];
  if (!key || line >= MAX_LINES || text.length > MAX_LENGTH || isInFence(lines, line)) return undefined;
  const isList = name === 'tags' || name === 'authors';
  const style = name === 'title' ? styles.title : name === 'tags' ? styles.tag : styles.metadataValue;
  const values = [...text.slice(key.length).matchAll(isList ? /[^,\s](?:[^,]*[^,\s])?/g : /\S(?:.*\S)?/g)];
  return [
    { start: 0, end: key.length, style: styles.metadataKey },
    ...values.map(({ 0: value, index }) => ({
      start: key.length + index,
      end: key.length + index + value.length,
      style,
    })),
  ];
}
