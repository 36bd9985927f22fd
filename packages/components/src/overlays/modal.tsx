import { type BoxStyle, useTextWidth, useWindowSize } from '@tessera/react';
import type { ReactNode } from 'react';
import { useWidget, type WidgetProps } from '../widget/use-widget.js';
import { DialogFrame } from './dialog-frame.js';
import { ACTIVE_FRAME } from './frame-style.js';
import { Overlay } from './overlay.js';

/** The props of `Modal`. Those of a `Box` go to its frame. */
export interface ModalProps extends WidgetProps {
  /** Whether it shows. Its children are only mounted while it does. @default true */
  readonly open?: boolean;
  /** Called for Escape and for a click outside. Without it, neither closes the modal. */
  readonly onClose?: () => void;
  /** Text in the top border. @default none */
  readonly title?: string;
  /** `'root'` covers the app, and `'local'` only the box around the modal. @default 'root' */
  readonly scope?: 'root' | 'local';
  /** `'top'` keeps the first rows still while the content changes its height, as suits a search. @default 'center' */
  readonly placement?: 'center' | 'top';
  /** The style of the box that dims what is behind. `{ opacity: 0 }` dims nothing. @default `bg.base` at 0.6 */
  readonly backdrop?: BoxStyle;
  readonly children?: ReactNode;
}

const DIMMING: BoxStyle = { backgroundColor: 'bg.base', opacity: 0.6 };
const MIN_WIDTH = 30;
/** A corner, a stroke and a space on each side. */
const TITLE_PADDING = 6;

function Frame({ title, scope, placement, children, ...props }: Omit<ModalProps, 'open' | 'onClose'>): ReactNode {
  const { columns, rows } = useWindowSize();
  const isLocal = scope === 'local';
  const marginTop = placement === 'top' ? 1 : 0;
  const widthOf = useTextWidth();
  const leastWidth = Math.max(MIN_WIDTH, widthOf(title ?? '') + TITLE_PADDING);
  const widget = useWidget('Modal', props, {
    'aria-role': 'dialog',
    borderTitle: title,
    defaultStyle: {
      ...ACTIVE_FRAME,
      minWidth: isLocal || props.width !== undefined ? undefined : Math.min(leastWidth, columns),
      marginTop,
      maxWidth: '100%',
      // Inline, the portal is as tall as its content, so a percentage would have nothing to refer to.
      maxHeight: isLocal ? '100%' : Math.max(1, rows - marginTop),
      overflowX: 'hidden',
      overflowY: 'scroll',
    },
  });
  return (
    <DialogFrame widget={widget} actions="modal">
      {children}
    </DialogFrame>
  );
}

/** A framed box over the dimmed app, which holds the focus and the keys until it closes. */
export function Modal({ open = true, onClose, placement = 'center', backdrop, ...props }: ModalProps): ReactNode {
  if (!open) return null;
  return (
    <Overlay
      layer="modal"
      modal
      scope={props.scope}
      onClose={onClose}
      backdrop={{ widget: 'Backdrop', defaultStyle: DIMMING, ...backdrop }}
      flexDirection="column"
      alignItems="center"
      justifyContent={placement === 'top' ? 'flex-start' : 'center'}
    >
      <Frame {...props} placement={placement} />
    </Overlay>
  );
}
