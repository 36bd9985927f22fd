import { type Dispatch, type SetStateAction, useCallback, useMemo, useSyncExternalStore } from 'react';
import { useRuntime } from '../app/runtime.js';
import { Store } from '../store.js';

const MAX_UNUSED = 1000;

/** The store for a key. Of those that no component uses, the most recent are kept. */
function storeFor<Value>(
  stores: Map<string, Store<unknown>>,
  key: string,
  initial: Value | (() => Value),
): Store<Value> {
  const store = stores.get(key) ?? new Store<unknown>(initial instanceof Function ? initial() : initial);
  stores.delete(key);
  stores.set(key, store);
  if (stores.size % MAX_UNUSED === 0) {
    const unused = [...stores].filter(([, each]) => each.wasWatched && !each.isWatched);
    for (const [old] of unused.slice(0, -MAX_UNUSED)) stores.delete(old);
  }
  return store as Store<Value>;
}

/**
 * Like `useState`, but the value belongs to a key instead of a component, so it outlives a remount: a caret, a
 * selection or a scroll offset is still there when the subtree comes back.
 */
export function usePreservedState<Value>(
  key: string,
  initial: Value | (() => Value),
): [Value, Dispatch<SetStateAction<Value>>] {
  const { preserved } = useRuntime();
  const store = useMemo(() => storeFor(preserved, key, initial), [preserved, key]);
  const setValue = useCallback(
    (next: SetStateAction<Value>) => store.set(next instanceof Function ? next(store.get()) : next),
    [store],
  );
  return [useSyncExternalStore(store.subscribe, store.get), setValue];
}
