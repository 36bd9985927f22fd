import { stripControls, type WindowSize } from '@tessera/engine';
import { useLayoutEffect, useSyncExternalStore } from 'react';
import type { TerminalColors } from '../app/color-watcher.js';
import { useRuntime } from '../app/runtime.js';
import type { ColorScheme } from '../app/window-state.js';
import { useRequestedMode } from './use-requested-mode.js';

/** The size of the terminal's window. The component renders again when it changes. */
export function useWindowSize(): WindowSize {
  const { size } = useRuntime();
  return useSyncExternalStore(size.subscribe, size.get);
}

/** Bounds on the window's size, in cells. Each includes its own value. */
export interface MediaQuery {
  readonly minWidth?: number;
  readonly maxWidth?: number;
  readonly minHeight?: number;
  readonly maxHeight?: number;
}

/** Whether the window is within some bounds, or passes a test. The component only renders again when that changes. */
export function useMediaQuery(query: MediaQuery | ((size: WindowSize) => boolean)): boolean {
  const { size } = useRuntime();
  return useSyncExternalStore(size.subscribe, () => {
    if (typeof query === 'function') return query(size.get());
    const { columns, rows } = size.get();
    const { minWidth = 0, maxWidth = columns, minHeight = 0, maxHeight = rows } = query;
    return columns >= minWidth && columns <= maxWidth && rows >= minHeight && rows <= maxHeight;
  });
}

/** Whether the terminal's window has the system's focus. It is true until the terminal says otherwise. */
export function useTerminalFocus(): boolean {
  const { isFocused } = useRuntime().window;
  useRequestedMode('focus');
  return useSyncExternalStore(isFocused.subscribe, isFocused.get);
}

/** Whether the terminal's background is light or dark. The first frame has a guess, which the terminal then corrects. */
export function useColorScheme({ isActive = true }: { isActive?: boolean } = {}): ColorScheme {
  const { window } = useRuntime();
  useRequestedMode('scheme', isActive);
  useLayoutEffect(() => (isActive ? window.needColors() : undefined), [window, isActive]);
  return useSyncExternalStore(window.scheme.subscribe, window.scheme.get);
}

const ignoreChanges = (): (() => void) => () => {};

/**
 * The terminal's own colours, and the default theme's tokens that follow from them. The component renders again when
 * they change, unless `isActive` is false. Only an app that reads keys asks the terminal.
 */
export function useTerminalColors({ isActive = true }: { isActive?: boolean } = {}): TerminalColors {
  const { window, tree } = useRuntime();
  const { colors } = window.colors;
  if (isActive) tree.palette.tokensConsulted = true;
  return useSyncExternalStore(isActive ? colors.subscribe : ignoreChanges, colors.get);
}

/** Sets the window's title for as long as the component is mounted. */
export function useTitle(title: string): void {
  const { window } = useRuntime();
  useLayoutEffect(() => window.pushMode('title', stripControls(title).replace(/\s/g, ' ')), [window, title]);
}
