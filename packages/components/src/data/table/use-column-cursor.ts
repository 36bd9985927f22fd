import type { KeyAction } from '@tessera/react';
import { useState } from 'react';

/** The column that editing and resizing act on. */
export interface ColumnCursor {
  /** It is `undefined` in a table that has no use for one. */
  readonly key: string | undefined;
  /** Counts the moves, each of which brings the column into view. */
  readonly moves: number;
  readonly moveTo: (key: string) => void;
}

export function useColumnCursor(
  columns: readonly { key: string; editable?: unknown }[],
  isWanted: boolean,
): ColumnCursor {
  const [{ key, moves }, set] = useState<{ key?: string; moves: number }>({ moves: 0 });
  const column = columns.find((each) => each.key === key) ?? columns.find(({ editable }) => editable) ?? columns.at(0);
  return {
    key: isWanted ? column?.key : undefined,
    moves,
    moveTo: (to) => set((old) => ({ key: to, moves: old.moves + 1 })),
  };
}

/** The keys that move the cursor. Where its column goes on out of view, they are left to scroll there first. */
export function cursorActions(
  { key, moveTo }: ColumnCursor,
  columns: readonly { key: string }[],
  goesOn: (step: 1 | -1) => boolean,
): Record<string, KeyAction> {
  const move = (step: 1 | -1): boolean => {
    const next = columns[columns.findIndex((each) => each.key === key) + step];
    if (!next || goesOn(step)) return false;
    moveTo(next.key);
    return true;
  };
  const enabled = key !== undefined;
  return {
    'table.previousColumn': { keys: ['left', 'h'], description: 'previous column', enabled, run: () => move(-1) },
    'table.nextColumn': { keys: ['right', 'l'], description: 'next column', enabled, run: () => move(1) },
  };
}
