import { createElement, Fragment, type ReactNode, useLayoutEffect, useSyncExternalStore } from 'react';
import { type Runtime, useRuntime } from './runtime.js';

/** For each app, whom to tell of its end, by key. It is `null` once the app has ended. */
export const endListeners = new WeakMap<Runtime, Map<string, (() => void) | undefined> | null>();

/** Shows all that has been rendered apart from the app's own tree. */
export function Detached(): ReactNode {
  const runtime = useRuntime();
  useLayoutEffect(
    () => () => {
      const listeners = endListeners.get(runtime);
      endListeners.set(runtime, null);
      for (const onEnd of listeners?.values() ?? []) onEnd?.();
    },
    [runtime],
  );
  return [...useSyncExternalStore(runtime.detached.subscribe, runtime.detached.get)].map(([key, element]) =>
    createElement(Fragment, { key }, element),
  );
}
