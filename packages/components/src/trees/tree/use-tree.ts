import { type DOMElement, useFocusWithin, useKeymap } from '@tessera/react';
import { type RefObject, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { type CollectionProps, toCollection } from '../../collections/collection.js';
import { useHighlight } from '../../selection/use-highlight.js';
import type { MultiSelectionModel, MultiSelectionProps } from '../../selection/use-multi-selection.js';
import { type SelectionModel, useSelection } from '../../selection/use-selection.js';
import { wholeCells } from '../../sizing/whole-cells.js';
import { useVirtualRows, type VirtualRows } from '../../viewport/use-virtual-rows.js';
import { useControlled } from '../../widget/use-controlled.js';
import type { Outline, OutlineRow } from './outline.js';
import { allBranches, isBranch, keyOf, startsWith, type TreeNode, type TreePath } from './tree-node.js';
import { useCheckedNodes } from './use-checked-nodes.js';
import { type Load, type LoadChildren, useLazyChildren } from './use-lazy-children.js';

/** How a tree answers keys and clicks, whatever its data. */
export interface TreeBehaviorProps {
  /** Opening a node closes its siblings. @default false */
  readonly exclusive?: boolean;
  /** One click does what Enter does. @default false */
  readonly activateOnClick?: boolean;
  /** Stepping past one end leads to the other. @default false */
  readonly wrapAround?: boolean;
  /** Blank rows below each node. @default 0 */
  readonly rowGap?: number;
}

/** The data and state of a tree. `items`, or `count` with `getItem`, are its top level. */
export interface TreeStateProps<Node> extends CollectionProps<Node>, TreeBehaviorProps, MultiSelectionProps<TreePath> {
  /** Gives the children of a `lazy` node. If it fails, the row shows why, and opening it again tries again. */
  readonly loadChildren?: LoadChildren<Node>;
  /** When this changes, lazy children are loaded again. The old ones show until then. @default none */
  readonly reloadKey?: unknown;
  /** The open nodes, if you keep them. */
  readonly expanded?: readonly TreePath[];
  /** The nodes that are open at first. `'all'` is every branch that is in an array. @default none */
  readonly defaultExpanded?: readonly TreePath[] | 'all';
  /** The user has changed which nodes are open. */
  readonly onExpandedChange?: (expanded: readonly TreePath[]) => void;
  /** The user has opened or closed this node. */
  readonly onToggle?: (node: Node, path: TreePath, isExpanded: boolean) => void;
  /** The selected node, if you keep it. While it is hidden, its nearest ancestor stands for it. */
  readonly selected?: TreePath;
  /** @default the first node */
  readonly defaultSelected?: TreePath;
  /** The user has moved the selection. */
  readonly onSelect?: (node: Node, path: TreePath) => void;
  /**
   * Another node is highlighted, or none (with an empty path), whether the user or the data has caused it. It is also
   * called for the first, so it suits a preview.
   */
  readonly onHighlight?: (node: Node | undefined, path: TreePath) => void;
  /** Enter or a double click on a leaf. On a branch they open or close it. */
  readonly onActivate?: (node: Node, path: TreePath) => void;
}

/** What `useTree` gives. Numbers are rows. */
export interface TreeModel<Node extends TreeNode> {
  readonly outline: Outline<Node>;
  readonly rows: VirtualRows;
  readonly selection: SelectionModel;
  readonly multiple: MultiSelectionModel<string>;
  readonly current: OutlineRow<Node> | undefined;
  readonly rowGap: number;
  readonly activateOnClick: boolean;
  readonly toggle: (row: number) => void;
  readonly loadOf: (path: TreePath) => Load<Node> | undefined;
}

/** What a widget that is built on a tree, and keeps its state, tells it. */
interface TreeOwner {
  /** When this changes it is another tree. */
  readonly source?: object;
  /** Whether the rows are the matches of a search, in which the same path is another place. */
  readonly isSearch?: boolean;
  /** Whether the widget checks rows by keys of its own, and so needs Space. */
  readonly checksRows?: boolean;
}

const NONE: readonly never[] = [];
const MAX_GAP = 100;

/** The behaviour of a tree: what is open, what is selected, and the keys that work in `within`. */
export function useTree<Node extends TreeNode>(
  props: TreeStateProps<Node> & TreeOwner,
  within: RefObject<DOMElement | null>,
): TreeModel<Node> {
  const { items = NONE, count, getItem, defaultExpanded = NONE, loadChildren, reloadKey } = props;
  const top = useMemo(
    () => (count === undefined ? items : toCollection({ count, getItem }, 'Tree')),
    [items, count, getItem],
  );
  const [atFirst] = useState(() => (defaultExpanded === 'all' ? allBranches(top) : defaultExpanded));
  const [expanded, setExpanded] = useControlled(props.expanded, atFirst, props.onExpandedChange);
  const [selected, setSelected] = useControlled(props.selected, props.defaultSelected ?? NONE);
  const { outline, loadOf } = useLazyChildren({ top, expanded, loadChildren, reloadKey, source: props.source });

  const toggle = (row: number): void => {
    if (row < 0) return;
    const { node, path, isExpanded } = outline.at(row);
    if (!isBranch(node)) return;
    const parent = path.slice(0, -1);
    const closes = (other: TreePath): boolean =>
      other.length === path.length &&
      (isExpanded ? outline.isSameNode(other, path) : props.exclusive === true && startsWith(other, parent));
    const others = expanded.filter((other) => !closes(other));
    setExpanded(isExpanded ? others : [...others, path]);
    props.onToggle?.(node, path, !isExpanded);
  };

  const rowGap = wholeCells(Math.min(props.rowGap ?? 0, MAX_GAP));
  const keyAt = (row: number): string => keyOf(outline.at(row).path);
  /** The row of a node, or of its nearest ancestor that shows. */
  const rowOfKey = (key: unknown): number => outline.rowOf(JSON.parse(key as string));
  const exactRowOfKey = (key: unknown): number => {
    const row = rowOfKey(key);
    return row >= 0 && keyAt(row) === key ? row : -1;
  };

  // `selected` decides until its node has shown, which may take some loading. From then on the selection follows the
  // rows by itself, unless the app keeps it.
  const found = outline.rowOf(selected);
  const isThere = found >= 0 && outline.at(found).path.length === selected.length;
  const wanted = { key: `${props.isSearch} ${keyOf(selected)}`, source: props.source };
  const reached = useRef<typeof wanted>(undefined);
  const isReached = reached.current?.key === wanted.key && reached.current.source === wanted.source;
  const hasShown = isReached || isThere || (selected.length === 0 && outline.count > 0);
  useLayoutEffect(() => {
    reached.current = hasShown ? wanted : undefined;
  });
  const isKeptByApp = props.selected !== undefined && props.source === undefined;
  const selection: SelectionModel = useSelection({
    count: outline.count,
    within,
    actions: 'tree',
    itemKeys: { keyOf: keyAt, indexOf: rowOfKey },
    index: isReached && !(isKeptByApp && found >= 0) ? undefined : Math.max(0, found),
    onStay: () => rows.reveal(),
    wrapAround: props.wrapAround,
    pageSize: () => rows.end - rows.top - 1,
    onSelect: (row) => {
      const { node, path } = outline.at(row);
      setSelected(path);
      props.onSelect?.(node, path);
    },
    onActivate: (row) => {
      const { node, path } = outline.at(row);
      if (isBranch(node)) toggle(row);
      else props.onActivate?.(node, path);
    },
  });
  const { index } = selection;
  const multiple = useCheckedNodes(props, { outline, selection, within, keyAt, rowOfKey: exactRowOfKey });
  const isFocused = useFocusWithin(within);
  const rows = useVirtualRows({
    count: outline.count,
    index,
    revealKey: isKeptByApp ? `${wanted.key} ${hasShown || index}` : selection.moves,
    itemKeys: { keyOf: keyAt, indexOf: exactRowOfKey },
    heightOf: () => 1 + rowGap,
    isFocused,
  });
  const current = index < 0 ? undefined : outline.at(index);
  // The app knows a node by its path, so a change of its row alone is nothing to tell.
  const { onHighlight } = props;
  useHighlight(
    onHighlight && (() => onHighlight(current?.node, current?.path ?? NONE)),
    Math.min(index, 0),
    () => current,
    () => keyOf([...(current?.path ?? NONE), current?.node.id ?? current?.node.label ?? '']),
  );

  const expand = (): void => {
    if (!current?.isExpanded) toggle(index);
    else if (current.childCount > 0) selection.select(index + 1);
  };
  const collapse = (): void => {
    if (current?.isExpanded) toggle(index);
    else if (current) selection.select(outline.rowOf(current.path.slice(0, -1)));
  };
  useKeymap(
    {
      'tree.expand': { keys: ['right', 'l'], label: 'open', run: expand },
      'tree.collapse': { keys: ['left', 'h'], label: 'close', run: collapse },
      'tree.toggle': {
        keys: 'space',
        enabled: !multiple.isMultiple && !props.checksRows,
        description: 'open or close',
        run: () => toggle(index),
      },
    },
    { within },
  );

  const { activateOnClick = false } = props;
  return { outline, rows, selection, multiple, current, rowGap, activateOnClick, toggle, loadOf };
}

/** A label is read instead of the rows, so it has to tell the selection too. */
export function spokenLabel<Node extends TreeNode>(
  label: string | undefined,
  { current, selection, multiple }: TreeModel<Node>,
): string | undefined {
  if (!label || current === undefined) return label;
  const state = isBranch(current.node) ? `, ${current.isExpanded ? 'expanded' : 'collapsed'}` : '';
  const check = multiple.isChecked(selection.index) ? ', checked' : '';
  return `${label}, ${current.node.label}${check}${state}, level ${current.path.length}`;
}
