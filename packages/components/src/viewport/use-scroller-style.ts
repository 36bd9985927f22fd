import { type Style, useWindowSize } from '@tessera/react';
import { useShrinkable } from '../sizing/shrinkable.js';
import { isIntegrated, type ScrollbarOptions } from './scrollbar.js';

/**
 * The default style for the root of a widget that scrolls: a column that clips, and shows the focus in its border. It
 * also lets a `Panel`, `Tabs` or `Accordion` around it shrink.
 */
export function useScrollerStyle(isFocused: boolean, { height }: Style): Style {
  useShrinkable({ height });
  return {
    flexDirection: 'column',
    overflow: 'hidden',
    borderColor: isFocused ? 'border.focused' : 'border.unfocused',
  };
}

/** The same for a collection, which without a `height` is no taller than the window. */
export function useCollectionStyle(
  isFocused: boolean,
  style: Style,
  scrollbar: boolean | ScrollbarOptions = true,
): Style {
  const { rows } = useWindowSize();
  return {
    ...useScrollerStyle(isFocused, style),
    maxHeight: style.height === undefined ? rows : undefined,
    ...(isIntegrated(scrollbar) && { overflowX: 'visible' }),
  };
}
