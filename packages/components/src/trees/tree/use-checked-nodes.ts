import type { DOMElement } from '@tessera/react';
import { type RefObject, useMemo } from 'react';
import {
  type MultiSelectionModel,
  type MultiSelectionProps,
  splitMultiSelectionProps,
  useMultiSelection,
} from '../../selection/use-multi-selection.js';
import type { SelectionModel } from '../../selection/use-selection.js';
import { useControlled } from '../../widget/use-controlled.js';
import type { Outline } from './outline.js';
import { keyOf, type TreeNode, type TreePath } from './tree-node.js';

interface CheckedNodesOptions<Node extends TreeNode> {
  readonly outline: Outline<Node>;
  readonly selection: SelectionModel;
  readonly within: RefObject<DOMElement | null>;
  readonly keyAt: (row: number) => string;
  readonly rowOfKey: (key: unknown) => number;
}

const NONE: readonly TreePath[] = [];
/** Children from `getItem` may be at any level, so it is the number of rows that tells whether they can all be read. */
const MAX_ROWS_TO_READ = 100_000;

/** The checked nodes of a tree. The app knows them by their paths, and the selection model by those as text. */
export function useCheckedNodes<Node extends TreeNode>(
  props: MultiSelectionProps<TreePath>,
  { outline, selection, within, keyAt, rowOfKey }: CheckedNodesOptions<Node>,
): MultiSelectionModel<string> {
  const [{ multiple }] = splitMultiSelectionProps<TreePath, object>(props);
  const [paths, setPaths] = useControlled(props.checked, props.defaultChecked ?? NONE, (next) =>
    props.onCheckedChange?.([...next]),
  );
  const checked = useMemo(
    () =>
      paths.map((path) => {
        // A path may give an index for a node that has an id.
        const row = path.some((step) => typeof step === 'number') ? outline.rowOf(path) : -1;
        const own = row < 0 ? path : outline.at(row).path;
        return keyOf(own.length === path.length ? own : path);
      }),
    [paths, outline],
  );
  return useMultiSelection(selection, {
    multiple,
    checked,
    onCheckedChange: (keys) => setPaths(keys.map((key) => JSON.parse(key))),
    count: outline.count,
    within,
    actions: 'tree',
    itemKeys: { keyOf: keyAt, indexOf: rowOfKey, isCostly: outline.count > MAX_ROWS_TO_READ },
  });
}
