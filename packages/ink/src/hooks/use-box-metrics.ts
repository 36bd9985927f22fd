import { measureElement, type UseBoxMetricsResult, useBoxMetrics as useRootBoxMetrics } from '@tessera/react';
import { type RefObject, useCallback, useEffect, useState } from 'react';
import type { DOMElement } from '../elements/dom-element.js';
import { useUnlessOnTerminal } from './use-either.js';

type ElementRef = RefObject<DOMElement | null>;

function read(element: DOMElement | null): UseBoxMetricsResult {
  const { left = 0, top = 0 } = element?.yogaNode?.getComputedLayout() ?? {};
  const { width = 0, height = 0, clientWidth = 0, clientHeight = 0 } = element ? measureElement(element) : {};
  return { width, height, left, top, clientWidth, clientHeight, hasMeasured: Boolean(element) };
}

/** A change shows a frame later, as it does under Ink. */
function useLateMetrics(
  { strings }: { strings: { layoutListeners: Set<() => void> } },
  ref: ElementRef,
): UseBoxMetricsResult {
  const [metrics, setMetrics] = useState(() => read(null));
  const update = useCallback(() => {
    const next = read(ref.current);
    const names = Object.keys(next) as (keyof UseBoxMetricsResult)[];
    setMetrics((old) => (names.some((name) => old[name] !== next[name]) ? next : old));
  }, [ref]);
  useEffect(update);
  useEffect(() => {
    // Refs are only set later in the commit.
    const listener = (): void => queueMicrotask(update);
    strings.layoutListeners.add(listener);
    return () => void strings.layoutListeners.delete(listener);
  }, [strings, update]);
  return metrics;
}

/** Follows the size of a box, and its place in its parent. */
export function useBoxMetrics(ref: RefObject<DOMElement | null>): UseBoxMetricsResult {
  return useUnlessOnTerminal<[ElementRef], UseBoxMetricsResult>(useLateMetrics, useRootBoxMetrics, ref);
}
