import { FocusScope, mergeStyles, type Style } from '@tessera/react';
import type { ReactNode } from 'react';
import { useWidget, type WidgetProps } from '../widget/use-widget.js';
import { DialogFrame } from './dialog-frame.js';
import { Floating, type FloatingProps } from './floating.js';
import { ACTIVE_FRAME, PASSIVE_FRAME } from './frame-style.js';

/** The props of `Popover`. Those of a `Box` go to its frame. */
export interface PopoverProps extends WidgetProps, FloatingProps {
  /** Whether it shows. Its children are only mounted while it does. @default true */
  readonly open?: boolean;
}

function Frame({ children, ...props }: WidgetProps & Pick<PopoverProps, 'children'>): ReactNode {
  const widget = useWidget('Popover', props, {
    'aria-role': 'dialog',
    defaultStyle: { overflowX: 'hidden', overflowY: 'scroll' },
  });
  const frame = widget.isFocused ? ACTIVE_FRAME : PASSIVE_FRAME;
  const root = { ...widget.root, defaultStyle: mergeStyles<Style>(frame, widget.root.defaultStyle) };
  return (
    <DialogFrame widget={{ ...widget, root }} actions="popover">
      {children}
    </DialogFrame>
  );
}

/** A framed box that floats beside an element or a cell. */
export function Popover({ open = true, ...props }: PopoverProps): ReactNode {
  const { anchor, placement, offset, flip, clamp, matchWidth, scope, modal, onClose, ...frame } = props;
  if (!open) return null;
  return (
    <Floating {...{ anchor, placement, offset, flip, clamp, matchWidth, scope, modal, onClose }}>
      <FocusScope trap={false} autoFocus={false} restoreFocus={!modal}>
        <Frame {...frame} />
      </FocusScope>
    </Floating>
  );
}
