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
/** A list may count up to this, but a line that starts with such a number begins with a year. */
const FIRST_YEAR = 1000;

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

const isInList = (line: string): boolean => /^(\s|$)/.test(line) || ITEM.test(line);

interface NumberedItem extends Item {
  readonly line: number;
  readonly number: string;
  readonly isNested: boolean;
  /** The item before it in the same list. */
  readonly previous: NumberedItem | undefined;
  /** Whether its number follows from its place. One that repeats or jumps is the writer's choice. */
  readonly isInOrder: boolean;
}

/** Only 1 can start a list in the middle of a paragraph. Another number is a sentence's end that has wrapped. */
function isInParagraph(lines: readonly string[], line: number): boolean {
  let first = line;
  while (first > 0 && !/^\s*($|#|```|~~~|---|===)/.test(lines[first - 1])) if (ITEM.test(lines[--first])) return false;
  return first < line;
}

/** The numbered items of the lists that touch the lines from `from` to `to`. */
function numberedItems(lines: readonly string[], from: number, to = from): NumberedItem[] {
  let line = from;
  while (line > 0 && isInList(lines[line - 1])) line--;
  const items: NumberedItem[] = [];
  let levels: { depth: number; numbered?: NumberedItem }[] = [];
  for (let fence = ''; line < lines.length && (line <= to || isInList(lines[line])); line++) {
    if (!isInList(lines[line])) levels = [];
    fence = fenceAfter(lines[line], fence);
    const item = fence ? undefined : parseItem(lines[line]);
    if (!item) continue;
    const depth = item.indent.length;
    while ((levels.at(-1)?.depth ?? -1) > depth) levels.pop();
    const sibling = levels.at(-1)?.depth === depth ? levels.pop()?.numbered : undefined;
    const previous = sibling?.mark[0] === item.mark[0] ? sibling : undefined;
    const isNested = levels.length > 0;
    const value = Number(item.number);
    const step = value - Number(previous?.number);
    // A line that has been emptied may have been an item.
    const isInOrder = previous ? step === 1 || (step === 2 && lines[line - 1] === '') : isNested && value === 1;
    const isYear = value >= FIRST_YEAR && !(step >= 0 && step < FIRST_YEAR / 10);
    const isProse = isYear || (!previous && value > 1 && isInParagraph(lines, line));
    const numbered =
      item.number && !isProse ? { ...item, number: item.number, line, isNested, previous, isInOrder } : undefined;
    levels.push({ depth, numbered });
    if (numbered) items.push(numbered);
  }
  return items;
}

function itemAt(lines: readonly string[], line: number): Item | undefined {
  const item = parseItem(lines[line]);
  if (!item || isInCode(lines, line)) return undefined;
  return item.number === undefined ? item : numberedItems(lines, line).find((other) => other.line === line);
}

/** The items whose numbers may change, by their distance from the text's end, which an edit above them keeps. */
const itemsInOrder = (lines: readonly string[], from: number, to = from): Set<number> =>
  new Set(numberedItems(lines, from, to).flatMap(({ line, isInOrder }) => (isInOrder ? lines.length - line : [])));

const numberAfter = (number: string): string =>
  String(Number(number) + 1).padStart(number.startsWith('0') ? number.length : 0, '0');

/** After an edit, puts in order again the numbers from a line on that were in order before it. */
function renumber(buffer: EditorBuffer, from: number, wereInOrder: ReadonlySet<number>): void {
  const { lines, caret } = buffer;
  if (wereInOrder.size === 0 || isInCode(lines, caret.line)) return;
  const numbers = new Map<NumberedItem, string>();
  for (const item of numberedItems(lines, caret.line)) {
    const { line, previous, isNested, indent } = item;
    if (line < from || !wereInOrder.has(lines.length - line) || !(previous || isNested)) continue;
    const number = previous ? numberAfter(numbers.get(previous) ?? previous.number) : '1';
    numbers.set(item, number);
    if (number !== item.number) editLine(buffer, line, indent.length, indent.length + item.number.length, number);
  }
}

/** Closes the gap that deleting some lines at the caret has left in a list's numbers. */
export function renumberAfterDelete(buffer: EditorBuffer, deleted: string): void {
  const { lines, caret } = buffer;
  if (!isInList(lines[caret.line])) return;
  let [first, end] = [caret.line, caret.line + 1];
  while (first > 0 && isInList(lines[first - 1])) first--;
  while (end < lines.length && isInList(lines[end])) end++;
  const text = lines[caret.line];
  const restored = (text.slice(0, caret.column) + deleted + text.slice(caret.column)).split('\n');
  const before = [...lines.slice(first, caret.line), ...restored, ...lines.slice(caret.line + 1, end)];
  const distances = [...itemsInOrder(before, 0, before.length)].map((distance) => distance + lines.length - end);
  renumber(buffer, caret.column === 0 ? caret.line : caret.line + 1, new Set(distances));
}

/** The number for a new item after a line. A list that gives all its items one number goes on that way. */
function nextNumber(lines: readonly string[], line: number, number: string): string {
  const repeats = numberedItems(lines, line).some(
    (item) => item.previous?.number === item.number && (item.line === line || item.previous.line === line),
  );
  return repeats ? number : numberAfter(number);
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
  const inOrder = itemsInOrder(lines, caret.line).add(lines.length - caret.line);
  buffer.transact(() => {
    for (let line = caret.line; line < end; line++) editLine(buffer, line, 0, depth, indent);
    renumber(buffer, caret.line, inOrder);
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
  const inOrder = itemsInOrder(lines, line, buffer.selection.end.line);
  const number = item?.number === undefined ? '' : nextNumber(lines, line, item.number);
  buffer.transact(() => {
    if (hasSelection || lines[line].length > length) {
      buffer.insert(`\n${item ? `${item.indent}${number}${item.mark}${item.isTask ? '[ ] ' : ''}` : quote}`);
    } else if (item?.indent) shiftItem(buffer, -1);
    else editLine(buffer, line, 0, length, '');
    if (item) renumber(buffer, buffer.caret.line + 1, inOrder);
  });
  return true;
}
