import { type AnimationResult, type UseAnimationOptions, useAnimation as useRootAnimation } from '@tessera/react';
import { clamp, MAX_TIMER_DELAY } from '@tessera/support';
import { useCallback, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Session } from '../app/session.js';
import { useRuntime } from '../core.js';
import { useEither } from './use-either.js';

type Progress = Omit<AnimationResult, 'reset'>;

const START: Progress = { frame: 0, time: 0, delta: 0 };

/** Unlike the root entry point's, it also runs for a screen reader, and is back at 0 in the very render that restarts it. */
function useInkAnimation({ frameInterval }: Session, options: UseAnimationOptions): AnimationResult {
  const { interval = 100, isActive = true } = options;
  const { ticker } = useRuntime();
  const period = Number.isFinite(interval) ? clamp(interval, 1, MAX_TIMER_DELAY) : 100;
  const [resets, setResets] = useState(0);
  const [latest, setLatest] = useState<{ readonly run: object; readonly progress: Progress }>();
  const run = useMemo(() => (isActive ? { period, resets } : undefined), [period, resets, isActive]);
  // While it stands still, it shows how far its last run came.
  const lastRun = useRef<object>(undefined);

  useLayoutEffect(() => {
    if (!run || frameInterval === undefined) return undefined;
    lastRun.current = run;
    const start = ticker.clock.now();
    let last = start;
    return ticker.every(run.period, (now) => {
      if (now < last + frameInterval) return;
      const time = now - start;
      // The small addition keeps a rounding error from holding a frame back.
      setLatest({ run, progress: { frame: Math.floor(time / run.period + 1e-6), time, delta: now - last } });
      last = now;
    });
  }, [run, ticker, frameInterval]);

  const reset = useCallback(() => {
    setLatest(undefined);
    setResets((count) => count + 1);
  }, []);
  return { ...(latest && latest.run === (run ?? lastRun.current) ? latest.progress : START), reset };
}

/** Renders the component again at an interval, on the timer that all animations share. */
export function useAnimation(options?: UseAnimationOptions): AnimationResult {
  return useEither<[UseAnimationOptions], AnimationResult>(useInkAnimation, useRootAnimation, options ?? {});
}
