import { type MouseEvent, type MouseHandlers, Text } from '@tessera/react';
import { type GradientValue, useGradient, useTheme } from '@tessera/theme';
import type { ReactNode } from 'react';
import type { CheckColumn, CheckPart } from '../../collections/check-column.js';
import { emptyState, useGutterWidth } from '../../collections/row-parts.js';
import { hoveredStyleOf, useRowHover } from '../../selection/use-row-hover.js';
import { RowViewport, type RowViewportProps } from '../../viewport/row-viewport.js';
import { SELECTION_MARK } from '../../widget/marks.js';
import { selectedStyleOf } from '../../widget/selected-style.js';
import type { Widget } from '../../widget/use-widget.js';
import type { OutlineRow } from './outline.js';
import type { TreeGuides } from './tree-guides.js';
import type { TreeNode, TreePath } from './tree-node.js';
import { type RowLook, type TreeArrows, type TreePart, TreeRow } from './tree-row.js';
import type { TreeModel } from './use-tree.js';

/** How a tree looks, whatever its data. */
export interface TreeLookProps {
  /** `'branches'` draws forks, `'lines'` plain vertical lines, and `'none'` only indents. @default 'branches' */
  readonly guides?: TreeGuides;
  /** Colours the guides by their depth. @default none */
  readonly guideGradient?: GradientValue;
  /** What shows whether a node is open, or `false` for nothing. @default ▾ and ▸ */
  readonly arrows?: TreeArrows | false;
  /** Whether the row under the pointer is highlighted, until a key moves the selection. @default true */
  readonly hover?: boolean;
  /** Goes before the selected row. With `''` there is no column for it. @default '›' */
  readonly mark?: string;
  /** Whether a scrollbar shows while not all the rows fit, or its props. @default true */
  readonly scrollbar?: RowViewportProps['scrollbar'];
  /** Shows while there are no rows. @default 'No items', or 'Empty folder' in a `FileTree` */
  readonly empty?: ReactNode;
}

/** What `renderItem` is told about a row. */
export interface TreeItemState {
  readonly path: TreePath;
  readonly isSelected: boolean;
  readonly isExpanded: boolean;
  /** Its children are on their way. */
  readonly isLoading: boolean;
  /** Why its children could not be loaded. */
  readonly error: string | undefined;
  /** What the tree would put after the label: that it is loading, has failed or is empty. It goes in a `Text`. */
  readonly note: ReactNode;
}

interface TreeViewProps<Node extends TreeNode> extends TreeLookProps {
  readonly model: TreeModel<Node>;
  readonly part: Widget<TreePart>['part'];
  /** The boxes and the parts of a tree with `multiple`. */
  readonly checks?: CheckColumn & Pick<Widget<TreePart | CheckPart>, 'part'>;
  /** Whether a row gets a box. @default all do */
  readonly hasCheck?: (node: Node) => boolean;
  readonly isFocused: boolean;
  readonly renderItem: (node: Node, state: TreeItemState) => ReactNode;
}

/** The rows of a tree that are in view. */
export function TreeView<Node extends TreeNode>(props: TreeViewProps<Node>): ReactNode {
  const { model, part, checks, guides = 'branches', arrows = {}, mark = SELECTION_MARK, empty = 'No items' } = props;
  const { outline, rows, selection, multiple } = model;
  const gradient = useGradient(props.guideGradient ?? 'primary');
  const gutterOf = useGutterWidth();
  const theme = useTheme();
  const selectedStyle = selectedStyleOf(theme, props.isFocused);
  const look: RowLook = {
    parts: {
      item: part('item'),
      selected: part(['item', 'selected'], selectedStyle),
      hovered: part(['item', 'hovered'], hoveredStyleOf(theme)),
      mark: part('mark'),
      guide: part('guide', { color: 'text.muted', bold: false }),
      arrow: part('arrow'),
      icon: part('icon'),
    },
    mark,
    markWidth: gutterOf(mark),
    guides,
    gradient: props.guideGradient === undefined ? undefined : gradient,
    arrows,
    gap: model.rowGap,
    width: rows.clientWidth,
  };
  const checkedParts = checks && {
    item: checks.part(['item', 'checked']),
    selected: checks.part(['item', 'checked', 'selected'], selectedStyle),
    hovered: checks.part(['item', 'checked', 'hovered'], hoveredStyleOf(theme)),
  };
  const checkedLook = { ...look, parts: { ...look.parts, ...checkedParts } };
  const { hovered, hoverHandlers } = useRowHover(props.hover !== false, selection.index, rows.top);

  const stateOf = ({ node, path, isExpanded, childCount }: OutlineRow<Node>, isSelected: boolean): TreeItemState => {
    const isLazy = isExpanded && node.children === undefined;
    const load = isLazy ? model.loadOf(path) : undefined;
    const [isLoading, error] = [isLazy && load === undefined, load?.error];
    const text = error ?? (isLoading ? 'loading…' : 'empty');
    const note = isExpanded && childCount === 0 && (
      <Text {...part(error ? 'error' : 'note', { color: error ? 'error' : 'text.muted', bold: false })}> {text}</Text>
    );
    return { path, isSelected, isExpanded, isLoading, error, note };
  };

  const isCheck = ({ shift, ctrl, meta }: MouseEvent): boolean => multiple.isMultiple && (shift || ctrl || meta);
  const drawRow = (index: number): ReactNode => {
    const row = outline.at(index);
    const state = stateOf(row, index === selection.index);
    const { onMouseDown, onDoubleClick } = multiple.itemHandlers(index);
    const handlers: MouseHandlers = {
      onMouseDown,
      onClick: model.activateOnClick ? (event) => isCheck(event) || selection.activate(index) : undefined,
      onDoubleClick: model.activateOnClick ? undefined : onDoubleClick,
      ...hoverHandlers(index),
    };
    const isChecked = multiple.isChecked(index);
    return (
      <TreeRow
        row={row}
        look={isChecked ? checkedLook : look}
        isChecked={isChecked}
        box={props.hasCheck?.(row.node) === false ? undefined : checks?.box(isChecked)}
        isSelected={state.isSelected}
        isLoading={state.isLoading}
        isHovered={hovered === index}
        onToggle={() => model.toggle(index)}
        handlers={handlers}
      >
        {props.renderItem(row.node, state)}
      </TreeRow>
    );
  };

  return (
    <>
      {outline.count === 0 && emptyState(empty, look.markWidth, part)}
      <RowViewport rows={rows} focused={props.isFocused} scrollbar={props.scrollbar}>
        {drawRow}
      </RowViewport>
    </>
  );
}
