import {
  type BoxProps,
  type DOMElement,
  useClock,
  useFrame,
  useIsInView,
  useLatest,
  useReducedMotion,
} from '@tessera/react';
import { type Ref, useCallback, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { type CellEffect, stillFrom } from './fx/cell-effect.js';

/** One playing of an effect. Its time lives outside React's state, so that a frame needs no render. */
export interface Playhead {
  time: number;
}

export interface PlaybackOptions extends Pick<BoxProps, 'ref' | 'afterPaint'> {
  readonly effect: CellEffect | undefined;
  readonly playhead: Playhead;
  readonly paused?: boolean;
  /** Whether the effect's end stays once it is complete. */
  readonly hold: boolean;
  readonly seed: number | undefined;
  readonly onComplete: (() => void) | undefined;
}

const UNWATCHED = { current: null };

/** A ref of our own, and one for the box that also fills the user's. */
function useSharedRef(outer: Ref<DOMElement> | undefined): [{ readonly current: DOMElement | null }, Ref<DOMElement>] {
  const own = useRef<DOMElement>(null);
  const attach = useCallback(
    (element: DOMElement | null) => {
      const assign = (value: DOMElement | null): unknown => {
        if (typeof outer === 'function') return outer(value);
        if (outer) outer.current = value;
        return undefined;
      };
      own.current = element;
      const cleanUp = assign(element);
      return () => {
        own.current = null;
        if (typeof cleanUp === 'function') cleanUp();
        else assign(null);
      };
    },
    [outer],
  );
  return [own, attach];
}

/** Plays an effect on a box, from the playhead's time on. It gives the props for that box. */
export function usePlayback(options: PlaybackOptions): Pick<BoxProps, 'ref' | 'afterPaint'> {
  const { effect, playhead, paused = false, hold, seed, afterPaint: own } = options;
  const [element, ref] = useSharedRef(options.ref);
  const clock = useClock();
  const isReduced = useReducedMotion();
  const [ended, setEnded] = useState<Playhead>();
  const duration = effect?.duration ?? 0;
  const isEndless = duration === Number.POSITIVE_INFINITY;
  const end = effect && isEndless ? stillFrom(effect) : duration;
  const hasEnded = ended === playhead || (!paused && (isReduced || end === 0));
  const isRunning = effect !== undefined && !hasEnded && !paused;
  const isComplete = effect !== undefined && hasEnded && !isEndless;

  const origin = useRef(0);
  useLayoutEffect(() => {
    if (isRunning) origin.current = clock.now() - playhead.time;
  }, [clock, playhead, isRunning]);
  // An endless effect rests out of view, but its time goes on. One with an end has `onComplete` to call.
  const isResting = !useIsInView(isEndless ? element : UNWATCHED) && isEndless;
  useLayoutEffect(() => {
    if (isRunning && isEndless && !isResting) playhead.time = Math.min(end, clock.now() - origin.current);
  }, [isResting]);
  useFrame(
    () => {
      playhead.time = Math.min(end, clock.now() - origin.current);
      if (playhead.time === end) setEnded(playhead);
      else element.current?.repaint();
    },
    { isActive: isRunning && !isResting },
  );

  const onComplete = useLatest(options.onComplete);
  const reported = useRef<Playhead>(undefined);
  useEffect(() => {
    if (!isComplete || reported.current === playhead) return;
    reported.current = playhead;
    onComplete.current?.();
  }, [isComplete, playhead, onComplete]);

  const shown = isComplete && !hold ? undefined : effect;
  const afterPaint = useMemo<BoxProps['afterPaint']>(
    () =>
      shown &&
      ((cells) => {
        own?.(cells);
        shown.paint(cells, hasEnded ? Number.POSITIVE_INFINITY : playhead.time, seed);
      }),
    [shown, own, hasEnded, playhead, seed],
  );
  return { ref, afterPaint: afterPaint ?? own };
}
