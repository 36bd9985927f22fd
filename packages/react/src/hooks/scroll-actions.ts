import type { ScrollOffsets } from '../element/dom-element.js';
import type { KeyAction } from './use-keymap.js';

/** The options of `scrollActions`. A function returns `false` if the view cannot move that way. */
export interface ScrollActionsOptions {
  readonly scrollBy: (offsets: ScrollOffsets) => unknown;
  readonly scrollToStart: () => unknown;
  readonly scrollToEnd: () => unknown;
  /** The rows in view. A page is one fewer. */
  readonly rows: number;
  /** Also binds `h`, `j`, `k`, `l`, `g` and `G`. @default true */
  readonly letters?: boolean;
  /** Whether there are more rows than are in view. If not, it takes no letters, and is not in help bars. @default true */
  readonly overflowsY?: boolean;
  /** Whether there are more columns than are in view. If not, it takes no sideways keys. @default false */
  readonly overflowsX?: boolean;
}

/** The actions of anything that scrolls. */
export type ScrollAction = `scroll.${'up' | 'down' | 'left' | 'right' | 'pageUp' | 'pageDown' | 'start' | 'end'}`;

const SIDEWAYS_STEP = 4;

/** The `scroll.*` actions with their keys, for `useKeymap`. A key that cannot move the view goes on. */
export function scrollActions(options: ScrollActionsOptions): Record<ScrollAction, KeyAction> {
  const { scrollBy, scrollToStart, scrollToEnd, rows, letters = true, overflowsY = true, overflowsX = false } = options;
  const page = Math.max(1, rows - 1);
  const label = overflowsY ? 'scroll' : undefined;
  const keys = (key: string, letter: string, overflows = overflowsY): string[] =>
    letters && overflows ? [key, letter] : [key];
  return {
    'scroll.up': { keys: keys('up', 'k'), label, description: 'scroll up', run: () => scrollBy({ top: -1 }) },
    'scroll.down': { keys: keys('down', 'j'), label, description: 'scroll down', run: () => scrollBy({ top: 1 }) },
    'scroll.left': {
      keys: keys('left', 'h', true),
      enabled: overflowsX,
      description: 'scroll left',
      run: () => scrollBy({ left: -SIDEWAYS_STEP }),
    },
    'scroll.right': {
      keys: keys('right', 'l', true),
      enabled: overflowsX,
      description: 'scroll right',
      run: () => scrollBy({ left: SIDEWAYS_STEP }),
    },
    'scroll.pageUp': { keys: 'pageup', description: 'page up', run: () => scrollBy({ top: -page }) },
    'scroll.pageDown': { keys: 'pagedown', description: 'page down', run: () => scrollBy({ top: page }) },
    'scroll.start': { keys: keys('home', 'g'), description: 'go to the start', run: scrollToStart },
    'scroll.end': { keys: keys('end', 'G'), description: 'go to the end', run: scrollToEnd },
  };
}
