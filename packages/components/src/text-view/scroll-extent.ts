import type { TextPosition } from '../editing/position.js';
import type { ScrollbarProps } from '../viewport/scrollbar.js';
import type { RowWindow } from './use-row-window.js';

/** Rows are never counted, so a scrollbar measures in lines, each of so many parts. */
const PARTS = 1_000_000;

/** The props of the scrollbar of a window. */
export function scrollExtent(lines: readonly string[], { rows, scrollTo }: RowWindow): ScrollbarProps {
  const last = rows.at(-1);
  if (!last) return { offset: 0, maxOffset: 0, viewport: 0 };
  const amountAt = (line: number, column: number): number =>
    line * PARTS + Math.floor((column * PARTS) / (lines[line].length + 1));
  const offset = amountAt(rows[0].line, rows[0].start);
  const viewport = (last.isLast ? (last.line + 1) * PARTS : amountAt(last.line, last.end)) - offset;
  const maxOffset = lines.length * PARTS - viewport;

  const positionAt = (amount: number): TextPosition => {
    if (amount >= maxOffset) return { line: lines.length, column: 0 };
    const line = Math.floor(amount / PARTS);
    return { line, column: Math.round(((amount % PARTS) * (lines[line].length + 1)) / PARTS) };
  };
  return { offset, maxOffset, viewport, onChange: (amount) => scrollTo(positionAt(amount)) };
}
