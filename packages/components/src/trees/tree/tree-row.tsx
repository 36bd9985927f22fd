import { Box, type MouseEvent, type MouseHandlers, Text } from '@tessera/react';
import type { ColorGradient } from '@tessera/theme';
import type { ReactNode } from 'react';
import { type Arrows, arrowFor } from '../../collections/arrows.js';
import type { PartProps } from '../../widget/use-widget.js';
import type { OutlineRow } from './outline.js';
import { GUIDE_WIDTH, guidesOf, type TreeGuides } from './tree-guides.js';
import { isBranch, type TreeNode } from './tree-node.js';

/** The parts of `Tree`. */
export type TreePart =
  'item' | 'selected' | 'hovered' | 'mark' | 'guide' | 'arrow' | 'icon' | 'note' | 'error' | 'empty';

/** What shows before a node. */
export interface TreeArrows extends Arrows {
  /** @default the end of its guide, or blanks */
  readonly leaf?: string;
}

/** What all the rows of a tree have in common. */
export interface RowLook {
  readonly parts: Readonly<Record<'item' | 'selected' | 'hovered' | 'mark' | 'guide' | 'arrow' | 'icon', PartProps>>;
  readonly mark: string;
  readonly markWidth: number;
  readonly guides: TreeGuides;
  readonly gradient: ColorGradient | undefined;
  readonly arrows: TreeArrows | false;
  readonly gap: number;
  readonly width: number;
}

interface TreeRowProps {
  readonly handlers: MouseHandlers;
  readonly row: OutlineRow<TreeNode>;
  readonly look: RowLook;
  readonly isSelected: boolean;
  readonly isChecked: boolean;
  /** Its box to check, if it has one. */
  readonly box: ReactNode;
  readonly isHovered: boolean;
  readonly isLoading: boolean;
  readonly onToggle: () => void;
  readonly children: ReactNode;
}

/** The columns that a deep node keeps for its label. */
const LABEL_ROOM = 16;
/** The depth at which a gradient has reached its last colour. */
const GRADIENT_LEVELS = 5;

function drawGuides(guides: readonly string[], { width, gradient }: RowLook): ReactNode {
  const hidden =
    width > 0 ? Math.max(0, guides.length - Math.max(2, Math.floor((width - LABEL_ROOM) / GUIDE_WIDTH))) : 0;
  const shown = hidden > 0 ? ['… ', ...guides.slice(hidden + 1)] : guides;
  if (gradient === undefined) return shown.join('');
  return shown.map((guide, at) => (
    <Text key={at} color={gradient.at((hidden + at) / GRADIENT_LEVELS)}>
      {guide}
    </Text>
  ));
}

function arrowOf({ node, path, isExpanded }: OutlineRow<TreeNode>, { arrows, guides }: RowLook): string {
  const isForked = guides === 'branches' && path.length > 1;
  if (arrows === false) return isForked ? ' ' : '';
  const arrow = isBranch(node) ? arrowFor(isExpanded, arrows) : (arrows.leaf ?? (isForked ? '─' : ' '));
  return arrow && `${arrow} `;
}

const stop = (event: MouseEvent): void => event.stopPropagation();

/** One node: its mark, guides, arrow and icon, and then its content, which reaches the right edge. */
export function TreeRow({
  row,
  look,
  isSelected,
  isChecked,
  box,
  isHovered,
  isLoading,
  onToggle,
  handlers,
  children,
}: TreeRowProps): ReactNode {
  const { node, continues, isExpanded } = row;
  const { parts, gap, markWidth } = look;
  const guides = drawGuides(guidesOf(continues, look.guides), look);
  const arrow = arrowOf(row, look);
  const canOpen = isBranch(node);
  const onArrowClick = (event: MouseEvent): void => {
    stop(event);
    onToggle();
  };
  const line = (
    <Box
      height={1}
      flexShrink={0}
      overflow="hidden"
      aria-role="treeitem"
      aria-state={{ selected: isSelected, checked: isChecked, expanded: isExpanded, busy: isLoading }}
      {...handlers}
      {...(isSelected ? parts.selected : isHovered ? parts.hovered : parts.item)}
    >
      <Text flexShrink={0} selectable={false} wrap="truncate" aria-hidden>
        {isSelected && look.mark ? <Text {...parts.mark}>{look.mark} </Text> : ' '.repeat(markWidth)}
        <Text {...parts.guide}>
          {guides}
          {!canOpen && arrow}
        </Text>
        {canOpen && (
          <Text onClick={onArrowClick} onDoubleClick={stop} {...parts.arrow}>
            {arrow}
          </Text>
        )}
        {node.icon && <Text {...parts.icon}>{node.icon} </Text>}
      </Text>
      {box}
      {children}
    </Box>
  );
  if (gap === 0) return line;
  const below = guidesOf(row.childCount > 0 ? [...continues, true] : continues, look.guides, false);
  return (
    <>
      {line}
      {Array.from({ length: gap }, (_, at) => (
        <Box key={at} height={1} flexShrink={0} paddingLeft={markWidth} selectable={false} aria-hidden>
          <Text wrap="truncate" {...parts.guide}>
            {drawGuides(below, look)}
          </Text>
        </Box>
      ))}
    </>
  );
}
