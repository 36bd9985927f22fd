import { type Collection, toCollection } from '../../collections/collection.js';
import type { TreeChildren, TreeNode, TreePath } from './tree-node.js';

type Step = TreePath[number];

/** The children of one node, by index and by the step of a path. */
export class Siblings<Node extends TreeNode> implements Collection<Node> {
  readonly count: number;
  readonly getItem: (index: number) => Node;
  readonly #array: readonly Node[] | undefined;
  #indexes: Map<string, number> | undefined;

  constructor(children: TreeChildren<Node>) {
    this.#array = 'getItem' in children ? undefined : children;
    const { count, getItem } = toCollection('getItem' in children ? children : { items: children }, 'Tree');
    this.count = count;
    this.getItem = getItem;
  }

  /** A node whose id a sibling before it has too goes by its index, so that it can still be reached. */
  stepOf(index: number): Step {
    const id = this.#array?.[index].id;
    return id !== undefined && this.indexOf(id) === index ? id : index;
  }

  /** The index of the node that a step names, or -1. */
  indexOf(step: Step): number {
    if (typeof step === 'number') return Number.isInteger(step) && step >= 0 && step < this.count ? step : -1;
    const array = this.#array;
    if (array === undefined) return -1;
    let indexes = this.#indexes;
    if (indexes === undefined) {
      indexes = new Map();
      for (let index = array.length - 1; index >= 0; index--) {
        const { id } = array[index];
        if (id !== undefined) indexes.set(id, index);
      }
      this.#indexes = indexes;
    }
    return indexes.get(step) ?? -1;
  }
}

const known = new WeakMap<TreeChildren<TreeNode>, Siblings<TreeNode>>();

/** The same children give the same object, so an array is indexed only once. */
export function siblingsOf<Node extends TreeNode>(children: TreeChildren<Node>): Siblings<Node> {
  let siblings = known.get(children);
  if (siblings?.count !== ('getItem' in children ? children.count : children.length)) {
    siblings = new Siblings(children);
    known.set(children, siblings);
  }
  return siblings as Siblings<Node>;
}
