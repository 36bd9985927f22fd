import { type ReactNode, useSyncExternalStore } from 'react';
import { Overlay } from '../overlay.js';
import { Toast, type ToastOptions, type ToastPlacement } from './toast.js';

export interface ToastEntry {
  readonly id: number;
  readonly message: ReactNode;
  readonly placement: ToastPlacement;
  readonly options: Omit<ToastOptions, 'placement'>;
}

/** The toasts of one app, the latest last. */
export class ToastStore {
  entries: readonly ToastEntry[] = [];
  lastId = 0;
  readonly #listeners = new Set<() => void>();

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  set(entries: readonly ToastEntry[]): void {
    this.entries = entries;
    for (const listener of this.#listeners) listener();
  }
}

const alignmentOf = (placement: ToastPlacement): 'flex-start' | 'center' | 'flex-end' =>
  placement.endsWith('start') ? 'flex-start' : placement.endsWith('end') ? 'flex-end' : 'center';

/** One stack for each placement in use. The latest toast is at the edge, so it is the oldest that leave the window. */
export function ToastStacks({ store, dismiss }: { store: ToastStore; dismiss: (id: number) => void }): ReactNode {
  const entries = useSyncExternalStore(store.subscribe, () => store.entries);
  return [...new Set(entries.map(({ placement }) => placement))].map((placement) => (
    <Overlay
      key={placement}
      layer="toast"
      flexDirection={placement.startsWith('top') ? 'column-reverse' : 'column'}
      justifyContent="flex-end"
      alignItems={alignmentOf(placement)}
    >
      {entries
        .filter((entry) => entry.placement === placement)
        .map(({ id, message, options }) => (
          <Toast key={id} {...options} message={message} onDismiss={() => dismiss(id)} />
        ))}
    </Overlay>
  ));
}
