import { isInView, isShown, type Rect, type TreeNode } from '@tessera/engine';
import { type RefObject, use } from 'react';
import type { DOMElement } from '../element/dom-element.js';
import { type ElementMetrics, sizeOf } from '../element/measure-element.js';
import { laidOut, rectOf } from '../element/node-element.js';
import { StaticContext } from './static-context.js';
import { useLayoutValue } from './use-layout-value.js';

/** The size of an element, and its place in its parent before any scrolling. */
export interface BoxMetrics extends Readonly<Omit<ElementMetrics, 'x' | 'y'>> {
  readonly left: number;
  readonly top: number;
}

/** What `useBoxMetrics` gives. */
export interface UseBoxMetricsResult extends BoxMetrics {
  /** False, with all else zero, until the element has been laid out. */
  readonly hasMeasured: boolean;
}

const read = (node: TreeNode | undefined): UseBoxMetricsResult => ({
  ...sizeOf(node),
  left: node?.x ?? 0,
  top: node?.y ?? 0,
  hasMeasured: node !== undefined,
});

/** Follows the layout of an element. A change renders the component again before the frame is drawn. */
export function useBoxMetrics(ref: RefObject<DOMElement | null>): UseBoxMetricsResult {
  return useLayoutValue(ref, read);
}

/** Follows where an element is painted, counted from the app's top left cell, also as the boxes around it scroll. */
export function useBoundingRect(ref: RefObject<DOMElement | null>): Rect {
  return useLayoutValue(ref, rectOf);
}

const readView = (node: TreeNode | undefined) => ({ isInView: node !== undefined && isInView(node) });

/** A text within a text has no place of its own, so the outermost stands for it. */
function placeOf(node: TreeNode | undefined): TreeNode | undefined {
  let outer = node;
  while (outer?.parent?.kind === 'text') outer = outer.parent;
  const place = laidOut(outer);
  return place && node && isShown(node) ? place : undefined;
}

/** Whether any of an element is in view: not hidden, and not scrolled or clipped away by a box around it. In `Static`, always. */
export function useIsInView(ref: RefObject<DOMElement | null>): boolean {
  return useLayoutValue(ref, readView, placeOf).isInView || use(StaticContext);
}
