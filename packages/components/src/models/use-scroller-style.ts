import { type Style, useWindowSize } from '@tessera/react';

/** The root of a widget whose rows scroll: as tall as they are, but no taller than its room or the window. */
export function useScrollerStyle(isFocused: boolean, { height }: Style): Style {
  const { rows } = useWindowSize();
  return {
    flexDirection: 'column',
    overflow: 'hidden',
    maxHeight: height === undefined ? rows : undefined,
    borderColor: isFocused ? 'border.focused' : 'border.unfocused',
  };
}
