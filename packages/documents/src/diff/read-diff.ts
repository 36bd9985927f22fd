import library from './load-diff.cjs';
import { readFileHeader } from './read-file-header.js';
import { readHunk } from './read-hunk.js';
import { readPassage, startsCommit } from './read-passage.js';
import type { DiffHunk, DiffSection, Passage, PassageLine } from './sections.js';

/** The search takes time by the square of the changed lines. Past this many, all is shown as replaced. */
const MAX_EDITS = 2000;
const COLOR = /\x1b\[[\d;:]*[mK]/g;
/** Lines of content start with a sign, so a colour before one of these is the patch's own. */
const IS_COLORED = /(^|\n)[ *|/\\]*(\x1b\[[\d;:]*m)+(diff |commit |[\da-f]{7}|@@|--- |\d+(,\d+)?[acd]\d)/;

function splitLines(patch: string): string[] {
  // Where even the headers end in CR LF, the patch was saved that way, and the files were not.
  const lines = patch.replace(/^\ufeff/, '').split(/(^|[^\r])\n/.test(patch) ? '\n' : '\r\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

/** Whether a hunk's header has counted too few lines. `-- ` starts the signature of a mail. */
const goesOn = (lines: readonly string[], end: number): boolean =>
  /^(?!-- \r?$)[-+]/.test(lines[end] ?? '') && !readFileHeader(lines, end);

/** The files of a patch and the text between them. Every line that is not understood is kept as it is. */
export function readPatch(patch: string): DiffSection[] {
  const given = splitLines(patch);
  const lines = IS_COLORED.test(patch) ? given.map((line) => line.replace(COLOR, '')) : given;
  const sections: DiffSection[] = [];
  /** The hunks of the file that is being read. */
  let hunks: (DiffHunk | Passage)[] | undefined;

  const hunkAt = (index: number): ReturnType<typeof readHunk> => {
    const found = readHunk(lines, index);
    return found && !goesOn(lines, found.end) ? found : undefined;
  };
  const verbatim = (start: number, end: number): PassageLine[] => {
    while (start < end && lines[start].trim() === '') start++;
    while (start < end && lines[end - 1].trim() === '') end--;
    return lines.slice(start, end).map((line, index) => ({
      kind: 'text',
      text: line.replace(/\r$/, ''),
      colored: line === given[start + index] ? undefined : given[start + index],
    }));
  };

  for (let at = 0; at < lines.length; ) {
    const header = readFileHeader(lines, at);
    if (header) {
      hunks = [];
      sections.push({ title: header.title, note: header.note, hunks });
      at = header.end;
      continue;
    }
    const isHunk = lines[at].startsWith('@@');
    const found = isHunk ? hunkAt(at) : undefined;
    let end = found?.end ?? at + 1;
    const endsText = (line: string): boolean =>
      startsCommit(line) || readFileHeader(lines, end) !== undefined || (line.startsWith('@@') && !!hunkAt(end));
    while (!found && end < lines.length && !endsText(lines[end])) end++;
    if (isHunk) {
      if (!hunks) {
        hunks = [];
        sections.push({ title: '', note: '', hunks });
      }
      hunks.push(found?.hunk ?? { lines: verbatim(at, end) });
    } else {
      const passage = readPassage(verbatim(at, end));
      if (passage.length > 0) {
        sections.push({ title: '', note: '', hunks: [{ lines: passage }] });
        hunks = undefined;
      }
    }
    at = end;
  }
  return sections;
}

function replaceAll(before: string, after: string): string[] {
  const [removed, added] = [before, after].map((text) => (text === '' ? [] : text.replace(/\n$/, '').split('\n')));
  const side = (sign: string, lines: string[], text: string): string[] => [
    ...lines.map((line) => sign + line),
    ...(/[^\n]$/.test(text.slice(-1)) ? ['\\ No newline'] : []),
  ];
  const header = headerOf({ oldStart: 1, oldLines: removed.length, newStart: 1, newLines: added.length });
  return [header, ...side('-', removed, before), ...side('+', added, after)];
}

function headerOf(hunk: Record<`${'old' | 'new'}${'Start' | 'Lines'}`, number>): string {
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  return `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`;
}

/** The changes between two texts, as one file, or none if they are equal. */
export function compareTexts(before: string, after: string, context: number): DiffSection[] {
  if (before === after) return [];
  const patch = library.load().structuredPatch('', '', before, after, '', '', { context, maxEditLength: MAX_EDITS });
  const hunks = patch?.hunks.map((hunk) => [headerOf(hunk), ...hunk.lines]) ?? [replaceAll(before, after)];
  return [{ title: '', note: '', hunks: hunks.flatMap((lines) => readHunk(lines, 0)?.hunk ?? []) }];
}
