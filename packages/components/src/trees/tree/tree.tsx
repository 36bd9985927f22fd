import { Box, Text } from '@tessera/react';
import type { ReactNode } from 'react';
import { type CheckMarkProps, type CheckPart, checkColumn } from '../../collections/check-column.js';
import { useGutterWidth } from '../../collections/row-parts.js';
import { splitMultiSelectionProps } from '../../selection/use-multi-selection.js';
import { scrollStateOf, useScrollProps } from '../../viewport/use-scroll-props.js';
import { useCollectionStyle } from '../../viewport/use-scroller-style.js';
import { useWidget, type WidgetProps } from '../../widget/use-widget.js';
import { splitTreeProps } from './split-tree-props.js';
import type { TreeNode, TreePath } from './tree-node.js';
import type { TreePart } from './tree-row.js';
import { type TreeItemState, type TreeLookProps, TreeView } from './tree-view.js';
import { spokenLabel, type TreeStateProps, useTree } from './use-tree.js';

/** The props of `Tree`. */
export interface TreeProps<Node extends TreeNode = TreeNode>
  extends WidgetProps<TreePart | CheckPart>,
    TreeStateProps<Node>,
    TreeLookProps,
    CheckMarkProps {
  /**
   * Renders one row's content, in place of its label. It has all the room up to the right edge, so boxes of fixed width
   * after one that grows line up as columns. @default the label
   */
  readonly renderItem?: (node: Node, state: TreeItemState) => ReactNode;
}

const renderLabel = ({ label }: TreeNode, { note }: TreeItemState): ReactNode => (
  <Text wrap="truncate">
    {label}
    {note}
  </Text>
);

/** Nodes within nodes, which open and close. It only reads and draws those in view. */
export function Tree<Node extends TreeNode = TreeNode>(props: TreeProps<Node>): ReactNode {
  const { items, count, getItem, loadChildren, reloadKey, renderItem = renderLabel, ...others } = props;
  const { expanded, defaultExpanded, onExpandedChange, onToggle, ...more } = others;
  const { selected, defaultSelected, onSelect, onHighlight, onActivate, checkMarks, ...own } = more;
  const [{ multiple }, shared] = splitMultiSelectionProps<TreePath, typeof own>(own);
  const { look, rest } = splitTreeProps(shared);
  const { root, ref, part, isFocused } = useWidget('Tree', rest, {
    focusable: true,
    'aria-role': 'tree',
    'aria-state': { multiselectable: multiple },
  });
  const frame = useCollectionStyle(isFocused, rest, look.scrollbar);
  const model = useTree(props, ref);
  useScrollProps(props, scrollStateOf(model.rows));
  const gutterOf = useGutterWidth();
  const checks = multiple ? { ...checkColumn(model.multiple, checkMarks, gutterOf, part), part } : undefined;
  return (
    <Box
      {...root}
      aria-label={spokenLabel(root['aria-label'], model)}
      defaultStyle={{ ...frame, ...root.defaultStyle }}
    >
      <TreeView
        {...look}
        model={model}
        part={part}
        checks={checks}
        isFocused={isFocused}
        renderItem={(node, state) => {
          const content = renderItem(node, state);
          return typeof content === 'string' ? <Text wrap="truncate">{content}</Text> : content;
        }}
      />
    </Box>
  );
}
