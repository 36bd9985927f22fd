import { paintedText, type TreeNode } from '@tessera/engine';
import type { DOMElement } from './dom-element.js';
import { laidOut, nodeOf } from './node-element.js';

/** The place and size of an element, in cells. */
export interface ElementMetrics {
  /** Its column in the app's layout, before any scrolling. */
  x: number;
  /** Its row in the app's layout, before any scrolling. */
  y: number;
  width: number;
  height: number;
  /** Its width inside its border. */
  clientWidth: number;
  /** Its height inside its border. */
  clientHeight: number;
}

export function sizeOf(node: TreeNode | undefined): Omit<ElementMetrics, 'x' | 'y'> {
  if (!node) return { width: 0, height: 0, clientWidth: 0, clientHeight: 0 };
  const { width, height } = node;
  return {
    width,
    height,
    clientWidth: width - node.borderLeft - node.borderRight,
    clientHeight: height - node.borderTop - node.borderBottom,
  };
}

/** Measures an element, from an effect or a handler. One that is hidden or has gone measures zero all round. */
export function measureElement(element: DOMElement): ElementMetrics {
  const node = laidOut(nodeOf(element));
  let [x, y] = [0, 0];
  for (let at = node; at !== undefined; at = at.box) {
    x += at.x;
    y += at.y;
  }
  return { x, y, ...sizeOf(node) };
}

/** The text of each row of an element, also of rows that are scrolled out of view. One that is hidden has none. */
export function readLines(element: DOMElement): string[] {
  const node = laidOut(nodeOf(element));
  return node ? paintedText(node) : [];
}
