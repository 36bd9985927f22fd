import { Box, type DOMElement, Text, useBoxMetrics } from '@tessera/react';
import { clamp } from '@tessera/support';
import { Fragment, type ReactNode, useRef, useState, useSyncExternalStore } from 'react';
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

/** Counts the toasts that do not fit, in the row beyond the last that does, or on that one's border if there is none. */
function MoreMark({ count, isTop, rows }: { count: number; isTop: boolean; rows: number }): ReactNode {
  const ref = useRef<DOMElement>(null);
  const { top } = useBoxMetrics(ref);
  const row = clamp(isTop ? top : top - 1, 0, rows - 1);
  return (
    <Box ref={ref} height={0} flexShrink={0} alignItems="flex-start" zIndex={1}>
      <Text aria-hidden top={row - top} height={1} wrap="truncate" color="text.muted" inverse>
        {` +${count} earlier `}
      </Text>
    </Box>
  );
}

interface StackProps {
  readonly placement: ToastPlacement;
  readonly entries: readonly ToastEntry[];
  readonly dismiss: (id: number) => void;
}

/** The latest toast is at the edge, so it is the oldest that leave the window. */
function ToastStack({ placement, entries, dismiss }: StackProps): ReactNode {
  const isTop = placement.startsWith('top');
  const ruler = useRef<DOMElement>(null);
  const { height: rows, hasMeasured } = useBoxMetrics(ruler);
  const [hidden, setHidden] = useState(0);
  const roomFor = (index: number): { top: number; bottom: number } | undefined => {
    if (!hasMeasured || index === entries.length - 1) return undefined;
    // Any but the oldest that reaches the far edge has others beyond it, whose mark needs a row.
    const spare = index === 0 ? 0 : 1;
    return isTop ? { top: -Infinity, bottom: rows - spare } : { top: spare, bottom: Infinity };
  };
  return (
    <Overlay
      layer="toast"
      flexDirection={isTop ? 'column-reverse' : 'column'}
      justifyContent="flex-end"
      alignItems={alignmentOf(placement)}
    >
      <Box ref={ruler} position="absolute" top={0} bottom={0} width={0} />
      {entries.map(({ id, message, options }, index) => (
        <Fragment key={id}>
          {index > 0 && index === hidden && <MoreMark count={hidden} isTop={isTop} rows={rows} />}
          <Toast
            {...options}
            message={message}
            room={roomFor(index)}
            onFitChange={(fits) => setHidden((count) => count + (fits ? -1 : 1))}
            onDismiss={() => dismiss(id)}
          />
        </Fragment>
      ))}
    </Overlay>
  );
}

/** One stack for each placement in use. */
export function ToastStacks({ store, dismiss }: { store: ToastStore; dismiss: (id: number) => void }): ReactNode {
  const entries = useSyncExternalStore(store.subscribe, () => store.entries);
  return [...new Set(entries.map(({ placement }) => placement))].map((placement) => (
    <ToastStack
      key={placement}
      placement={placement}
      entries={entries.filter((entry) => entry.placement === placement)}
      dismiss={dismiss}
    />
  ));
}
