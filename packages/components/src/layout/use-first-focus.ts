import { useLayoutEffect, useRef } from 'react';

/**
 * The `autoFocus` for the first of a widget's parts. It ends once there has been one, or each part that came before the
 * others later would take the focus from wherever the user had put it.
 */
export function useFirstFocus(autoFocus: boolean | undefined, hasParts: boolean): boolean {
  const isSpent = useRef(false);
  useLayoutEffect(() => {
    isSpent.current = Boolean(autoFocus) && hasParts;
  });
  return Boolean(autoFocus) && !isSpent.current;
}
