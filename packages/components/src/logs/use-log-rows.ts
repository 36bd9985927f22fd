import type { ScrollOffsets } from '@tessera/react';
import { clamp } from '@tessera/support';
import { useLayoutEffect, useRef } from 'react';
import { useVirtualRows, type VirtualRows } from '../viewport/use-virtual-rows.js';
import type { LogMatches } from './log-matches.js';

interface Options {
  /** The number of the selected line, or -1. It is brought into view whenever `revealKey` changes. */
  readonly reveal: number;
  readonly revealKey: unknown;
  readonly isFollowing: boolean;
  /** The user has scrolled, to the end or away from it. */
  readonly onScroll: (isAtEnd: boolean) => void;
}

/**
 * The rows in view of a ring. The scroll model is given the lines' numbers, which do not change as old lines go, so
 * the view stays on the same lines. What it returns counts from the oldest line that is left.
 */
export function useLogRows(matches: LogMatches, options: Options): VirtualRows {
  const { reveal, revealKey, isFollowing, onScroll } = options;
  const { shown } = matches;
  const { start, end, length } = shown;
  // Another filter numbers the lines anew. The view then goes to its lines, or to the next ones that pass.
  const itemKeys = {
    keyOf: (number: number) => (number < start ? -1 : shown.get(number).sequence),
    indexOf: (sequence: unknown) => Math.min(matches.numberOf(sequence as number), end - 1),
  };
  const rows = useVirtualRows({ count: end, index: reveal, revealKey, itemKeys: isFollowing ? undefined : itemKeys });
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
  // A long log is filtered in slices, so the lines that were in view may only be found some frames later.
  const sequence = length > 0 ? shown.get(start + top).sequence : undefined;
  const held = useRef<{ matches: LogMatches; sequence: number; isLate?: boolean }>(undefined);
  useLayoutEffect(() => {
    const last = isFollowing ? undefined : held.current;
    if (last && last.matches !== matches && !matches.isDone) last.isLate = true;
    else if (last?.isLate) {
      held.current = undefined;
      rows.scrollTo({ top: matches.numberOf(last.sequence) });
    } else if (sequence !== undefined) held.current = { matches, sequence };
  });
  const scrollTo = ({ top: wanted = top }: ScrollOffsets): void => {
    latestTop.current = clampTop(wanted);
    held.current = undefined;
    rows.scrollTo({ top: start + clampTop(wanted) });
    onScroll(clampTop(wanted) === maxTop);
  };
  return {
    ...rows,
    keyOf: (index) => shown.get(start + index).sequence,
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
