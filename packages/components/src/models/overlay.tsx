import {
  type AppProps,
  Box,
  type BoxProps,
  type BubblingEvent,
  FocusScope,
  Portal,
  useApp,
  useKeymap,
} from '@tessera/react';
import { createContext, type ReactNode, use, useLayoutEffect, useState } from 'react';

const LAYERS = { modal: 1000, popover: 2000, toast: 3000 };

/** Modals lie below popovers, and popovers below toasts. Within a layer the latest is on top. */
export type OverlayLayer = keyof typeof LAYERS;

/** The props of `Overlay`. The rest go to the box that covers the scope, and so place the children in it. */
export interface OverlayProps
  extends Pick<
    BoxProps,
    'justifyContent' | 'alignItems' | 'flexDirection' | 'gap' | 'padding' | 'paddingX' | 'paddingY' | 'children'
  > {
  readonly layer: OverlayLayer;
  /** `'root'` covers the app, and `'local'` only the box around the overlay. @default 'root' */
  readonly scope?: 'root' | 'local';
  /** Called for Escape (`overlay.close`) while this is the latest overlay that has one, and for a press outside the children. */
  readonly onClose?: () => void;
  /** Takes the focus and the keys until it goes, and keeps the mouse from what is behind. @default false */
  readonly modal?: boolean;
  /** The props of the box behind the children, such as a translucent background. @default none */
  readonly backdrop?: BoxProps;
}

interface Entry {
  readonly parent: Entry | undefined;
}

const EntryContext = createContext<Entry | undefined>(undefined);
/** For each app, the overlays that can be closed, the latest last. */
const stacks = new WeakMap<AppProps, Entry[]>();

const isInside = (entry: Entry | undefined, outer: Entry): boolean =>
  entry !== undefined && (entry === outer || isInside(entry.parent, outer));

function CloseKey({ entry, onClose }: { entry: Entry; onClose: () => void }): ReactNode {
  const app = useApp();
  useLayoutEffect(() => {
    const stack = stacks.get(app) ?? [];
    stacks.set(app, stack);
    // Effects run from the inside out, but an inner overlay belongs above an outer one.
    const inner = stack.findIndex((other) => isInside(other, entry));
    stack.splice(inner < 0 ? stack.length : inner, 0, entry);
    return () => void stack.splice(stack.indexOf(entry), 1);
  }, [app, entry]);
  useKeymap({
    'overlay.close': { keys: 'escape', label: 'close', run: () => stacks.get(app)?.at(-1) === entry && void onClose() },
  });
  return null;
}

const stop = (event: BubblingEvent): void => event.stopPropagation();
const COVER = { position: 'absolute', top: 0, right: 0, bottom: 0, left: 0 } as const;

/** Shows its children above the app, in the one stack that all modals, popovers and toasts share. Mount it to open it. */
export function Overlay({
  layer,
  scope = 'root',
  onClose,
  modal = false,
  backdrop,
  children,
  ...layout
}: OverlayProps): ReactNode {
  const parent = use(EntryContext);
  const [entry] = useState<Entry>({ parent });
  const pressOutside = (event: BubblingEvent): void => {
    event.stopPropagation();
    onClose?.();
  };
  const content = (
    <EntryContext value={entry}>
      {(modal || onClose || backdrop) && (
        <Box {...COVER} aria-hidden onMouseDown={pressOutside} onClick={stop} onWheel={stop} {...backdrop} />
      )}
      {onClose && <CloseKey entry={entry} onClose={onClose} />}
      {children}
    </EntryContext>
  );
  const held = modal ? <FocusScope>{content}</FocusScope> : content;
  if (scope === 'root')
    return (
      <Portal zIndex={LAYERS[layer]} {...layout}>
        {held}
      </Portal>
    );
  return (
    <Box {...COVER} zIndex={LAYERS[layer]} alignItems="flex-start" {...layout}>
      {held}
    </Box>
  );
}
