import {
  type AppProps,
  Box,
  type BoxProps,
  type DOMElement,
  FocusScope,
  type MouseEvent,
  Portal,
  useApp,
  useKeymap,
} from '@tessera/react';
import { createContext, type ReactNode, type RefObject, use, useLayoutEffect, useRef, useState } from 'react';
import { ShrinkContext } from '../sizing/shrinkable.js';
import { FocusMarkedContext } from '../widget/focus-mark.js';

const LAYERS = { modal: 1000, popover: 2000, toast: 3000 };

/**
 * Modals lie below popovers, and popovers below toasts. Within a layer the latest is on top, and an overlay is never
 * below the one that it is in.
 */
export type OverlayLayer = keyof typeof LAYERS;

/** The props of `Overlay`. The rest go to the box that covers the scope, and so place the children in it. */
export interface OverlayProps
  extends Pick<
    BoxProps,
    'justifyContent' | 'alignItems' | 'flexDirection' | 'gap' | 'padding' | 'paddingX' | 'paddingY' | 'children'
  > {
  readonly layer: OverlayLayer;
  /**
   * `'root'` covers the app, and `'local'` only the box around the overlay. A local one that lets the mouse through has
   * no height, so its children hang from the top of that box. @default 'root'
   */
  readonly scope?: 'root' | 'local';
  /** Called for Escape (`overlay.close`) while this is the latest overlay that has one, and for a click outside the children. */
  readonly onClose?: () => void;
  /** Takes the focus and the keys until it goes, and keeps the mouse from what is behind. @default false */
  readonly modal?: boolean;
  /** The props of the box behind the children, such as a translucent background. @default none */
  readonly backdrop?: BoxProps;
  /** The element that it belongs to. While the focus is there, Escape closes it before the app hears of the key. */
  readonly owner?: RefObject<DOMElement | null>;
}

interface Entry {
  readonly parent: Entry | undefined;
  readonly zIndex: number;
}

const EntryContext = createContext<Entry | undefined>(undefined);
/** For each app, the overlays that can be closed, the latest last. */
const stacks = new WeakMap<AppProps, Entry[]>();

const isInside = (entry: Entry | undefined, outer: Entry): boolean =>
  entry !== undefined && (entry === outer || isInside(entry.parent, outer));

interface CloseKeyProps extends Pick<OverlayProps, 'owner'> {
  readonly entry: Entry;
  readonly inside: RefObject<DOMElement | null>;
  readonly onClose: () => void;
}

function CloseKey({ entry, inside, owner, onClose }: CloseKeyProps): ReactNode {
  const app = useApp();
  useLayoutEffect(() => {
    const stack = stacks.get(app) ?? [];
    stacks.set(app, stack);
    // Effects run from the inside out, but an inner overlay belongs above an outer one.
    const inner = stack.findIndex((other) => isInside(other, entry));
    stack.splice(inner < 0 ? stack.length : inner, 0, entry);
    return () => void stack.splice(stack.indexOf(entry), 1);
  }, [app, entry]);
  const actions = {
    'overlay.close': { keys: 'escape', label: 'close', run: () => stacks.get(app)?.at(-1) === entry && void onClose() },
  };
  useKeymap(actions);
  // Bindings around the focus come before the app's own, which may well use Escape to go back or to quit.
  useKeymap(actions, { within: inside });
  useKeymap(actions, { within: owner, isActive: owner !== undefined });
  return null;
}

const COVER = { position: 'absolute', top: 0, right: 0, bottom: 0, left: 0 } as const;

/** Shows its children above the app, in the one stack that all modals, popovers and toasts share. Mount it to open it. */
export function Overlay({
  layer,
  scope = 'root',
  onClose,
  modal = false,
  backdrop,
  owner,
  children,
  ...layout
}: OverlayProps): ReactNode {
  const parent = use(EntryContext);
  const [entry] = useState<Entry>({ parent, zIndex: Math.max(LAYERS[layer], (parent?.zIndex ?? 0) + 1) });
  const ref = useRef<DOMElement>(null);
  const catchesMouse = Boolean(modal || onClose || backdrop);
  // Closing at the press would leave the release, and so a click, to what is behind.
  const close = (): void => onClose?.();
  const wasClicked = useRef(false);
  // The second click of the double click that has opened a modal is not meant for it.
  const onClick = ({ clickCount }: MouseEvent): void => {
    wasClicked.current ||= clickCount <= 1;
    if (wasClicked.current || layer !== 'modal') close();
  };
  const content = (
    <EntryContext value={entry}>
      {catchesMouse && <Box {...COVER} aria-hidden onClick={onClick} onContextMenu={close} {...backdrop} />}
      {onClose && <CloseKey entry={entry} inside={ref} owner={owner} onClose={onClose} />}
      <FocusMarkedContext value={false}>
        <ShrinkContext value={undefined}>{children}</ShrinkContext>
      </FocusMarkedContext>
    </EntryContext>
  );
  const held = modal ? <FocusScope>{content}</FocusScope> : content;
  if (scope === 'root')
    return (
      <Box ref={ref} position="absolute" isolatesMouse>
        <Portal zIndex={entry.zIndex} {...layout}>
          {held}
        </Portal>
      </Box>
    );
  const height = catchesMouse ? undefined : 0;
  return (
    <Box ref={ref} {...COVER} isolatesMouse height={height} zIndex={entry.zIndex} alignItems="flex-start" {...layout}>
      {held}
    </Box>
  );
}
