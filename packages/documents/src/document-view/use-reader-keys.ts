import { type DOMElement, type KeyAction, type Keys, type ScrollModel, useKeymap } from '@tessera/react';
import type { RefObject } from 'react';
import { END } from './block-window.js';
import type { BlockView } from './use-block-window.js';

const SIDEWAYS_STEP = 4;

/** Binds the `scroll.*` actions, with a pager's keys too. A key that cannot move the view goes on. */
export function useReaderKeys(
  view: BlockView,
  isAtEnd: boolean,
  { left, maxLeft, scrollBy }: ScrollModel,
  within: RefObject<DOMElement | null>,
): void {
  const isAtStart = view.window.rowsBetween(view.first, view.top.index) + view.top.offset === 0 && view.first === 0;
  const page = Math.max(1, view.height - 1);
  const unless = (isStuck: boolean, keys: Keys, move: () => void): KeyAction => ({
    keys,
    run: () => !isStuck && move(),
  });
  useKeymap(
    {
      'scroll.up': { ...unless(isAtStart, ['up', 'k'], () => view.scrollBy(-1)), label: 'scroll' },
      'scroll.down': { ...unless(isAtEnd, ['down', 'j'], () => view.scrollBy(1)), label: 'scroll' },
      'scroll.pageUp': unless(isAtStart, ['pageup', 'b'], () => view.scrollBy(-page)),
      'scroll.pageDown': unless(isAtEnd, ['pagedown', 'space'], () => view.scrollBy(page)),
      'scroll.start': unless(isAtStart, ['home', 'g'], () => view.scrollTo({ index: 0 })),
      'scroll.end': unless(isAtEnd, ['end', 'shift+g'], () => view.scrollTo(END)),
      'scroll.left': unless(left === 0, ['left', 'h'], () => scrollBy({ left: -SIDEWAYS_STEP })),
      'scroll.right': unless(left >= maxLeft, ['right', 'l'], () => scrollBy({ left: SIDEWAYS_STEP })),
    },
    { within },
  );
}
