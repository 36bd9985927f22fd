import { Box, type DOMElement, type Key } from '@tessera/react';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { Widget } from '../widget/use-widget.js';
import { useOverflow } from './use-overflow.js';

interface DialogFrameProps {
  readonly widget: Widget<never>;
  /** The first word of the actions' names. */
  readonly actions: string;
  readonly children?: ReactNode;
}

function isOutside(element: DOMElement, frame: DOMElement): boolean {
  const [inner, outer] = [element.getBoundingRect(), frame.getBoundingRect()];
  return inner.y >= outer.y + outer.height - 1 || inner.y + inner.height <= outer.y + 1;
}

/** The frame of a modal or popover. One that is too tall opens at its start, wherever in it the focus goes. */
export function DialogFrame({ widget: { root, ref, isFocused }, actions, children }: DialogFrameProps): ReactNode {
  const { maxTop, afterPaint } = useOverflow(ref, { actions, arrows: isFocused, afterPaint: root.afterPaint });
  const focus = useRef<{ target?: DOMElement; topBefore?: number }>({}).current;
  // The first focus has scrolled its element into view by now, but no frame has shown that.
  useLayoutEffect(() => {
    if (focus.topBefore !== undefined) ref.current?.scrollTo({ top: focus.topBefore });
    focus.topBefore = undefined;
  }, [isFocused, focus, ref]);

  /** A key for something out of view brings it into view. One that would answer does no more than that. */
  const revealFocus = (key: Key): void => {
    const { target } = focus;
    if (maxTop === 0 || !target || !ref.current?.contains(target) || !isOutside(target, ref.current)) return;
    const answers = key.return || (key.text === ' ' && target.type === 'Button');
    if (answers || key.text !== '' || key.backspace) target.scrollIntoView();
    if (answers) key.stopPropagation();
  };
  return (
    <Box
      {...root}
      afterPaint={afterPaint}
      onFocus={(event) => {
        if (!focus.target) focus.topBefore = event.currentTarget.scrollTop;
        focus.target = event.target;
        root.onFocus?.(event);
      }}
      onKeyDownCapture={(key) => {
        root.onKeyDownCapture?.(key);
        revealFocus(key);
      }}
    >
      {children}
    </Box>
  );
}
