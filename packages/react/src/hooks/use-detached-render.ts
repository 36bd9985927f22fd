import {
  createElement,
  type ElementType,
  Fragment,
  type ReactNode,
  useCallback,
  useState,
  useSyncExternalStore,
} from 'react';
import { useRuntime } from '../app/runtime.js';
import { providesSomething, visitFibers } from '../host/fibers.js';

/** Shows all that has been rendered apart from the app's own tree. */
export function Detached(): ReactNode {
  const { detached } = useRuntime();
  return [...useSyncExternalStore(detached.subscribe, detached.get)].map(([key, element]) =>
    createElement(Fragment, { key }, element),
  );
}

/**
 * Gives a function that renders an element at the end of the app, under a key, until it is called with `null` for that
 * key. The element outlives this component, but has the contexts, theme and stylesheets that this component has at the
 * time of the call. Toasts and dialogs are built on it.
 */
export function useDetachedRender(): (key: string, element: ReactNode) => void {
  const { detached, tree, rootFiber } = useRuntime();
  const [marker] = useState(() => ({ providers: [] as { type: unknown; props: object }[] }));
  return useCallback(
    (key, element) => {
      const next = new Map(detached.get());
      if (element === null) next.delete(key);
      else {
        visitFibers(rootFiber(), tree.root, {
          node: () => true,
          state(value, _parent, ancestors): void {
            if (value === marker)
              marker.providers = ancestors
                .filter(providesSomething)
                .map(({ type, memoizedProps }) => ({ type, props: memoizedProps as object }));
          },
        });
        next.set(
          key,
          marker.providers.reduceRight<ReactNode>(
            (inner, { type, props }) => createElement(type as ElementType, props, inner),
            element,
          ),
        );
      }
      detached.set(next);
    },
    [detached, tree, rootFiber, marker],
  );
}
