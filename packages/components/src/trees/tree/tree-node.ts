/** The children of a node: an array, or `count` with `getItem` for those that are not in memory. */
export type TreeChildren<Node> =
  readonly Node[] | { readonly count: number; readonly getItem: (index: number) => Node };

/** A node of a `Tree`. Extend it with your own fields. */
export interface TreeNode {
  readonly label: string;
  /**
   * Tells it from its siblings, so that it stays open and selected when they change. Nodes that come from `getItem`
   * always go by their index. @default its index
   */
  readonly id?: string;
  /** Shows before the label. @default none */
  readonly icon?: string;
  /** What is in it. With none, it is a leaf. @default none */
  readonly children?: TreeChildren<this>;
  /** It has children, which the tree's `loadChildren` gives when it is first opened. @default false */
  readonly lazy?: boolean;
}

/** The way to a node from the top: for each node on it, the `id`, or the index if it has none. */
export type TreePath = readonly (string | number)[];

/** A path as a key for maps. */
export const keyOf = (path: TreePath): string => JSON.stringify(path);

export const startsWith = (path: TreePath, start: TreePath): boolean =>
  path.length >= start.length && start.every((step, depth) => step === path[depth]);

export const isBranch = (node: TreeNode): boolean => node.children !== undefined || node.lazy === true;

/** The paths of all the branches that are in arrays. */
export function allBranches(children: TreeChildren<TreeNode> | undefined, parent: TreePath = []): TreePath[] {
  if (children === undefined || 'getItem' in children) return [];
  return children.flatMap((node, index) => {
    if (node.children === undefined) return [];
    const path = [...parent, node.id ?? index];
    return [path, ...allBranches(node.children, path)];
  });
}

/** The path that one list has and the other has not, if the two are otherwise the same. */
export function onlyDifference(one: readonly TreePath[], other: readonly TreePath[]): TreePath | undefined {
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  if (long.length !== short.length + 1) return undefined;
  let at = 0;
  while (at < short.length && short[at] === long[at]) at++;
  for (let rest = at; rest < short.length; rest++) if (short[rest] !== long[rest + 1]) return undefined;
  return long[at];
}
