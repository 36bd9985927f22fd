import type { MouseEvent } from '@tessera/react';
import { useRef } from 'react';

interface DoubleClick {
  readonly notePress: (event: MouseEvent, key: unknown) => void;
  /** Whether the first press of the latest double click was on something else than the second. */
  readonly isSplit: () => boolean;
}

/** Between the two presses of a double click, the data may change or a dialog close, and leave another item there. */
export function useDoubleClick(): DoubleClick {
  const last = useRef<{ x: number; y: number; key: unknown; isFirst: boolean; isSplit: boolean }>(undefined);
  return {
    notePress({ x, y, clickCount }, key): void {
      const before = last.current;
      const follows = before?.isFirst && before.x === x && before.y === y && Object.is(before.key, key);
      last.current = { x, y, key, isFirst: clickCount === 1, isSplit: clickCount === 2 && !follows };
    },
    isSplit: () => last.current?.isSplit ?? false,
  };
}
