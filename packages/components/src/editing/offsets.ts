import type { TextPosition } from './position.js';

/** The index in a text of the nearest place that exists. */
export function offsetOf(text: string, { line, column }: TextPosition): number {
  let start = 0;
  let end = text.indexOf('\n');
  for (let left = line; left >= 1 && end >= 0; left--) {
    start = end + 1;
    end = text.indexOf('\n', start);
  }
  return Math.min(start + Math.max(0, Math.trunc(column) || 0), end < 0 ? text.length : end);
}

/** The place at an index of a text. */
export function positionOf(text: string, offset: number): TextPosition {
  let [line, start] = [0, 0];
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', start))
    [line, start] = [line + 1, at + 1];
  return { line, column: offset - start };
}
