import { type RefObject, useLayoutEffect, useSyncExternalStore } from 'react';
import { useRuntime } from '../app/runtime.js';
import type { DOMElement } from '../element/dom-element.js';
import { nodeOf } from '../element/node-element.js';
import { useLatest } from './use-latest.js';

/** What `useVirtualSelection` gives. */
export interface VirtualSelection {
  /** True from a press in the box until its selection ends. The box must keep its rows mounted and in place meanwhile. */
  readonly isHeld: boolean;
  /** Whether the button is still down, so that the selection may take in more rows. */
  readonly isDragging: boolean;
  /** The first and the last row of the box's content that the selection covers, unless it lies within one item. */
  readonly selectedRows: () => readonly [first: number, last: number] | undefined;
  /** Ends the selection, for when the rows can no longer be kept. */
  readonly clear: () => void;
}

/**
 * Lets the user select text in a box that only renders the rows in view. `scrollBy` is called while a drag is past the
 * box's edge; leave it out while all the rows fit.
 */
export function useVirtualSelection(
  ref: RefObject<DOMElement | null>,
  scrollBy?: (rows: number) => void,
): VirtualSelection {
  const { selection } = useRuntime();
  const box = useLatest({ scrollBy });
  useLayoutEffect(() => {
    const node = nodeOf(ref.current);
    if (!node) return undefined;
    selection.virtualBoxes.set(node, box);
    return () => void selection.virtualBoxes.delete(node);
  }, [selection, ref, box]);
  const press = useSyncExternalStore(selection.press.subscribe, () => {
    const latest = selection.press.get();
    return latest?.boxes.some((node) => node === nodeOf(ref.current)) ? latest : undefined;
  });
  const selectedRows: VirtualSelection['selectedRows'] = () => {
    const { shown } = selection;
    const node = nodeOf(ref.current);
    // The items may be in one box of their own.
    const isOverItems = shown && (shown.scope === node || (node?.flow.length === 1 && shown.scope === node.flow[0]));
    return isOverItems ? [shown.start.y, shown.end.y] : undefined;
  };
  return {
    isHeld: press !== undefined,
    isDragging: press?.isDown ?? false,
    selectedRows,
    clear: () => selection.clear(),
  };
}
