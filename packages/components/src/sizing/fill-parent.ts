import type { ItemStyle } from '@tessera/react';

/**
 * The default size of a widget that uses what room there is. It cannot know its parent's direction, so once it is
 * given one dimension it does not grow, which might override that.
 */
export function fillParent({ width, height, flexGrow }: ItemStyle): ItemStyle {
  if (width !== undefined || flexGrow !== undefined) return {};
  return height === undefined ? { flexGrow: 1 } : { width: '100%' };
}
