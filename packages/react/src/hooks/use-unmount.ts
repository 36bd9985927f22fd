import { useInsertionEffect, useLayoutEffect, useRef } from 'react';
import { useLatest } from './use-latest.js';

/** Calls back once, when the component is removed or the app ends. Being hidden does not count, nor does StrictMode. */
export function useUnmount(callback: () => void): void {
  const latest = useLatest(callback);
  const isDue = useRef(false);
  const callIfDue = (): void => {
    if (!isDue.current) return;
    isDue.current = false;
    latest.current();
  };
  // Only an insertion effect sees the real end, but it may not set state. The call is made by the layout effect, or by
  // the microtask if the component is hidden and has none. Fast Refresh runs the effect again, which takes it back.
  useInsertionEffect(() => {
    isDue.current = false;
    return () => {
      isDue.current = true;
      queueMicrotask(callIfDue);
    };
  }, []);
  useLayoutEffect(() => callIfDue, []);
}
