import type { ItemStyle } from '@tessera/react';
import { createContext, use, useCallback, useLayoutEffect, useState } from 'react';

/** Tells a container that something in it can do with fewer rows, and returns the function that takes that back. */
type Offer = () => () => void;

/** The nearest container. What floats or scrolls provides `undefined`, as its content takes no room from that. */
export const GiveWayContext = createContext<Offer | undefined>(undefined);

/** Says that a widget scrolls, so that the containers around it may shrink. One with a `height` keeps that. */
export function useGiveWay({ height }: ItemStyle, scrolls = true): boolean {
  const offer = use(GiveWayContext);
  const givesWay = scrolls && height === undefined;
  useLayoutEffect(() => (givesWay ? offer?.() : undefined), [offer, givesWay]);
  return givesWay;
}

/**
 * Whether a container may shrink in a column, and the value for its `GiveWayContext`. It only may while something in
 * it scrolls: one that always did would lose its text to a long list beside it.
 */
export function useContainer(style: ItemStyle): [shrinks: boolean, offer: Offer] {
  const [offers, setOffers] = useState(0);
  const offer = useCallback(() => {
    setOffers((count) => count + 1);
    return () => setOffers((count) => count - 1);
  }, []);
  return [useGiveWay(style, offers > 0), offer];
}
