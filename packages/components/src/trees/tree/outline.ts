import { type Siblings, siblingsOf } from './siblings.js';
import { isBranch, onlyDifference, type TreeChildren, type TreeNode, type TreePath } from './tree-node.js';

/** A node with its place in the tree. */
export interface PlacedNode<Node> {
  readonly node: Node;
  readonly path: TreePath;
}

/** One row of a tree. */
export interface OutlineRow<Node> extends PlacedNode<Node> {
  /** For each node on its path, whether a sibling follows. */
  readonly continues: readonly boolean[];
  readonly isExpanded: boolean;
  /** How many children show below it. */
  readonly childCount: number;
}

/** An open node. Rows are counted from the first child of its parent. */
interface Branch<Node extends TreeNode> {
  readonly index: number;
  readonly children: Siblings<Node>;
  /** Its open children, in order. */
  readonly open: Branch<Node>[];
  row: number;
  /** The rows below it that are its descendants. */
  size: number;
}

const NO_PATHS: readonly TreePath[] = [];

/** The last branch whose index or row is at most `limit`. */
function lastUpTo<Node extends TreeNode>(
  branches: readonly Branch<Node>[],
  field: 'index' | 'row',
  limit: number,
): Branch<Node> | undefined {
  let [low, high] = [0, branches.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (branches[middle][field] <= limit) low = middle + 1;
    else high = middle;
  }
  return branches[low - 1];
}

/**
 * The rows of a tree, without a list of them. It keeps a record for each open branch and none for other nodes, and
 * finds a row by a binary search at each level.
 */
export class Outline<Node extends TreeNode> {
  /** The open nodes that are not hidden in closed ones, and whose children come from `loaded`. */
  readonly lazy: PlacedNode<Node>[];
  readonly #top: TreeChildren<Node>;
  readonly #expanded: readonly TreePath[];
  readonly #loaded: (path: TreePath) => TreeChildren<Node> | undefined;
  readonly #root: Branch<Node>;

  /** If `earlier` only differs in one node being open, all its other branches are kept, and not read again. */
  constructor(
    top: TreeChildren<Node>,
    expanded: readonly TreePath[],
    loaded: (path: TreePath) => TreeChildren<Node> | undefined,
    earlier?: Outline<Node>,
  ) {
    [this.#top, this.#expanded, this.#loaded] = [top, expanded, loaded];
    const isSameTree = earlier !== undefined && earlier.#top === top && earlier.#loaded === loaded;
    const toggled = isSameTree ? onlyDifference(earlier.#expanded, expanded) : undefined;
    if (earlier && toggled?.length) {
      const isInside = (path: TreePath): boolean => path.length >= toggled.length && earlier.isSameNode(toggled, path);
      this.lazy = earlier.lazy.filter(({ path }) => !isInside(path));
      this.#root = this.#reopen(earlier.#root, toggled, expanded.filter(isInside), 0);
    } else {
      this.lazy = [];
      this.#root = this.#open(0, siblingsOf(top), expanded, 0);
    }
  }

  get count(): number {
    return this.#root.size;
  }

  /** `paths` are those that lead through the branch, which is `depth` steps down. */
  #open(index: number, children: Siblings<Node>, paths: readonly TreePath[], depth: number): Branch<Node> {
    const branch: Branch<Node> = { index, children, open: [], row: 0, size: children.count };
    if (paths.length === 0) return branch;

    const opened: number[] = [];
    const deeper = new Map<number, TreePath[]>();
    for (const path of paths) {
      const at = path.length > depth ? children.indexOf(path[depth]) : -1;
      if (at < 0) continue;
      if (path.length === depth + 1) opened.push(at);
      else if (!deeper.get(at)?.push(path)) deeper.set(at, [path]);
    }

    for (const at of opened.sort((one, other) => one - other)) {
      if (at === branch.open[branch.open.length - 1]?.index) continue;
      const node = children.getItem(at);
      if (!isBranch(node)) continue;
      let inside = node.children;
      if (inside === undefined) {
        const path = [...paths[0].slice(0, depth), children.stepOf(at)];
        this.lazy.push({ node, path });
        inside = this.#loaded(path) ?? [];
      }
      const child = this.#open(at, siblingsOf(inside), deeper.get(at) ?? NO_PATHS, depth + 1);
      child.row = at + branch.size - children.count;
      branch.size += child.size;
      branch.open.push(child);
    }
    return branch;
  }

  /** A copy of a branch in which the node at `path` is built anew, from the `paths` that lead to it or through it. */
  #reopen(branch: Branch<Node>, path: TreePath, paths: readonly TreePath[], depth: number): Branch<Node> {
    const at = branch.children.indexOf(path[depth]);
    const before = lastUpTo(branch.open, 'index', at);
    const old = before?.index === at ? before : undefined;
    const child =
      depth === path.length - 1
        ? this.#open(0, branch.children, paths, depth).open.at(0)
        : old && this.#reopen(old, path, paths, depth + 1);
    const growth = (child?.size ?? 0) - (old?.size ?? 0);
    const end = before ? branch.open.indexOf(before) + 1 : 0;
    const open = branch.open.slice(0, old ? end - 1 : end);
    if (child) open.push({ ...child, row: old?.row ?? at + (before ? before.row + before.size - before.index : 0) });
    for (const { index, children, open: inner, row, size } of branch.open.slice(end)) {
      open.push({ index, children, open: inner, row: row + growth, size });
    }
    return { ...branch, open, size: branch.size + growth };
  }

  /** A row, from 0 to `count - 1`. */
  at(row: number): OutlineRow<Node> {
    const path: TreePath[number][] = [];
    const continues: boolean[] = [];
    for (let branch = this.#root, rest = row; ; ) {
      const before = lastUpTo(branch.open, 'row', rest);
      const past = before ? rest - before.row - before.size : rest;
      const index = (before?.index ?? 0) + Math.max(0, past);
      path.push(branch.children.stepOf(index));
      continues.push(index < branch.children.count - 1);
      if (before === undefined || past > 0 || rest === before.row) {
        const own = rest === before?.row ? before : undefined;
        const node = branch.children.getItem(index);
        return { node, path, continues, isExpanded: own !== undefined, childCount: own?.children.count ?? 0 };
      }
      rest -= before.row + 1;
      branch = before;
    }
  }

  /** The row of a node. For one that is hidden or gone it is that of its nearest ancestor that shows, or -1. */
  rowOf(path: TreePath): number {
    let row = -1;
    let branch = this.#root;
    for (const step of path) {
      const index = branch.children.indexOf(step);
      if (index < 0) break;
      const before = lastUpTo(branch.open, 'index', index);
      if (before?.index !== index) return row + 1 + index + (before ? before.row + before.size - before.index : 0);
      row += 1 + before.row;
      branch = before;
    }
    return row;
  }

  /** Whether two paths of one length lead to the same node. One may give an index where the other gives an id. */
  isSameNode(one: TreePath, other: TreePath): boolean {
    let branch: Branch<Node> | undefined = this.#root;
    for (let depth = 0; depth < one.length; depth++) {
      if (branch === undefined) return false;
      const index = branch.children.indexOf(one[depth]);
      if (index !== branch.children.indexOf(other[depth])) return false;
      branch = lastUpTo(branch.open, 'index', index);
    }
    return true;
  }
}
