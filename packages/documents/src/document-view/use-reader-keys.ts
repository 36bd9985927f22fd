import { type DOMElement, type ScrollModel, scrollActions, useKeymap } from '@tessera/react';
import type { RefObject } from 'react';
import { END } from './block-window.js';
import type { BlockView } from './use-block-window.js';

/** Binds the `scroll.*` actions, with a pager's keys too. */
export function useReaderKeys(
  view: BlockView,
  { isAtStart, isAtEnd }: { isAtStart: boolean; isAtEnd: boolean },
  { left, maxLeft, scrollBy }: ScrollModel,
  within: RefObject<DOMElement | null>,
): void {
  const moveDown = (rows: number): unknown => !(rows < 0 ? isAtStart : isAtEnd) && view.scrollBy(rows);
  const moveRight = (by: number): unknown => (by < 0 ? left > 0 : left < maxLeft) && scrollBy({ left: by });
  const actions = scrollActions({
    scrollBy: ({ top, left: by = 0 }) => (top ? moveDown(top) : moveRight(by)),
    scrollToStart: () => !isAtStart && view.scrollTo({ index: 0 }),
    scrollToEnd: () => !isAtEnd && view.scrollTo(END),
    rows: view.height,
    overflowsY: !isAtStart || !isAtEnd,
    overflowsX: maxLeft > 0,
  });
  useKeymap(
    {
      ...actions,
      'scroll.pageUp': { ...actions['scroll.pageUp'], keys: ['pageup', 'b'] },
      'scroll.pageDown': { ...actions['scroll.pageDown'], keys: ['pagedown', 'space'] },
    },
    { within },
  );
}
