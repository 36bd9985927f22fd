import type { Point } from '@tessera/engine';
import { useCallback, useLayoutEffect, useRef } from 'react';
import { useRuntime } from '../app/runtime.js';

/** A cell, counted from the app's top left one. */
export type CursorPosition = Point;

/**
 * Places the terminal's cursor, where an input method draws what is being composed. `setCursorPosition` may be called
 * while rendering, and `undefined` hides the cursor. The `cursor` prop of `Box` does the same relative to a box.
 */
export function useCursor(): { setCursorPosition: (position: CursorPosition | undefined) => void } {
  const { display } = useRuntime();
  const wanted = useRef<CursorPosition | undefined>(undefined);
  // False from the start of a render until it is committed, which it may never be.
  const isCommitted = useRef(false);
  isCommitted.current = false;

  const show = useCallback(
    (position: CursorPosition | undefined) => {
      const old = display.cursors.get(wanted);
      if (old?.x === position?.x && old?.y === position?.y) return;
      display.cursors.delete(wanted);
      if (position) display.cursors.set(wanted, { x: Math.floor(position.x), y: Math.floor(position.y) });
      display.invalidate();
    },
    [display],
  );

  useLayoutEffect(() => {
    isCommitted.current = true;
    show(wanted.current);
  });
  useLayoutEffect(
    () => () => {
      isCommitted.current = false;
      show(undefined);
    },
    [show],
  );

  const setCursorPosition = useCallback(
    (position: CursorPosition | undefined) => {
      wanted.current = position;
      if (isCommitted.current) show(position);
    },
    [show],
  );
  return { setCursorPosition };
}
