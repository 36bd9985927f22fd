import { clamp } from '@tessera/support';
import { useLayoutEffect, useReducer, useRef } from 'react';
import { caretVersionOf, type TextBuffer } from '../editing/text-buffer.js';
import type { Row } from './cells.js';
import type { RowLayout } from './row-layout.js';

/** The cells that stay in view on either side of the caret. */
const MARGIN = 4;

/**
 * The first cell in view of lines that are not wrapped. While `follows`, each edit, move and change of width brings
 * the caret into view. `scrollBy` tells whether there was room to.
 */
export function useSidewaysScroll(
  buffer: TextBuffer,
  layout: RowLayout,
  rows: readonly Row[],
  follows: boolean,
): { left: number; scrollBy: (cells: number) => boolean } {
  const shown = useRef({ left: 0, cause: '', layout });
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const { width } = layout;
  const cause = [caretVersionOf(buffer), buffer.caret.column, follows].join();
  const isSameLayout = layout === shown.current.layout;

  let left = isSameLayout ? shown.current.left : 0;
  if (follows && width > 0 && (cause !== shown.current.cause || !isSameLayout)) {
    const x = layout.xOf(buffer.caret);
    const margin = Math.min(MARGIN, (width - 1) >> 1);
    left = clamp(left, Math.max(0, x + margin + 1 - width), x - margin);
  }
  useLayoutEffect(() => {
    shown.current = { left, cause, layout };
  });

  const scrollBy = (cells: number): boolean => {
    const from = shown.current.left;
    const hasMore = rows.some((row) => layout.positionAt(row, from + width - 1).column < row.end);
    if (cells < 0 ? from === 0 : !hasMore) return false;
    shown.current.left = Math.max(0, from + cells);
    redraw();
    return true;
  };
  return { left, scrollBy };
}
