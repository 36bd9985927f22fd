import type { ScrollOffsets } from '@tessera/react';
import { clamp } from '@tessera/support';
import { useLayoutEffect, useRef } from 'react';
import { useVirtualRows, type VirtualRows } from '../viewport/use-virtual-rows.js';
import type { RingBuffer } from './ring-buffer.js';

interface Options {
  /** The number of a line to bring into view whenever this changes, or -1. */
  readonly reveal: number;
  readonly isFollowing: boolean;
  /** The user has scrolled, to the end or away from it. */
  readonly onScroll: (isAtEnd: boolean) => void;
}

/**
 * The rows in view of a ring. The scroll model is given the lines' numbers, which do not change as old lines go, so
 * the view stays on the same lines. What it returns counts from the oldest line that is left.
 */
export function useLogRows({ start, end, length }: RingBuffer<unknown>, options: Options): VirtualRows {
  const { reveal, isFollowing, onScroll } = options;
  const rows = useVirtualRows({ count: end, index: reveal });
  const maxTop = clamp(length - rows.clientHeight, 0, length - 1);
  const clampTop = (wanted: number): number => clamp(wanted, 0, maxTop);
  const top = isFollowing ? maxTop : clampTop(rows.top - start);
  // Several turns of the wheel can come before the next render.
  const latestTop = useRef(top);
  // Following may start again with no new line to reveal, and when it ends the view has to stay where it is.
  useLayoutEffect(() => {
    latestTop.current = top;
    if (isFollowing && rows.top !== rows.maxTop) rows.scrollTo({ top: rows.maxTop });
  });
  const scrollTo = ({ top: wanted = top }: ScrollOffsets): void => {
    latestTop.current = clampTop(wanted);
    rows.scrollTo({ top: start + clampTop(wanted) });
    onScroll(clampTop(wanted) === maxTop);
  };
  return {
    ...rows,
    count: length,
    top,
    end: Math.min(length, top + rows.clientHeight),
    maxTop,
    naturalHeight: Math.min(length, rows.naturalHeight),
    scrollTo,
    reveal: reveal < 0 ? () => rows.scrollTo({ top: start }) : rows.reveal,
    scrollBy: ({ top: by = 0 }) => scrollTo({ top: latestTop.current + by }),
  };
}
