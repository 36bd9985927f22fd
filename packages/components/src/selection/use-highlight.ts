import { useLayoutEffect, useRef } from 'react';

/** What every collection takes to tell of its highlighted item. */
export interface HighlightProps<Item> {
  /**
   * Another item is highlighted, or it has another index, or none is (-1), whether the user or the data has caused it.
   * It is also called for the first, so it suits a preview.
   */
  readonly onHighlight?: (item: Item | undefined, index: number) => void;
}

/**
 * Calls `onHighlight` at first, and then whenever the index or the key changes, before the frame that shows it. The key
 * must be the same for a copy of the item, or an app that keeps the item in state would render for ever.
 */
export function useHighlight<Item>(
  onHighlight: HighlightProps<Item>['onHighlight'],
  index: number,
  getItem: (index: number) => Item,
  keyOf: (index: number) => unknown,
): void {
  const told = useRef<{ index: number; key: unknown }>(undefined);
  useLayoutEffect(() => {
    if (!onHighlight) return;
    const key = index < 0 ? undefined : keyOf(index);
    if (told.current?.index === index && Object.is(told.current.key, key)) return;
    told.current = { index, key };
    onHighlight(index < 0 ? undefined : getItem(index), index);
  });
}
