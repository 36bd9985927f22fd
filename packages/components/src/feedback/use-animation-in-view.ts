import { type AnimationResult, type DOMElement, useAnimation, useIsInView } from '@tessera/react';
import type { RefObject } from 'react';

const UNWATCHED = { current: null };

/** An endless animation, which rests while its element is out of view. */
export function useAnimationInView(
  ref: RefObject<DOMElement | null>,
  interval: number,
  isActive: boolean,
): AnimationResult {
  const isInView = useIsInView(isActive ? ref : UNWATCHED);
  return useAnimation({ interval, isActive: isActive && isInView });
}
