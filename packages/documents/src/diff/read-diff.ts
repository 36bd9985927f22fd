import type { StructuredPatch, StructuredPatchHunk } from 'diff';
import library from './load-diff.cjs';

/** A line of a diff. */
export interface DiffLine {
  readonly kind: 'context' | 'removed' | 'added';
  readonly text: string;
  /** Its numbers in the old and the new text, where it is in them. */
  readonly oldNumber?: number;
  readonly newNumber?: number;
  /** Says what differs but cannot be seen. */
  note?: string;
}

/** Changed lines that lie close together, with those around them. */
export interface DiffHunk {
  readonly header: string;
  readonly lines: readonly DiffLine[];
}

/** The changes to one file. */
export interface DiffFile {
  /** Its name, or both if it was renamed. Two texts have none. */
  readonly title: string;
  readonly note: string;
  readonly hunks: readonly DiffHunk[];
}

/** The search takes time by the square of the changed lines. Past this many, all is shown as replaced. */
const MAX_EDITS = 2000;

function toHunk({ oldStart, oldLines, newStart, newLines, lines: given }: StructuredPatchHunk): DiffHunk {
  const lines: DiffLine[] = [];
  let [oldNumber, newNumber] = [oldStart, newStart];
  for (const line of given) {
    const text = line.slice(1);
    if (line[0] === '-') lines.push({ kind: 'removed', text, oldNumber: oldNumber++ });
    else if (line[0] === '+') lines.push({ kind: 'added', text, newNumber: newNumber++ });
    else if (line[0] !== '\\') lines.push({ kind: 'context', text, oldNumber: oldNumber++, newNumber: newNumber++ });
    else if (lines.length > 0 && lines[lines.length - 1].kind !== 'context')
      lines[lines.length - 1].note = 'no newline';
  }
  // Carriage returns are noise where every line has one, and are the change itself where only some do.
  const isCrLf = given.every((line, index) => /^\\|\r$/.test(line) || given[index + 1]?.[0] === '\\');
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  return {
    header: `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
    lines: isCrLf ? lines.map((line) => ({ ...line, text: line.text.replace(/\r$/, '') })) : lines,
  };
}

function toFile(patch: StructuredPatch): DiffFile {
  const [from, to] = [patch.oldFileName, patch.newFileName].map((name) => (name === '/dev/null' ? undefined : name));
  const hasPrefixes = (from ?? 'a/').startsWith('a/') && (to ?? 'b/').startsWith('b/');
  const names = [from, to].flatMap((name) => name?.slice(hasPrefixes ? 2 : 0) ?? []);
  const notes = [
    (patch.isCreate || (!from && to)) && 'new',
    (patch.isDelete || (from && !to)) && 'deleted',
    patch.isBinary && 'binary',
    patch.oldMode && patch.newMode && `mode ${patch.oldMode} → ${patch.newMode}`,
  ];
  return {
    title: [...new Set(names)].join(' → '),
    note: notes.filter(Boolean).join(', '),
    hunks: patch.hunks.map(toHunk),
  };
}

/** The files of a unified patch, or nothing if the text is not one. */
export function readPatch(patch: string): DiffFile[] | undefined {
  try {
    const files = library.load().parsePatch(patch).map(toFile);
    const changed = files.filter(({ title, hunks }) => title !== '' || hunks.length > 0);
    return changed.length > 0 || patch.trim() === '' ? changed : undefined;
  } catch {
    return undefined;
  }
}

function replaceAll(before: string, after: string): StructuredPatchHunk {
  const [removed, added] = [before, after].map((text) => (text === '' ? [] : text.replace(/\n$/, '').split('\n')));
  const lines = [...removed.map((line) => `-${line}`), ...added.map((line) => `+${line}`)];
  return { oldStart: 1, oldLines: removed.length, newStart: 1, newLines: added.length, lines };
}

/** The changes between two texts, as one file, or none if they are equal. */
export function compareTexts(before: string, after: string, context: number): DiffFile[] {
  if (before === after) return [];
  const patch = library.load().structuredPatch('', '', before, after, '', '', { context, maxEditLength: MAX_EDITS });
  return [{ title: '', note: '', hunks: (patch?.hunks ?? [replaceAll(before, after)]).map(toHunk) }];
}
