/** How the lines of a file end. */
export type LineEnds = 'lf' | 'crlf' | 'cr' | 'mixed';

const LINE_END = /\r\n?|\n/g;
const NAMES: Record<string, LineEnds> = { '\n': 'lf', '\r\n': 'crlf', '\r': 'cr' };
/** Comparing is quadratic in the lines that differ. Past this many, all between the first and the last count as new. */
const MAX_CHANGED_LINES = 2000;

export const toLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** The line ends that a text has, the most common first. */
function endsOf(text: string): string[] {
  const counts = new Map<string, number>();
  for (const end of text.match(LINE_END) ?? []) counts.set(end, (counts.get(end) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).map(([end]) => end);
}

export function lineEndsOf(text: string): LineEnds {
  const [usual = '\n', other] = endsOf(text);
  return other ? 'mixed' : NAMES[usual];
}

/** For each new line, the old one that it is or has replaced, if any. */
async function originsOf(before: string[], after: string[]): Promise<(number | undefined)[]> {
  const origins = new Array<number | undefined>(after.length);
  const { diffArrays } = await import('diff');
  const changes = diffArrays(before, after, { maxEditLength: MAX_CHANGED_LINES });
  if (!changes) {
    const shift = before.length - after.length;
    for (let line = 0; line < after.length && after[line] === before[line]; line++) origins[line] = line;
    for (let line = after.length - 1; line >= 0 && after[line] === before[line + shift]; line--)
      origins[line] = line + shift;
    return origins;
  }
  let [from, to, replaced] = [0, 0, 0];
  for (const { added, removed, count } of changes) {
    if (!removed)
      for (let line = 0; line < (added ? Math.min(count, replaced) : count); line++)
        origins[to + line] = from + line - (added ? replaced : 0);
    if (!added) from += count;
    if (!removed) to += count;
    replaced = removed ? count : 0;
  }
  return origins;
}

/** Gives a text the line ends of the one that it was edited from: each old line its own, a new one the most common. */
export async function restoreLineEnds(text: string, original: string): Promise<string> {
  const [usual = '\n', other] = endsOf(original);
  if (!other) return text.replaceAll('\n', usual);
  const oldEnds = original.match(LINE_END) ?? [];
  const lines = text.split('\n');
  const origins = await originsOf(original.split(LINE_END), lines);
  const ends = lines.map((_, line) => (line === lines.length - 1 ? '' : (oldEnds[origins[line] ?? -1] ?? usual)));
  // A CR before an empty line that ends in LF would be read back as one line end.
  for (let line = lines.length - 2; line >= 0; line--)
    if (ends[line] === '\r' && lines[line + 1] === '' && ends[line + 1] === '\n') ends[line] = '\n';
  return lines.map((line, index) => line + ends[index]).join('');
}
