import { useMemo } from 'react';
import { useRuntime } from '../app/runtime.js';
import { useBackgroundEffect } from './use-background-effect.js';
import { useLatest } from './use-latest.js';

/** What `useFrame` and `useTick` tell their callbacks. */
export interface TickInfo {
  /** The number of this call, from 1. */
  readonly count: number;
  /** The milliseconds since it became active. */
  readonly time: number;
  /** The milliseconds since the call before. */
  readonly delta: number;
}

function useTicks(callback: (tick: TickInfo) => void, interval: number | null | undefined): void {
  const { ticker } = useRuntime();
  const latest = useLatest(callback);
  useBackgroundEffect(() => {
    if (interval === null || interval === undefined) return undefined;
    const start = ticker.clock.now();
    let tick: TickInfo = { count: 0, time: 0, delta: 0 };
    return ticker.every(interval, (now) => {
      tick = { count: tick.count + 1, time: now - start, delta: now - start - tick.time };
      latest.current(tick);
    });
  }, [ticker, latest, interval]);
}

/** Calls back every `delay` milliseconds on the app's clock. `null` pauses it. */
export function useInterval(callback: () => void, delay: number | null): void {
  useTicks(() => callback(), delay);
}

/** Calls back once, `delay` milliseconds after the component is mounted or the delay changes. `null` cancels it. */
export function useTimeout(callback: () => void, delay: number | null): void {
  const { ticker } = useRuntime();
  const latest = useLatest(callback);
  // The effect runs again when an Activity shows it, which must not repeat the call.
  const timeout = useMemo(() => ({ delay, hasFired: false }), [delay]);
  useBackgroundEffect(() => {
    if (timeout.delay === null || timeout.delay === undefined || timeout.hasFired) return undefined;
    const stop = ticker.every(timeout.delay, () => {
      stop();
      timeout.hasFired = true;
      latest.current();
    });
    return stop;
  }, [ticker, latest, timeout]);
}

/** Calls back for every frame, `maxFps` times a second, while it is active. */
export function useFrame(callback: (tick: TickInfo) => void, { isActive = true }: { isActive?: boolean } = {}): void {
  const { frameInterval } = useRuntime().settings;
  useTicks(callback, isActive ? frameInterval || 1000 / 60 : null);
}

/** Calls back `rate` times a second (4 by default), for work that does not need every frame. */
export function useTick(
  callback: (tick: TickInfo) => void,
  { rate = 4, isActive = true }: { rate?: number; isActive?: boolean } = {},
): void {
  useTicks(callback, isActive && rate > 0 ? 1000 / rate : null);
}
