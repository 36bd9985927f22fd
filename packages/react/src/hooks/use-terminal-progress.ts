import { hasProgressBar } from '@tessera/engine';
import { clamp } from '@tessera/support';
import { useLayoutEffect } from 'react';
import { useRuntime } from '../app/runtime.js';
import { useTerminalIdentity } from './use-terminal-identity.js';

/** The options of `useTerminalProgress`. */
export interface UseTerminalProgressOptions {
  /** Most terminals show an error in red, and a pause in yellow. @default 'running' */
  readonly state?: 'running' | 'paused' | 'error';
}

const STATES = { running: 1, error: 2, paused: 4 };
const INDETERMINATE = 3;
/** Ghostty removes a bar that it has not heard of for some 15 seconds. */
const REPEAT_INTERVAL = 5000;

/**
 * Shows progress from 0 to 1 in the terminal's tab or the taskbar, on terminals that are known to have that. It goes
 * with `undefined`, with the component, and when the app ends.
 */
export function useTerminalProgress(
  value: number | 'indeterminate' | undefined,
  { state = 'running' }: UseTerminalProgressOptions = {},
): void {
  const { window, terminal, settings } = useRuntime();
  const hasBar = hasProgressBar(useTerminalIdentity());
  const code = STATES[state] ?? STATES.running;
  let report: string | undefined;
  if (typeof value === 'number') report = `${code};${Math.round(100 * clamp(value || 0, 0, 1))}`;
  else if (value === 'indeterminate') report = state === 'running' ? `${INDETERMINATE};0` : `${code};100`;

  useLayoutEffect(() => {
    if (report === undefined || !hasBar) return undefined;
    const remove = window.pushMode('progress', report);
    const repeatLater = (): (() => void) =>
      settings.clock.setTimeout(
        () => {
          terminal.repeatMode('progress');
          cancel = repeatLater();
        },
        REPEAT_INTERVAL,
        { keepsAlive: false },
      );
    let cancel = repeatLater();
    return () => {
      cancel();
      remove();
    };
  }, [window, terminal, settings, report, hasBar]);
}
