import { Box, type Point, useKeymap } from '@tessera/react';
import { type ReactNode, useState } from 'react';
import type { ListItem } from '../../data/list/list-item.js';
import type { HighlightProps } from '../../selection/use-highlight.js';
import { useControlled } from '../../widget/use-controlled.js';
import { useWidget, type WidgetProps } from '../../widget/use-widget.js';
import type { FloatingProps } from '../floating.js';
import type { PlacementProps } from '../place.js';
import { useRunAfterCommit } from '../use-run-after-commit.js';
import { ActionMenu, type MenuPart } from './action-menu.js';
import type { MenuListProps } from './menu.js';
import type { MenuItem } from './menu-item.js';

/** The props of `ContextMenu`. Those of a `Box` go to the box around its children. */
export interface ContextMenuProps<Item extends string | ListItem = string | MenuItem>
  extends WidgetProps<MenuPart>,
    PlacementProps,
    HighlightProps<Item>,
    MenuListProps {
  /** What it offers: labels, or `MenuItem`s with submenus, checks and keys. */
  readonly items: readonly Item[];
  /** Names an item, so that the highlight stays on it when the items change. @default the same object, its `id`, or its label */
  readonly getKey?: (item: Item, index: number) => unknown;
  /** An item has been chosen, also one in a submenu, whose index counts there. */
  readonly onActivate?: (item: Item, index: number) => void;
  /** Whether it shows, if you keep that. */
  readonly open?: boolean;
  /** A right click or the key asks for it. */
  readonly onOpen?: () => void;
  /** It asks to close: for a choice, Escape or a click outside. */
  readonly onClose?: () => void;
  /** The element or cell to show it at. @default the cell that was clicked, or else the box around its children */
  readonly anchor?: FloatingProps['anchor'];
  readonly children?: ReactNode;
}

/** A menu of actions, which a right click on its children opens. */
export function ContextMenu<Item extends string | ListItem>(props: ContextMenuProps<Item>): ReactNode {
  const { items, onActivate, open, onOpen, onClose, maxRows, listProps, children, ...others } = props;
  const { anchor, placement, offset, flip, clamp, getKey, onHighlight, ...rest } = others;
  const [isOpen, setOpen] = useControlled(open, false, (opens) => (opens ? onOpen : onClose)?.());
  const [pointer, setPointer] = useState<Point>();
  const change = (opens: boolean, at?: Point): void => {
    setPointer(at);
    setOpen(opens);
  };
  const { root, ref, part } = useWidget('ContextMenu', rest, {
    onContextMenu: (event) => {
      event.stopPropagation();
      change(true, { x: event.x, y: event.y });
    },
    defaultStyle: { flexDirection: 'column' },
  });
  const runLater = useRunAfterCommit();
  useKeymap({ 'contextMenu.open': { keys: 'shift+f10', label: 'menu', run: () => change(true) } }, { within: ref });
  return (
    <Box {...root}>
      {children}
      {isOpen && !rest.disabled && (
        <ActionMenu
          {...{ items, part, getKey, onActivate, onHighlight, maxRows, listProps, runLater }}
          position={{ anchor: anchor ?? pointer ?? ref, placement, offset, flip, clamp }}
          onClose={() => change(false)}
        />
      )}
    </Box>
  );
}
