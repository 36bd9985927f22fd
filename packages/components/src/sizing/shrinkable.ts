import type { ItemStyle } from '@tessera/react';
import { createContext, use, useCallback, useLayoutEffect, useState } from 'react';

/** Tells a container that something in it can do with fewer rows, and returns the function that takes that back. */
type RegisterShrinkable = () => () => void;

/** The nearest container. What floats or scrolls provides `undefined`, as its content takes no room from that. */
export const ShrinkContext = createContext<RegisterShrinkable | undefined>(undefined);

/** Says that a widget scrolls, so that the containers around it may shrink. One with a `height` keeps that. */
export function useShrinkable({ height }: ItemStyle, scrolls = true): boolean {
  const registerShrinkable = use(ShrinkContext);
  const isShrinkable = scrolls && height === undefined;
  useLayoutEffect(() => (isShrinkable ? registerShrinkable?.() : undefined), [registerShrinkable, isShrinkable]);
  return isShrinkable;
}

/**
 * Whether a container may shrink in a column, and the value for its `ShrinkContext`. It only may while something in
 * it scrolls: one that always did would lose its text to a long list beside it.
 */
export function useShrinkableContainer(style: ItemStyle): [shrinks: boolean, registerShrinkable: RegisterShrinkable] {
  const [shrinkableCount, setShrinkableCount] = useState(0);
  const registerShrinkable = useCallback(() => {
    setShrinkableCount((count) => count + 1);
    return () => setShrinkableCount((count) => count - 1);
  }, []);
  return [useShrinkable(style, shrinkableCount > 0), registerShrinkable];
}
