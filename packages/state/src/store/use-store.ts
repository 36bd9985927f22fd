import type { ReadonlySignal } from '@preact/signals-core';
import { useCallback, useRef, useSyncExternalStore } from 'react';
import type { Store } from './store.js';

/** Whether two values are the same, or plain objects or arrays whose entries are. */
function shallowEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  const isPlain = (value: unknown): value is Record<string, unknown> =>
    Array.isArray(value) || (typeof value === 'object' && value?.constructor?.name === 'Object');
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && Object.is(a[key], b[key]));
}

/**
 * A store's state, or what a selector picks from it. The component only renders again when that changes. A selector
 * may build an object or an array, whose entries are then compared.
 */
export function useStore<State, Selected = State>(
  store: Pick<Store<State, never>, 'getState' | 'subscribe'>,
  selector: (state: State) => Selected = (state) => state as unknown as Selected,
  isEqual: (a: Selected, b: Selected) => boolean = shallowEqual,
): Selected {
  const last = useRef<{ state: State; selector: unknown; selected: Selected }>(undefined);
  return useSyncExternalStore(store.subscribe, () => {
    const state = store.getState();
    const old = last.current;
    if (old && old.state === state && old.selector === selector) return old.selected;
    const next = selector(state);
    last.current = { state, selector, selected: old && isEqual(old.selected, next) ? old.selected : next };
    return last.current.selected;
  });
}

/** The value of a `signal` or a `computed`. The component renders again when it changes. */
export function useSignal<Value>(source: ReadonlySignal<Value>): Value {
  return useSyncExternalStore(
    useCallback((listener) => source.subscribe(listener), [source]),
    () => source.peek(),
  );
}
