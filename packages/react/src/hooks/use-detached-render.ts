import { createElement, type ElementType, type ReactNode, useCallback, useLayoutEffect, useState } from 'react';
import { endListeners } from '../app/detached.js';
import { type Runtime, useRuntime } from '../app/runtime.js';
import { providesSomething, visitFibers } from '../host/fibers.js';

/** Marks a component's place in React's tree, and keeps what was last seen above it. */
class ProviderRecord {
  providers: { type: unknown; props: object }[] = [];
}

/** The apps whose places have been noted for the components that are going just now. */
const justRecorded = new WeakSet<Runtime>();

function recordProviders({ rootFiber, tree }: Runtime): void {
  visitFibers(rootFiber(), tree.root, {
    node: () => true,
    state(value, _parent, ancestors): void {
      if (!(value instanceof ProviderRecord)) return;
      value.providers = ancestors
        .filter(providesSomething)
        .map(({ type, memoizedProps }) => ({ type, props: memoizedProps as object }));
    },
  });
}

/** React's tree is still the old one while components go, and one walk of it serves them all. */
function recordBeforeUnmount(runtime: Runtime): void {
  if (justRecorded.has(runtime)) return;
  justRecorded.add(runtime);
  queueMicrotask(() => justRecorded.delete(runtime));
  recordProviders(runtime);
}

/**
 * Gives a function that renders an element at the end of the app, under a key, until it is called with `null` for that
 * key. The element outlives this component, but has the contexts, theme and stylesheets that this component has at the
 * time of the call, or had last. `onEnd` is called if the app ends first, or has ended already. Toasts and dialogs are
 * built on it.
 */
export function useDetachedRender(): (key: string, element: ReactNode, onEnd?: () => void) => void {
  const runtime = useRuntime();
  const [record] = useState(() => new ProviderRecord());
  useLayoutEffect(() => () => recordBeforeUnmount(runtime), [runtime]);
  return useCallback(
    (key, element, onEnd) => {
      const known = endListeners.get(runtime);
      if (known === null) return onEnd?.();
      const listeners = known ?? new Map();
      endListeners.set(runtime, listeners);
      const next = new Map(runtime.detached.get());
      if (element === null) {
        next.delete(key);
        listeners.delete(key);
      } else {
        recordProviders(runtime);
        const provided = record.providers.reduceRight<ReactNode>(
          (inner, { type, props }) => createElement(type as ElementType, props, inner),
          element,
        );
        next.set(key, provided);
        listeners.set(key, onEnd);
      }
      runtime.detached.set(next);
    },
    [runtime, record],
  );
}
