import { useCallback, useState } from 'react';
import { useRuntime } from '../app/runtime.js';
import { useBackgroundEffect } from './use-background-effect.js';

/** The options of `useAnimation`. */
export interface UseAnimationOptions {
  /** The milliseconds from one frame to the next. @default 100 */
  readonly interval?: number;
  /** While false it stands still. When it becomes true again it starts from 0. @default true */
  readonly isActive?: boolean;
}

/** How far an animation has come. */
export interface AnimationResult {
  /** The number of intervals that have passed. */
  readonly frame: number;
  /** The milliseconds that have passed. */
  readonly time: number;
  /** The milliseconds since the frame before. */
  readonly delta: number;
  /** Starts again from 0. */
  readonly reset: () => void;
}

const START = { frame: 0, time: 0, delta: 0 };

/** Renders the component again at an interval, on the clock that all animations share. A screen reader gets no frames. */
export function useAnimation({ interval = 100, isActive = true }: UseAnimationOptions = {}): AnimationResult {
  const { ticker, settings } = useRuntime();
  const [state, setState] = useState(START);
  const [run, setRun] = useState(0);
  const period = Number.isFinite(interval) ? Math.max(1, interval) : 100;

  useBackgroundEffect(() => {
    if (!isActive || settings.isScreenReaderEnabled) return undefined;
    setState(START);
    const start = settings.clock.now();
    return ticker.every(Math.max(period, settings.frameInterval), (now) => {
      const time = now - start;
      // The small addition keeps a rounding error from holding a frame back.
      setState((last) => ({ frame: Math.floor(time / period + 1e-6), time, delta: time - last.time }));
    });
  }, [ticker, settings, period, isActive, run]);

  const reset = useCallback(() => {
    setState(START);
    setRun((count) => count + 1);
  }, []);
  return { ...state, reset };
}
