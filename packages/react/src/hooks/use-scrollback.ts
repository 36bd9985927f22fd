import { type RefObject, useLayoutEffect, useState } from 'react';
import { useRuntime } from '../app/runtime.js';
import type { DOMElement } from '../element/dom-element.js';
import { nodeOf } from '../element/node-element.js';
import { ScrollbackBox, type UseScrollbackOptions } from '../services/scrollback/scrollback-box.js';
import { useLatest } from './use-latest.js';

/**
 * Writes the finished blocks of a box into the scrollback, each once and as it is laid out, and keeps the others from
 * scrolling into it. Inside another such box, it only says where a long block of that one can be divided. Without
 * options it does nothing.
 */
export function useScrollback(ref: RefObject<DOMElement | null>, options: UseScrollbackOptions | undefined): void {
  const { display } = useRuntime();
  const latest = useLatest(options ?? NO_BLOCKS);
  const [box] = useState(() => new ScrollbackBox(latest));
  const isUsed = options !== undefined;
  useLayoutEffect(() => {
    const node = isUsed ? nodeOf(ref.current) : undefined;
    return node && display.scrollback.add(node, box);
  }, [display, ref, box, isUsed]);
}

const NO_BLOCKS: UseScrollbackOptions = { count: 0, finished: 0, elementAt: () => undefined };

/** Keeps an element, and all below it, out of the scrollback while its look is still on its way, as colours may be. */
export function useScrollbackDelay(ref: RefObject<DOMElement | null>, isWaiting: boolean): void {
  const { waiting } = useRuntime().display.scrollback;
  useLayoutEffect(() => {
    const node = isWaiting ? nodeOf(ref.current) : undefined;
    if (!node) return undefined;
    waiting.add(node);
    return () => void waiting.delete(node);
  }, [waiting, ref, isWaiting]);
}
