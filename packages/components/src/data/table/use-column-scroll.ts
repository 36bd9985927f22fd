import type { KeyAction, MouseEvent } from '@tessera/react';
import { wheelStep } from '@tessera/react';
import { clamp } from '@tessera/support';
import { useState } from 'react';
import type { PlacedColumn } from './column-layout.js';

export interface ColumnScroll<Row> {
  readonly left: number;
  readonly maxLeft: number;
  /** The width of all the columns. */
  readonly total: number;
  /** The columns that are in view. */
  readonly shown: readonly PlacedColumn<Row>[];
  readonly scrollTo: (left: number) => void;
  readonly onWheel: (event: MouseEvent) => void;
  readonly actions: Record<string, KeyAction>;
}

interface ScrollOptions<Row> {
  /** The cells after the last column. */
  readonly tail: number;
  /** The column to bring into view whenever `moves` changes. */
  readonly current: PlacedColumn<Row> | undefined;
  readonly moves: number;
}

/** Scrolls sideways. A key goes to the next column, or by a viewful within one that is wider than the view. */
export function useColumnScroll<Row>(
  placed: readonly PlacedColumn<Row>[],
  room: number,
  { tail, current, moves }: ScrollOptions<Row>,
): ColumnScroll<Row> {
  const [wanted, scrollTo] = useState(0);
  const last = placed.at(-1);
  const total = last ? last.x + last.width + tail : 0;
  const maxLeft = room > 0 ? Math.max(0, total - room) : 0;
  const clampLeft = (offset: number): number => clamp(offset, 0, maxLeft);
  const left = clampLeft(wanted);
  // A column that widens, as for an edit, is kept in view too.
  const [revealed, setRevealed] = useState({ moves, width: current?.width });
  if (revealed.moves !== moves || revealed.width !== current?.width) {
    setRevealed({ moves, width: current?.width });
    const isInView = current && current.x >= left && current.x < left + room;
    if (current && (revealed.moves !== moves || (isInView && moves > 0)))
      scrollTo(Math.min(current.x, Math.max(left, current.x + current.width + tail - room)));
  }

  const go = (offset: number): boolean => {
    scrollTo(clampLeft(offset));
    return clampLeft(offset) !== left;
  };
  const back = (): boolean => go(Math.max(placed.findLast(({ x }) => x < left)?.x ?? 0, left - room));
  const forward = (): boolean => go(Math.min(placed.find(({ x }) => x > left)?.x ?? total, left + room));
  return {
    left,
    maxLeft,
    total,
    shown: placed.filter(({ x, width }) => x + width >= left && x <= left + room),
    scrollTo,
    onWheel(event): void {
      if (event.deltaX === 0 || maxLeft === 0) return;
      event.stopPropagation();
      scrollTo((from) => clampLeft(clampLeft(from) + event.deltaX * wheelStep()));
    },
    actions: {
      'table.left': { keys: ['left', 'h'], enabled: maxLeft > 0, description: 'scroll left', run: back },
      'table.right': { keys: ['right', 'l'], enabled: maxLeft > 0, description: 'scroll right', run: forward },
    },
  };
}
