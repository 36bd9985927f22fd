import { useMemo, useSyncExternalStore } from 'react';
import type { ScreenMode } from '../app/instance.js';
import { drawsFrames } from '../app/options.js';
import { useRuntime } from '../app/runtime.js';

/** What `useScreen` gives. */
export interface ScreenControls {
  /** The screen that the app is on. It is always `'inline'` where `canSwitch` is false. */
  readonly screen: ScreenMode;
  /** Moves the app to a screen. All state, the focus and carets stay as they are. */
  readonly setScreen: (screen: ScreenMode) => void;
  /** False in a pipe, on a dumb terminal and for a screen reader, where `setScreen` does nothing. */
  readonly canSwitch: boolean;
}

/** Switches between the inline and the alternate screen while the app runs. The component renders again when it does. */
export function useScreen(): ScreenControls {
  const { screen: store, setScreen, settings } = useRuntime();
  const screen = useSyncExternalStore(store.subscribe, store.get);
  return useMemo(() => ({ screen, setScreen, canSwitch: drawsFrames(settings) }), [screen, setScreen, settings]);
}
