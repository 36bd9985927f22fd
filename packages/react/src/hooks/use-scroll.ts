import type { TreeNode } from '@tessera/engine';
import { type RefObject, useMemo } from 'react';
import type { DOMElement, ScrollOffsets } from '../element/dom-element.js';
import { sizeOf } from '../element/measure-element.js';
import { laidOut, nodeOf } from '../element/node-element.js';
import { scrollTo } from '../element/scrolling.js';
import { scrollActions } from './scroll-actions.js';
import { useKeymap } from './use-keymap.js';
import { useLayoutValue } from './use-layout-value.js';

/** Where a scrolling box stands, in cells. */
export interface ScrollPosition {
  readonly top: number;
  readonly left: number;
  /** The greatest `top` that the content allows. */
  readonly maxTop: number;
  /** The greatest `left` that the content allows. */
  readonly maxLeft: number;
  /** The width of the viewport. */
  readonly clientWidth: number;
  /** The height of the viewport. */
  readonly clientHeight: number;
}

/** What `useScroll` gives. */
export interface ScrollModel extends ScrollPosition {
  readonly scrollTo: (offsets: ScrollOffsets) => void;
  readonly scrollBy: (offsets: ScrollOffsets) => void;
}

/** The options of `useScroll`. */
export interface UseScrollOptions {
  /** When the scrolling keys work: while the focus is in the box, always, or never. @default 'focus' */
  readonly keys?: 'focus' | 'always' | false;
  /** Also binds `h`, `j`, `k`, `l`, `g` and `G`. @default false */
  readonly letters?: boolean;
}

function read(node: TreeNode | undefined): ScrollPosition {
  const { clientWidth, clientHeight } = sizeOf(node);
  const { top = 0, left = 0, maxTop = 0, maxLeft = 0 } = node?.scroll ?? {};
  return { top, left, maxTop, maxLeft, clientWidth, clientHeight };
}

/**
 * Follows and moves a box with `overflow="scroll"`, and binds the actions `scroll.up`, `.down`, `.left`, `.right`,
 * `.pageUp`, `.pageDown`, `.start` and `.end` to their keys. A key that cannot move the box goes on to the next one.
 */
export function useScroll(ref: RefObject<DOMElement | null>, options: UseScrollOptions = {}): ScrollModel {
  const { keys = 'focus', letters = false } = options;
  const position = useLayoutValue(ref, read);
  const { move, moveBy, ...controls } = useMemo(() => {
    const move = (to: (from: ScrollPosition) => ScrollOffsets): boolean => {
      const node = laidOut(nodeOf(ref.current));
      const from = read(node);
      const { top = from.top, left = from.left } = to(from);
      return node !== undefined && scrollTo(node, { x: left, y: top });
    };
    const moveBy = ({ top = 0, left = 0 }: ScrollOffsets): boolean =>
      move((from) => ({ top: from.top + top, left: from.left + left }));
    return {
      move,
      moveBy,
      scrollTo: (offsets: ScrollOffsets) => void move(() => offsets),
      scrollBy: (offsets: ScrollOffsets) => void moveBy(offsets),
    };
  }, [ref]);

  const actions = scrollActions({
    scrollBy: moveBy,
    scrollToStart: () => move(() => ({ top: 0 })),
    scrollToEnd: () => move(({ maxTop }) => ({ top: maxTop })),
    rows: position.clientHeight,
    letters,
    overflowsY: position.maxTop > 0,
    overflowsX: position.maxLeft > 0,
  });
  useKeymap(actions, { within: keys === 'focus' ? ref : undefined, isActive: keys !== false });
  return { ...position, ...controls };
}
