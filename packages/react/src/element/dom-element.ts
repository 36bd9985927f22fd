import {
  contains,
  isShown,
  layOut,
  type Point,
  type Rect,
  screenPosition,
  subjectOf,
  type TreeNode,
} from '@tessera/engine';
import { runtimeOf } from '../app/runtime.js';
import { propsOf } from './handlers.js';
import { reveal, scrollTo } from './scrolling.js';

/** Offsets to scroll to or by. One that is left out stays as it is. */
export interface ScrollOffsets {
  readonly top?: number;
  readonly left?: number;
}

/** What the `ref` of a `Box` or `Text` holds. It stays safe to use after the element has gone. */
export interface DOMElement {
  /** What stylesheets know it as: the name of the widget whose root it is, or else `Box`, `Text` or `Canvas`. */
  readonly type: string;
  /** Its `id` prop. */
  readonly id: string | undefined;
  /** The first row of its content that shows. */
  readonly scrollTop: number;
  /** The first column of its content that shows. */
  readonly scrollLeft: number;
  /** The height of its content, or of its inside if that is greater. */
  readonly scrollHeight: number;
  /** The width of its content, or of its inside if that is greater. */
  readonly scrollWidth: number;
  /** Gives it the focus, if it is `focusable`. */
  focus(): void;
  /** Takes the focus from it, if it has it. */
  blur(): void;
  /** Whether another element is this one or lies inside it. */
  contains(other: DOMElement | null | undefined): boolean;
  /** Scrolls its content. A box with a `scrollTop` prop is only asked to, through `onScroll`. */
  scrollTo(offsets: ScrollOffsets): void;
  /** Scrolls the boxes around it as little as it takes to show it, or a part of it. */
  scrollIntoView(part?: Rect): void;
  /** Paints it again in the next frame, with no render and no layout: for a `paint` or `afterPaint` that reads a ref. */
  repaint(): void;
  /** Where it is painted now, counted from the app's top left cell. Unlike `measureElement`, this follows scrolling. */
  getBoundingRect(): Rect;
}

const NOWHERE: Point = { x: 0, y: 0 };

class Element implements DOMElement {
  readonly #node: TreeNode;

  constructor(node: TreeNode) {
    this.#node = node;
  }

  static nodeOf(element: DOMElement): TreeNode | undefined {
    return #node in element ? element.#node : undefined;
  }

  get type(): string {
    const { widget, type } = subjectOf(this.#node);
    return this.#node.kind === 'root' ? 'root' : (widget ?? type);
  }

  get id(): string | undefined {
    return propsOf(this.#node).id;
  }

  get scrollTop(): number {
    return laidOut(this.#node)?.scroll?.top ?? 0;
  }

  get scrollLeft(): number {
    return laidOut(this.#node)?.scroll?.left ?? 0;
  }

  get scrollHeight(): number {
    const node = laidOut(this.#node);
    return node ? node.height - node.borderTop - node.borderBottom + (node.scroll?.maxTop ?? 0) : 0;
  }

  get scrollWidth(): number {
    const node = laidOut(this.#node);
    return node ? node.width - node.borderLeft - node.borderRight + (node.scroll?.maxLeft ?? 0) : 0;
  }

  focus(): void {
    runtimeOf(this.#node).focus.focus(this.#node);
  }

  blur(): void {
    const { focus } = runtimeOf(this.#node);
    if (focus.current === this.#node) focus.blur();
  }

  contains(other: DOMElement | null | undefined): boolean {
    return contains(this.#node, nodeOf(other));
  }

  scrollTo({ top, left }: ScrollOffsets): void {
    const scroll = laidOut(this.#node)?.scroll;
    if (scroll) scrollTo(this.#node, { x: left ?? scroll.left, y: top ?? scroll.top });
  }

  scrollIntoView(part?: Rect): void {
    if (laidOut(this.#node)) reveal(this.#node, part);
  }

  repaint(): void {
    let node = this.#node;
    while (node.kind === 'span' && node.parent) node = node.parent;
    if (!node.connected) return;
    node.tree.damage.add(node);
    runtimeOf(node).requestFrame();
  }

  getBoundingRect(): Rect {
    return rectOf(laidOut(this.#node));
  }
}

/** Where a node is painted, counted from the app's top left cell. */
export const rectOf = (node: TreeNode | undefined): Rect => ({
  ...(node ? screenPosition(node) : NOWHERE),
  width: node?.width ?? 0,
  height: node?.height ?? 0,
});

/** A node with its geometry up to date, or `undefined` if it is in no layout. */
export function laidOut(node: TreeNode | undefined): TreeNode | undefined {
  if (!node?.connected) return undefined;
  layOut(node.tree);
  return node.yoga !== undefined && isShown(node) ? node : undefined;
}

export function elementOf(node: TreeNode): DOMElement {
  node.handle ??= new Element(node);
  return node.handle as DOMElement;
}

export const nodeOf = (element: DOMElement | null | undefined): TreeNode | undefined =>
  element ? Element.nodeOf(element) : undefined;
