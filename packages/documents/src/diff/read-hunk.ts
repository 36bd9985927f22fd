import type { DiffHunk, DiffLine } from './sections.js';

/** The header of a merge's hunk has one more `@` and one more range for each further parent. */
const HEADER = /^(@{2,64}) ((?:-\d+(?:,\d+)? ){1,63}\+\d+(?:,\d+)?) \1(.*)$/s;

/** Carriage returns are noise where every line has one, and are the change itself where only some do. */
function withoutNoise(lines: DiffLine[], unended: ReadonlySet<number>): DiffLine[] {
  if (!lines.every(({ text }, index) => unended.has(index) || text.endsWith('\r'))) return lines;
  return lines.map((line, index) => (unended.has(index) ? line : { ...line, text: line.text.slice(0, -1) }));
}

const INVISIBLE = /[\u00a0\u00ad\u200b-\u200d\u2060-\u2064\u202f\ufeff]|\ufe0e|\ufe0f|[\u{e0001}-\u{e007f}]/gu;

const codeOf = (character: string): string =>
  `<U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}>`;

/** Names the characters that cannot be seen, in lines that would otherwise look the same before and after. */
function withInvisibleChanges(lines: DiffLine[]): DiffLine[] {
  const looks = lines.map(({ text }) => text.replace(INVISIBLE, (found) => (/[\u00a0\u202f]/.test(found) ? ' ' : '')));
  if (lines.every(({ text }, index) => text === looks[index])) return lines;
  const texts = { added: new Map<string, string>(), removed: new Map<string, string>() };
  for (const [index, { kind, text }] of lines.entries()) if (kind !== 'context') texts[kind].set(looks[index], text);
  return lines.map((line, index) => {
    const other = line.kind !== 'context' && texts[line.kind === 'added' ? 'removed' : 'added'].get(looks[index]);
    return typeof other === 'string' && other !== line.text
      ? { ...line, text: line.text.replace(INVISIBLE, codeOf) }
      : line;
  });
}

/** The hunk that starts at a line, and the index of the line after it. Nothing if its header does not fit its lines. */
export function readHunk(source: readonly string[], start: number): { hunk: DiffHunk; end: number } | undefined {
  const [, marks, ranges, functionName] = HEADER.exec(source[start]) ?? [];
  if (!marks) return undefined;
  const sides = ranges.split(' ').map((range) => {
    const [number, left = 1] = range.slice(1).split(',').map(Number);
    return { sign: range[0], number, left };
  });
  const parents = sides.length - 1;
  if (parents !== marks.length - 1) return undefined;
  const header = `${marks} ${sides.map(({ sign, number, left }) => `${sign}${number},${left}`).join(' ')} ${marks}`;

  const lines: DiffLine[] = [];
  const unended = new Set<number>();
  let end = start + 1;
  for (; sides.some(({ left }) => left > 0); end++) {
    if (end === source.length) return undefined;
    // Mail programs and `diff.suppressBlankEmpty` take the space from an empty line of context.
    const line = /^\r?$/.test(source[end]) ? ' '.repeat(parents) + source[end] : source[end];
    const signs = line.slice(0, parents);
    if (signs.length < parents || !/^([ +]+|[ -]+)$/.test(signs)) return undefined;
    const kind = signs.includes('-') ? 'removed' : signs.includes('+') ? 'added' : 'context';
    const numbers = sides.map((side, index) => {
      if ((signs[index] ?? ' ') !== (kind === 'removed' ? '-' : ' ')) return undefined;
      side.left--;
      return side.number++;
    });
    if (sides.some(({ left }) => left < 0)) return undefined;
    // The words after the backslash are in the language of whoever made the patch.
    const isUnended = source[end + 1]?.startsWith('\\ ');
    if (isUnended) {
      unended.add(lines.length);
      end++;
    }
    const note = isUnended && kind !== 'context' ? 'no newline' : undefined;
    lines.push({ kind, signs, text: line.slice(parents), oldNumber: numbers[0], newNumber: numbers[parents], note });
  }
  // In a diff of words the changes are inside the lines, and indented ones would pass for context.
  if (lines.every(({ kind }) => kind === 'context')) return undefined;
  return {
    hunk: { header: header + functionName.trimEnd(), lines: withInvisibleChanges(withoutNoise(lines, unended)) },
    end,
  };
}
