import { type Collection, toCollection } from '../models/collection.js';
import type { TreeChildren, TreeNode, TreePath } from './tree-node.js';

type Step = TreePath[number];

const indexesById = new WeakMap<readonly TreeNode[], Map<string, number>>();

/** The children of one node, by index and by the step of a path. */
export class Siblings<Node extends TreeNode> implements Collection<Node> {
  readonly count: number;
  readonly getItem: (index: number) => Node;
  readonly #array: readonly Node[] | undefined;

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
    let indexes = indexesById.get(array);
    if (indexes === undefined) {
      indexes = new Map();
      for (let index = array.length - 1; index >= 0; index--) {
        const { id } = array[index];
        if (id !== undefined) indexes.set(id, index);
      }
      indexesById.set(array, indexes);
    }
    return indexes.get(step) ?? -1;
  }
}
