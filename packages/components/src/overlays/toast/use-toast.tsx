import { type AppProps, useApp, useDetachedRender, useLatest } from '@tessera/react';
import { type ReactNode, useMemo } from 'react';
import type { ToastOptions } from './toast.js';
import { type ToastEntry, ToastStacks, ToastStore } from './toast-stacks.js';

/** What `useToast` gives. It stays the same from render to render, and works after its component has gone. */
export interface Toaster {
  /** Shows a toast, and returns its id. The message is text, which may hold `Text` elements. */
  readonly push: (message: ReactNode, options?: ToastOptions) => number;
  /** Removes a toast, if it still shows. */
  readonly dismiss: (id: number) => void;
  /** Removes all the toasts of the app. */
  readonly clear: () => void;
}

const KEY = 'tessera.toasts';
const stores = new WeakMap<AppProps, ToastStore>();

/** Shows short messages above the app, for a while. `defaults` are the options of all that this hook pushes. */
export function useToast(defaults?: ToastOptions): Toaster {
  const app = useApp();
  const renderDetached = useDetachedRender();
  const latestDefaults = useLatest(defaults);
  return useMemo(() => {
    const store = stores.get(app) ?? new ToastStore();
    stores.set(app, store);
    const update = (entries: readonly ToastEntry[]): void => {
      // The stacks are rendered once for a run of toasts: other contexts around them would restart their timers.
      if (entries.length === 0) renderDetached(KEY, null);
      else if (store.entries.length === 0) renderDetached(KEY, <ToastStacks store={store} dismiss={dismiss} />);
      store.set(entries);
    };
    const dismiss = (id: number): void => update(store.entries.filter((entry) => entry.id !== id));
    const push: Toaster['push'] = (message, given) => {
      const { placement = 'bottom-end', ...options } = { ...latestDefaults.current, ...given };
      const id = ++store.lastId;
      update([...store.entries, { id, message, placement, options }]);
      return id;
    };
    return { push, dismiss, clear: () => update([]) };
  }, [app, renderDetached, latestDefaults]);
}
