import { useLayoutEffect, useRef } from 'react';

/** More changes than this, with the same content, are taken for a flicker. */
const MAX_CHANGES = 6;

/**
 * Whether to keep room for a scrollbar. Some content, such as a box with an aspect ratio, only fits while the bar takes
 * its room, so the bar would come and go for ever. It then stays, until there is other content.
 */
export function useScrollbarGutter(isNeeded: boolean, content: unknown): boolean {
  const seen = useRef({ content, changes: 0 });
  if (seen.current.content !== content) seen.current = { content, changes: 0 };
  useLayoutEffect(() => {
    seen.current.changes++;
  }, [isNeeded]);
  return isNeeded || seen.current.changes > MAX_CHANGES;
}
