import type { BoxProps, ScrollOffsets } from '@tessera/react';
import { useLayoutEffect, useReducer, useRef } from 'react';
import type { VirtualRows } from './use-virtual-rows.js';

/** Where a widget that scrolls by its own means stands, in its own units, and how to move it. */
export interface ScrollState {
  readonly top: number;
  /** @default 0 */
  readonly left?: number;
  /** Changes whenever an offset that was out of reach may have come within it, such as the number of items. */
  readonly extent: unknown;
  /** Whether the end is in view. Without it, `stickToEnd` is left to the widget. @default none */
  readonly isAtEnd?: boolean;
  /** It is given only the offsets that are to change. They may be beyond the end. */
  readonly scrollTo: (offsets: ScrollOffsets) => void;
}

/** The props of a `Box` that say where it is scrolled to. */
export type ScrollProps = Pick<BoxProps, 'scrollTop' | 'scrollLeft' | 'stickToEnd' | 'onScroll'>;

const offsetOf = (value: number | undefined): number | undefined =>
  value === undefined ? undefined : Math.max(0, Math.trunc(value) || 0);

/** Makes `scrollTop`, `scrollLeft`, `stickToEnd` and `onScroll` work as on a `Box`, in a widget that scrolls by its own means. */
export function useScrollProps(props: ScrollProps, { top, left = 0, extent, isAtEnd, scrollTo }: ScrollState): void {
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const last = useRef({ top, left, extent, isAtEnd: true, isPlacing: false, settled: '' });
  useLayoutEffect(() => {
    const before = last.current;
    const wanted = { top: offsetOf(props.scrollTop), left: offsetOf(props.scrollLeft) };
    const state = [wanted.top, wanted.left, top, left, extent].join();
    const now = { top, left, extent, isAtEnd: isAtEnd ?? true, isPlacing: false, settled: before.settled };
    last.current = now;
    const isControlled = wanted.top !== undefined || wanted.left !== undefined;
    // A move that comes with a change of the content or of the room is the widget keeping its place.
    const hasMoved = (top !== before.top || left !== before.left) && extent === before.extent;
    if (before.isPlacing && extent === before.extent) now.settled = state;
    else if (hasMoved && props.onScroll) {
      props.onScroll({ top, left });
      // The answer comes with the next render.
      if (isControlled) return renderAgain();
    }

    const sticks = props.stickToEnd && before.isAtEnd && isAtEnd === false && !hasMoved;
    const to = {
      top: wanted.top === top ? undefined : (wanted.top ?? (sticks ? Number.MAX_SAFE_INTEGER : undefined)),
      left: wanted.left === left ? undefined : wanted.left,
    };
    if ((to.top === undefined && to.left === undefined) || state === now.settled) return;
    Object.assign(now, { isPlacing: true, isAtEnd: sticks || now.isAtEnd });
    scrollTo(to);
    renderAgain();
  });
}

/** The state of a collection, which counts in items, with its sideways scrolling if it has any. */
export function scrollStateOf(rows: VirtualRows, left?: number, scrollSideways?: (left: number) => void): ScrollState {
  return {
    top: rows.top,
    left,
    extent: `${rows.count} ${rows.clientWidth} ${rows.clientHeight}`,
    isAtEnd: rows.top >= rows.maxTop,
    scrollTo(to): void {
      if (to.top !== undefined) rows.scrollTo({ top: to.top });
      if (to.left !== undefined) scrollSideways?.(to.left);
    },
  };
}
