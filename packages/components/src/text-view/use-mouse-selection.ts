import type { MouseEvent, MouseHandlers, Point } from '@tessera/react';
import { useRef } from 'react';
import { motions, wordAt } from '../editing/motions.js';
import { comparePositions, type TextPosition, type TextRange } from '../editing/position.js';
import type { TextBuffer } from '../editing/text-buffer.js';

/**
 * The handlers that place the caret with a click, and select with a drag, Shift and a click, or a double or triple
 * click. `positionAt` gives the place under the pointer, which in a drag may be outside the view.
 */
export function useMouseSelection(
  buffer: TextBuffer,
  positionAt: (pointer: Point) => TextPosition,
  isSecret = false,
): Required<Pick<MouseHandlers, 'onMouseDown' | 'onDrag'>> {
  const press = useRef<{ range: TextRange; clicks: number }>(undefined);

  const rangeAt = (event: MouseEvent, clicks: number): TextRange => {
    const { lines } = buffer;
    const at = buffer.clamp(positionAt(event));
    if (clicks < 2) return { start: at, end: at };
    if (clicks === 2 && !isSecret) return wordAt(lines, at);
    return { start: motions.lineStart(lines, at), end: motions.lineEnd(lines, at) };
  };
  const extend = (from: TextRange, to: TextRange): void =>
    comparePositions(to.start, from.start) < 0 ? buffer.select(from.end, to.start) : buffer.select(from.start, to.end);

  return {
    onMouseDown(event): void {
      if (event.button !== 'left') return;
      const range = rangeAt(event, event.clickCount);
      const from = event.shift ? { start: buffer.anchor, end: buffer.anchor } : range;
      press.current = { range: from, clicks: event.clickCount };
      extend(from, range);
    },
    onDrag(event): void {
      event.stopPropagation();
      if (press.current && event.phase !== 'end') extend(press.current.range, rangeAt(event, press.current.clicks));
    },
  };
}
