import { elementOf, isShown, layOut, NodeElement, ownText, type TreeNode } from '../core.js';
import type { ComputedLayout, DOMElement, LayoutNode, TextNode } from './dom-element.js';

/** It looks the real Yoga node up each time, since that is freed while others may still hold this. */
function layoutNodeOf(node: TreeNode): LayoutNode {
  const yoga = (): TreeNode['yoga'] => {
    if (!isShown(node)) return undefined;
    layOut(node.tree);
    return node.yoga;
  };
  const layout = (): ComputedLayout => {
    const found = yoga();
    if (!found) return { left: 0, right: 0, top: 0, bottom: 0, width: 0, height: 0 };
    const { x: left, y: top, width, height } = node;
    return { left, right: found.getComputedRight(), top, bottom: found.getComputedBottom(), width, height };
  };
  return {
    getComputedLayout: layout,
    getComputedLeft: () => layout().left,
    getComputedRight: () => layout().right,
    getComputedTop: () => layout().top,
    getComputedBottom: () => layout().bottom,
    getComputedWidth: () => layout().width,
    getComputedHeight: () => layout().height,
    getComputedMargin: (edge) => yoga()?.getComputedMargin(edge) ?? 0,
    getComputedBorder: (edge) => yoga()?.getComputedBorder(edge) ?? 0,
    getComputedPadding: (edge) => yoga()?.getComputedPadding(edge) ?? 0,
    getDisplay: () => Number(node.hidden),
  };
}

/** A widget's nodes are shown in the same form, so that code which walks the tree can go through them. */
const viewOf = (node: TreeNode): DOMElement => (node.rules ? (elementOf(node) as DOMElement) : new InkElement(node));

export class InkElement extends NodeElement implements DOMElement {
  readonly attributes = {};
  readonly #node: TreeNode;
  #layout: LayoutNode | undefined;

  constructor(node: TreeNode) {
    super(node);
    this.#node = node;
  }

  get nodeName(): DOMElement['nodeName'] {
    const { kind } = this.#node;
    return kind === 'span' ? 'ink-virtual-text' : kind === 'root' || kind === 'text' ? `ink-${kind}` : 'ink-box';
  }

  get parentNode(): DOMElement | undefined {
    return this.#node.parent && viewOf(this.#node.parent);
  }

  get childNodes(): (DOMElement | TextNode)[] {
    const node = this.#node;
    const textNode = (nodeValue: string): TextNode => ({ nodeName: '#text', nodeValue, parentNode: this, style: {} });
    if (ownText(node) !== '') return [textNode(ownText(node))];
    return node.children.map((child) => (child.kind === 'string' ? textNode(child.value) : viewOf(child)));
  }

  get yogaNode(): LayoutNode | undefined {
    if (!this.#node.connected || this.#node.kind === 'span') return undefined;
    this.#layout ??= layoutNodeOf(this.#node);
    return this.#layout;
  }

  get style(): DOMElement['style'] {
    const { kind, props } = this.#node;
    if (kind === 'root') return {};
    const item = { flexGrow: 0, flexShrink: 1, flexDirection: 'row' };
    if (kind !== 'box') return { ...item, textWrap: props.wrap ?? 'wrap' };
    const { overflow = 'visible', overflowX = overflow, overflowY = overflow, backgroundColor } = props;
    const given = Object.entries(props).filter(([name]) => !/^(children$|ref$|aria-|is[A-Z])/.test(name));
    return { flexWrap: 'nowrap', ...item, ...Object.fromEntries(given), backgroundColor, overflowX, overflowY };
  }
}
