import { type DOMElement, useClock, useFrame, useIsInView, useLatest, useReducedMotion } from '@tessera/react';
import { type RefObject, useLayoutEffect, useRef, useState } from 'react';
import { type Draw, FrameLoop, type FrameResult } from './frame-loop.js';

/** The props that `Shader` and `Camera` share. */
export interface PlaybackProps {
  /** Stops its time. It is still drawn again when its props or its size change. @default false */
  readonly paused?: boolean;
  /** Sets its time, in seconds, in place of the app's clock. @default the time for which it has run */
  readonly time?: number;
  /** Called when it cannot be drawn. The message also shows in its place. */
  readonly onError?: (error: Error) => void;
}

/**
 * Draws a picture whenever `draw` is a new function, and for every frame while the picture depends on the time.
 * Without `draw`, as when there is no room, and while the canvas is out of view, nothing runs.
 */
export function useFrames<Picture>(
  canvas: RefObject<DOMElement | null>,
  draw: Draw<Picture> | undefined,
  { paused = false, time, onError }: PlaybackProps,
): FrameResult<Picture> {
  const clock = useClock();
  const [outcome, setOutcome] = useState<FrameResult<Picture>>({});
  const latest = useLatest({ draw, time, onError });
  const loop = useRef<FrameLoop<Picture>>(undefined);
  const stopwatch = useRef<{ elapsed: number; since?: number }>({ elapsed: 0 }).current;
  const isInView = useIsInView(canvas);
  const isFree = !useReducedMotion() && !paused && time === undefined;
  const isRunning = isFree && isInView && draw !== undefined && outcome.isStill === false;

  useLayoutEffect(() => {
    let reported: string | undefined;
    const seconds = (): number => (stopwatch.elapsed + (clock.now() - (stopwatch.since ?? clock.now()))) / 1000;
    const own = new FrameLoop<Picture>(
      () => latest.current.draw?.((latest.current.time ?? seconds()) || 0),
      (next) => {
        // An `onError` that sets state gives new inline props, which fail again.
        const isNews = next.error?.message !== reported;
        reported = next.error?.message;
        if (isNews || !next.error) setOutcome(next);
        if (isNews && next.error) latest.current.onError?.(next.error);
      },
    );
    loop.current = own;
    return () => own.stop();
  }, [clock, latest, stopwatch]);

  useLayoutEffect(() => {
    if (!isRunning) return undefined;
    const since = clock.now();
    stopwatch.since = since;
    return () => {
      stopwatch.elapsed += clock.now() - since;
      stopwatch.since = undefined;
    };
  }, [clock, stopwatch, isRunning]);

  useLayoutEffect(() => {
    if (isInView) loop.current?.request();
  }, [draw, time, isInView]);
  useFrame(() => loop.current?.tick(), { isActive: isRunning });
  return outcome;
}
