import type { AmbiguousWidth } from '@tessera/engine';
import type { AppProps } from '../app/instance.js';
import { useRuntime } from '../app/runtime.js';

/** Controls the app that the component is in: ends it, or lends its terminal out. */
export function useApp(): AppProps {
  return useRuntime().controls;
}

/** A signal that is aborted once the app has ended and its components have gone, for work that outlives a component. */
export function useExitSignal(): AbortSignal {
  return useRuntime().exitSignal;
}

/**
 * Gives a function that renders the waiting updates at once, as React DOM's `flushSync` does, for a handler that needs
 * their result. It leaves out transitions, and does nothing in a render or an effect.
 */
export function useFlushUpdates(): () => void {
  return useRuntime().flushUpdates;
}

/** Whether the output is read by a screen reader, for which a component may render something simpler. */
export function useIsScreenReaderEnabled(): boolean {
  return useRuntime().settings.isScreenReaderEnabled;
}

/** The `ambiguousWidth` option of the app, which `measureText` needs in order to agree with `Text`. */
export function useAmbiguousWidth(): AmbiguousWidth {
  return useRuntime().tree.ambiguousWidth;
}

/** Whether an `href` reaches the terminal as a link. Where it does not, show the address. */
export function useSupportsLinks(): boolean {
  return useRuntime().settings.capabilities.links;
}

/** Whether colours reach the terminal. They do not under `NO_COLOR`, or in a pipe. */
export function useSupportsColor(): boolean {
  return useRuntime().settings.capabilities.colorDepth !== 'none';
}
