import type { EditorBuffer } from './editor-buffer.js';
import { editLine, indentOf } from './indentation.js';

interface Item {
  readonly indent: string;
  /** The digits of a numbered item. */
  readonly number: string | undefined;
  /** The bullet, or what follows the digits, with the spaces after it. */
  readonly mark: string;
  readonly isTask: boolean;
  /** The column at which its text starts. */
  readonly length: number;
}

const ITEM = /^([ \t]*)(?:(\d{1,9})([.)] +)|([-+*] +))(\[[ xX]\] +)?/;
const RULE = /^ {0,3}([-*])(?: +\1){2,20} *$/;
const FENCE = /^\s*(`{3,}|~{3,})(.*)/;
/** Fences pair up from the top, so further down than this nothing counts as code. */
const MAX_SCANNED = 10_000;

function parseItem(line: string): Item | undefined {
  const match = ITEM.exec(line);
  if (!match || RULE.test(line)) return undefined;
  const [{ length }, indent, number, delimiter, bullet, task] = match;
  return { indent, number, mark: delimiter ?? bullet, isTask: task !== undefined, length };
}

/** The fence that is open after a line, given the one that was open before it. */
function fenceAfter(line: string, open: string): string {
  const [, marks, rest] = FENCE.exec(line) ?? [];
  if (!marks) return open;
  if (open) return marks.startsWith(open) && rest.trim() === '' ? '' : open;
  return rest.includes('`') ? '' : marks;
}

const isInCode = (lines: readonly string[], line: number): boolean =>
  line < MAX_SCANNED && lines.slice(0, line).reduce((open, text) => fenceAfter(text, open), '') !== '';

function itemAt(lines: readonly string[], line: number): Item | undefined {
  const item = parseItem(lines[line]);
  return item && !isInCode(lines, line) ? item : undefined;
}

const isInList = (line: string): boolean => /^(\s|$)/.test(line) || ITEM.test(line);

/** Numbers the list around the caret in order. It keeps its first number, and the lists inside it start at 1. */
export function renumber(buffer: EditorBuffer): void {
  const { lines, caret } = buffer;
  if (!isInList(lines[caret.line]) || isInCode(lines, caret.line)) return;
  let first = caret.line;
  while (first > 0 && isInList(lines[first - 1])) first--;
  const levels: { depth: number; number: number | undefined }[] = [];
  for (let line = first, fence = ''; line < lines.length && isInList(lines[line]); line++) {
    fence = fenceAfter(lines[line], fence);
    const item = fence ? undefined : parseItem(lines[line]);
    if (!item) continue;
    const depth = item.indent.length;
    while ((levels.at(-1)?.depth ?? -1) > depth) levels.pop();
    const previous = levels.at(-1)?.depth === depth ? levels.pop()?.number : undefined;
    const start = levels.length > 0 ? 1 : Number(item.number);
    const number = item.number === undefined ? undefined : previous === undefined ? start : previous + 1;
    levels.push({ depth, number });
    if (item.number && number !== Number(item.number))
      editLine(buffer, line, depth, depth + item.number.length, String(number));
  }
}

/** Moves the caret's item, with what is inside it, under the one before it or out of its parent. False outside a list. */
export function shiftItem(buffer: EditorBuffer, direction: 1 | -1): boolean {
  const { lines, caret, anchor } = buffer;
  const item = anchor.line === caret.line && itemAt(lines, caret.line);
  if (!item) return false;
  const depth = item.indent.length;
  let indent = direction > 0 ? item.indent : '';
  for (let line = caret.line - 1; line >= 0 && isInList(lines[line]); line--) {
    const other = parseItem(lines[line]);
    if (!other || other.indent.length > (direction > 0 ? depth : depth - 1)) continue;
    if (direction < 0) indent = other.indent;
    else if (other.indent.length === depth) indent += ' '.repeat((other.number ?? '').length + other.mark.length);
    break;
  }
  if (indent === item.indent) return true;
  let end = caret.line + 1;
  while (end < lines.length && indentOf(lines[end]).length > depth) end++;
  buffer.transact(() => {
    for (let line = caret.line; line < end; line++) editLine(buffer, line, 0, depth, indent);
    renumber(buffer);
  });
  return true;
}

/** Enter in a list or a quote starts the next item, and in an empty item leaves that level. False anywhere else. */
export function continueList(buffer: EditorBuffer): boolean {
  const { lines, hasSelection } = buffer;
  const { line, column } = buffer.selection.start;
  const item = itemAt(lines, line);
  const quote = /^ {0,3}>[> ]*/.exec(lines[line])?.[0];
  const length = item?.length ?? (quote && !isInCode(lines, line) ? quote.length : undefined);
  if (length === undefined || column < length) return false;
  buffer.transact(() => {
    if (hasSelection || lines[line].length > length) {
      buffer.insert(`\n${item ? `${item.indent}${item.number ?? ''}${item.mark}${item.isTask ? '[ ] ' : ''}` : quote}`);
    } else if (item?.indent) shiftItem(buffer, -1);
    else editLine(buffer, line, 0, length, '');
    if (item) renumber(buffer);
  });
  return true;
}
