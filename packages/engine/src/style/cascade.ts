// Decides each node's style: its default style, then what its scope gives it, then its props.
import type { NodeProps, TreeNode } from '../tree/tree.js';
import { mergeStyles } from './merge-styles.js';
import type { ElementState, StyledElement, StyleResolver } from './resolver.js';
import type { Style } from './style.js';

export const STATE_BITS = { hover: 1, active: 2, focus: 4, 'focus-within': 8 };

const isElement = ({ kind }: TreeNode): boolean => kind === 'box' || kind === 'text' || kind === 'span';

class StyledNode implements StyledElement {
  readonly #node: TreeNode;

  constructor(node: TreeNode) {
    this.#node = node;
  }

  get type(): StyledElement['type'] {
    return this.#node.kind !== 'box' ? 'Text' : this.#node.props.paint ? 'Canvas' : 'Box';
  }

  get id(): string | undefined {
    return this.#node.props.id;
  }

  get className(): string | undefined {
    return this.#node.props.className;
  }

  get widget(): string | undefined {
    return this.#node.props.widget;
  }

  get part(): string | undefined {
    return this.#node.props.part;
  }

  get partOf(): string | undefined {
    return this.#node.props.partOf;
  }

  get parent(): StyledElement | undefined {
    let { parent } = this.#node;
    while (parent !== undefined && !isElement(parent)) parent = parent.parent;
    return parent && styledElementOf(parent);
  }

  get components(): readonly unknown[] | undefined {
    return this.#node.tree.componentsOf?.(this.#node);
  }

  is(state: ElementState): boolean {
    if (state !== 'disabled') return (this.#node.states & STATE_BITS[state]) !== 0;
    return Boolean(this.#node.props.disabled || this.parent?.is(state));
  }
}

export function styledElementOf(node: TreeNode): StyledElement {
  node.styledElement ??= new StyledNode(node);
  return node.styledElement;
}

/** The resolver that holds inside a node: its parent's, with what the node's own replaces. */
export function scopeOf({ parent, props: { resolver } }: TreeNode): StyleResolver | undefined {
  const outer = parent?.scope;
  if (resolver === undefined || outer === undefined) return resolver ?? outer;
  const { style, reach } = resolver.style ? resolver : outer;
  return { color: resolver.color ?? outer.color, style, reach };
}

/** Asks a node's scope for its style. */
export const styleFromScope = (node: TreeNode): Style | undefined =>
  isElement(node) ? node.scope?.style?.(styledElementOf(node)) : undefined;

/** A node that has only props, as most do, uses them as they are. */
export function styleOf({ cascaded, cut }: TreeNode, props: NodeProps, withCut = true): Style {
  const style =
    cascaded === undefined && props.defaultStyle === undefined
      ? props
      : mergeStyles<Style>(props.defaultStyle, cascaded, props);
  return cut !== undefined && withCut ? { ...style, marginTop: -cut.top } : style;
}

/** Whether a selector could tell two sets of props apart. */
export const differInIdentity = (a: NodeProps, b: NodeProps): boolean =>
  a.className !== b.className ||
  a.id !== b.id ||
  a.part !== b.part ||
  a.partOf !== b.partOf ||
  a.widget !== b.widget ||
  !a.disabled !== !b.disabled;
