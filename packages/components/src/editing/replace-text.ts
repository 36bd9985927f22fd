import { commonPrefix } from './graphemes.js';
import { motions } from './motions.js';
import type { TextPosition } from './position.js';
import type { TextBuffer } from './text-buffer.js';

function positionAt(lines: readonly string[], offset: number): TextPosition {
  let [line, column] = [0, offset];
  while (line < lines.length - 1 && column > lines[line].length) column -= lines[line++].length + 1;
  return { line, column: Math.min(column, lines[line].length) };
}

/**
 * Turns a buffer's text into another with one edit, and keeps the caret by the text that it was at: before the same
 * ending if that has survived, and otherwise as far from the start.
 */
export function replaceText(buffer: TextBuffer, text: string): void {
  const old = buffer.text;
  const tail = buffer.read({ start: buffer.caret, end: motions.end(buffer.lines) });
  const keepsTail = text.endsWith(tail);
  const kept = keepsTail ? tail.length : 0;
  const same = Math.min(commonPrefix(old, text), old.length - kept, text.length - kept);
  buffer.transact(() => {
    const range = { start: positionAt(buffer.lines, same), end: positionAt(buffer.lines, old.length - kept) };
    buffer.replace(range, text.slice(same, text.length - kept));
    if (!keepsTail) buffer.select(positionAt(buffer.lines, old.length - tail.length));
  });
}

/**
 * Takes on a text that is a revision of the buffer's, as an edit from elsewhere with nothing to undo. A revision ends
 * in the same lines, and shares most of the shorter text. With any other text nothing happens.
 */
export function adoptRevision(buffer: TextBuffer, text: string): void {
  const [old, lines] = [buffer.lines, text.split('\n')];
  const most = Math.min(old.length, lines.length);
  let [head, tail] = [0, 0];
  while (tail < most && old.at(-1 - tail) === lines.at(-1 - tail)) tail++;
  while (head + tail < most && old[head] === lines[head]) head++;
  if (2 * (head + tail) <= most || lines.slice(lines.length - tail).every((line) => line === '')) return;
  const range = { start: { line: head, column: 0 }, end: { line: old.length - tail, column: 0 } };
  buffer.applyEdit(range, [...lines.slice(head, -tail), ''].join('\n'));
  buffer.clearHistory();
}
