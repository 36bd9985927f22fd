import { type CursorPosition, useCursor as useRootCursor } from '@tessera/react';
import { useCallback, useInsertionEffect, useRef } from 'react';
import { useUnlessOnTerminal } from './use-either.js';

interface Cursor {
  setCursorPosition: (position: CursorPosition | undefined) => void;
}

function useCursorOfFrame({ strings }: { strings: { cursor: CursorPosition | undefined } }): Cursor {
  const wanted = useRef<CursorPosition>(undefined);
  // Of the effects, only this kind runs before the commit's frame is written.
  useInsertionEffect(() => {
    strings.cursor = wanted.current && { ...wanted.current };
    return () => {
      strings.cursor = undefined;
    };
  });
  const setCursorPosition = useCallback((position: CursorPosition | undefined) => {
    wanted.current = position;
  }, []);
  return { setCursorPosition };
}

/** Places the terminal's cursor. `setCursorPosition` is called while rendering, and `undefined` hides the cursor. */
export function useCursor(): Cursor {
  return useUnlessOnTerminal<[], Cursor>(useCursorOfFrame, useRootCursor);
}
