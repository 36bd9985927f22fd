import { type Style, useWindowSize } from '@tessera/react';
import { useGiveWay } from './give-way.js';

/**
 * The default style for the root of a widget whose rows scroll: as tall as they are, but no taller than its room or
 * the window. It also lets a `Panel`, `Tabs` or `Accordion` around it shrink.
 */
export function useScrollerStyle(isFocused: boolean, { height }: Style): Style {
  const { rows } = useWindowSize();
  useGiveWay({ height });
  return {
    flexDirection: 'column',
    overflow: 'hidden',
    maxHeight: height === undefined ? rows : undefined,
    borderColor: isFocused ? 'border.focused' : 'border.unfocused',
  };
}
