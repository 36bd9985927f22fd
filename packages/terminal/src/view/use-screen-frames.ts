import { useClock } from '@tessera/react';
import { useLayoutEffect, useReducer } from 'react';
import type { Emulator } from '../emulator/emulator.js';

/** How long a program may take over a synchronized update before its half-drawn screen is shown. */
const SYNC_TIMEOUT = 150;

/** Renders again when the screen changes, at most once a frame. It gives a count of that, and a way to do it now. */
export function useScreenFrames(emulator: Emulator): [version: number, refresh: () => void] {
  const clock = useClock();
  const [version, refresh] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => {
    let cancelFrame: (() => void) | undefined;
    let cancelWait: (() => void) | undefined;
    const show = (): void => {
      cancelWait?.();
      cancelWait = undefined;
      cancelFrame ??= clock.requestFrame(() => {
        cancelFrame = undefined;
        refresh();
      });
    };
    const change = (): void => {
      if (emulator.xterm?.modes.synchronizedOutputMode) cancelWait ??= clock.setTimeout(show, SYNC_TIMEOUT);
      else show();
    };
    const stop = emulator.listen({ change });
    // Output may have come since the render, or while an Activity hid the view.
    if (emulator.xterm) refresh();
    return () => {
      stop();
      cancelFrame?.();
      cancelWait?.();
    };
  }, [emulator, clock]);
  return [version, refresh];
}
