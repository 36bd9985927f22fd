import type { AppProps } from '../app/instance.js';
import { useRuntime } from '../app/runtime.js';

/** Controls the app that the component is in: ends it, or lends its terminal out. */
export function useApp(): AppProps {
  return useRuntime().controls;
}

/** Whether the output is read by a screen reader, for which a component may render something simpler. */
export function useIsScreenReaderEnabled(): boolean {
  return useRuntime().settings.isScreenReaderEnabled;
}
