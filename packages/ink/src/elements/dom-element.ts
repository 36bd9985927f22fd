import type { DOMElement as RootElement } from '@tessera/react';

/** A box's place in its parent, and its size. */
export interface ComputedLayout {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
}

/** The part of a Yoga node that reads its layout. An edge is one of Yoga's: 0 to 3, clockwise from the left. */
export interface LayoutNode {
  getComputedLayout(): ComputedLayout;
  getComputedLeft(): number;
  getComputedRight(): number;
  getComputedTop(): number;
  getComputedBottom(): number;
  getComputedWidth(): number;
  getComputedHeight(): number;
  getComputedMargin(edge: number): number;
  getComputedBorder(edge: number): number;
  getComputedPadding(edge: number): number;
  /** 1 if it is hidden, and otherwise 0. */
  getDisplay(): number;
}

/** A string inside a `Text`. */
export interface TextNode {
  readonly nodeName: '#text';
  readonly nodeValue: string;
  readonly parentNode: DOMElement | undefined;
  readonly yogaNode?: undefined;
  readonly style: Readonly<Record<string, unknown>>;
}

/** What the `ref` of a `Box` holds: the root entry point's element, with the fields that Ink's has. */
export interface DOMElement extends RootElement {
  readonly nodeName: 'ink-root' | 'ink-box' | 'ink-text' | 'ink-virtual-text';
  readonly parentNode: DOMElement | undefined;
  readonly childNodes: (DOMElement | TextNode)[];
  /** Its layout, until it is unmounted. A `Text` inside a `Text` has none. */
  readonly yogaNode?: LayoutNode;
  /** Its style props, with Ink's defaults. */
  readonly style: Readonly<Record<string, unknown>>;
  readonly attributes: Readonly<Record<string, boolean | string | number>>;
}
