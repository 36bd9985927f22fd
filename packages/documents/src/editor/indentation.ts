import type { EditorBuffer } from './editor-buffer.js';

const CLOSERS: Record<string, string | undefined> = { '{': '}', '[': ']', '(': ')' };
const COLON_OPENS = /^(py|python|ya?ml)$/i;
const LINES_SAMPLED = 200;
const MAX_BLOCK_LINES = 2000;
const QUOTED = /(["'`])(?:\\.|(?!\1)[^\\]){0,200}\1/g;

export const indentOf = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? '';

/** The step by which a text is first indented, or else two spaces. */
export function detectIndent(lines: readonly string[]): string {
  // The single space before the stars of a block comment is not a step.
  const first = lines.slice(0, LINES_SAMPLED).find((line) => /^(\t+| {2,8})[^\s*]/.test(line));
  return first?.[0] === '\t' ? '\t' : indentOf(first ?? '  ');
}

/** Replaces the columns `from` to `to` of a line, and leaves the selection by its text. */
export const editLine = (buffer: EditorBuffer, line: number, from: number, to: number, text: string): void =>
  buffer.applyEdit({ start: { line, column: from }, end: { line, column: to } }, text);

/** Breaks the line, and indents the new one: as the old, and a step more after an opening bracket. */
export function breakIndented(buffer: EditorBuffer, step: string, language = ''): void {
  const { start, end } = buffer.selection;
  const before = buffer.lines[start.line].slice(0, start.column);
  const indent = indentOf(before);
  const last = before.trimEnd().slice(-1);
  const closer = CLOSERS[last];
  const opens = closer !== undefined || (last === ':' && COLON_OPENS.test(language));
  const closes = closer !== undefined && buffer.lines[end.line][end.column] === closer;
  buffer.transact(() => {
    // A line of nothing but its indent is left empty.
    buffer.replace({ start: last ? start : { ...start, column: 0 }, end }, `\n${indent}${opens ? step : ''}`);
    const { caret } = buffer;
    if (closes) buffer.insert(`\n${indent}`);
    buffer.select(caret);
  });
}

/** Gives a closing bracket that has just been typed alone on its line the indent of the line that opened it. */
export function alignCloser(buffer: EditorBuffer): void {
  const { lines, caret } = buffer;
  const indent = indentOf(lines[caret.line]);
  const closer = lines[caret.line].slice(indent.length);
  const opener = Object.keys(CLOSERS).find((bracket) => CLOSERS[bracket] === closer);
  if (opener === undefined || indent === '') return;
  for (let line = caret.line - 1, depth = 1; line >= Math.max(0, caret.line - MAX_BLOCK_LINES); line--) {
    const code = lines[line].replace(QUOTED, '');
    for (let at = code.length - 1; at >= 0 && depth > 0; at--)
      depth += code[at] === closer ? 1 : code[at] === opener ? -1 : 0;
    if (depth > 0) continue;
    const wanted = indentOf(lines[line]);
    if (wanted.length < indent.length) buffer.amend(() => editLine(buffer, caret.line, 0, indent.length, wanted));
    return;
  }
}

/** Moves the lines of the selection one step in or out. */
export function shiftLines(buffer: EditorBuffer, step: string, direction: 1 | -1): void {
  const { start, end } = buffer.selection;
  const last = end.line > start.line && end.column === 0 ? end.line - 1 : end.line;
  buffer.transact(() => {
    for (let line = start.line; line <= last; line++) {
      const indent = indentOf(buffer.lines[line]);
      const width = indent[0] === '\t' ? 1 : Math.min(indent.length, step === '\t' ? 4 : step.length);
      if (direction < 0) editLine(buffer, line, 0, width, '');
      else if (buffer.lines[line] !== '') editLine(buffer, line, 0, 0, step);
    }
  });
}
