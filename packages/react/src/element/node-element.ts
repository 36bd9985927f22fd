import {
  contains,
  isShown,
  layOut,
  type Point,
  type Rect,
  screenPosition,
  spanRect,
  styledElementOf,
  type TreeNode,
} from '@tessera/engine';
import type { DOMElement, ScrollOffsets } from './dom-element.js';
import { ownerOf } from './element-owner.js';
import { propsOf } from './event-path.js';
import { reveal, scrollTo } from './scrolling.js';

const NOWHERE: Point = { x: 0, y: 0 };

/** The `DOMElement` of a node. */
export class NodeElement implements DOMElement {
  readonly #node: TreeNode;

  constructor(node: TreeNode) {
    this.#node = node;
  }

  static nodeOf(element: DOMElement): TreeNode | undefined {
    return #node in element ? element.#node : undefined;
  }

  get type(): string {
    const { widget, type } = styledElementOf(this.#node);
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
    ownerOf(this.#node).focus.focus(this.#node);
  }

  blur(): void {
    const { focus } = ownerOf(this.#node);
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
    const node = outerOf(this.#node);
    if (!node.connected) return;
    node.tree.damage.add(node);
    ownerOf(node).requestFrame();
  }

  getBoundingRect(): Rect {
    const outer = laidOut(outerOf(this.#node));
    if (!outer || outer === this.#node) return rectOf(outer);
    const [{ x, y }, part] = [screenPosition(outer), spanRect(outer, this.#node)];
    return part ? { ...part, x: x + part.x, y: y + part.y } : rectOf(undefined);
  }
}

/** The text that a span is in. Any other node stands for itself. */
const outerOf = (node: TreeNode): TreeNode => (node.kind === 'span' && node.parent ? outerOf(node.parent) : node);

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
  node.handle ??= node.rules?.createHandle(node) ?? new NodeElement(node);
  return node.handle as DOMElement;
}

export const nodeOf = (element: DOMElement | null | undefined): TreeNode | undefined =>
  element ? NodeElement.nodeOf(element) : undefined;
