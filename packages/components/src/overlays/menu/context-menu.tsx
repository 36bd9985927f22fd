import { Box, type Point, useKeymap } from '@tessera/react';
import { type ReactNode, useState } from 'react';
import { likenessesOf } from '../../collections/item-keys.js';
import { type ListItem, toListItem } from '../../data/list/list-item.js';
import type { HighlightProps } from '../../selection/use-highlight.js';
import { useControlled } from '../../widget/use-controlled.js';
import { useWidget, type WidgetProps } from '../../widget/use-widget.js';
import type { FloatingProps } from '../floating.js';
import type { PlacementProps } from '../place.js';
import { MENU_STYLE, Menu, type MenuListProps } from './menu.js';

/** The props of `ContextMenu`. Those of a `Box` go to the box around its children. */
export interface ContextMenuProps<Item extends string | ListItem = string | ListItem>
  extends WidgetProps<'menu'>,
    PlacementProps,
    HighlightProps<Item>,
    MenuListProps {
  /** What it offers, as for a `List`: labels, or items with hints, headers and spacers. */
  readonly items: readonly Item[];
  /** Names an item, so that the highlight stays on it when the items change. @default the same object, its `id`, or its label */
  readonly getKey?: (item: Item, index: number) => unknown;
  /** An item has been chosen. The menu closes. */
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
  useKeymap({ 'contextMenu.open': { keys: 'shift+f10', label: 'menu', run: () => change(true) } }, { within: ref });
  return (
    <Box {...root}>
      {children}
      {isOpen && !rest.disabled && (
        <Menu
          position={{ anchor: anchor ?? pointer ?? ref, placement, offset, flip, clamp }}
          frame={{ 'aria-role': 'menu', ...part('menu', MENU_STYLE) }}
          items={items.map(toListItem)}
          keyOf={(index) => (getKey ? getKey(items[index], index) : toListItem(items[index]).label)}
          likenesses={getKey ? undefined : likenessesOf(items)}
          onHighlight={onHighlight && ((index) => onHighlight(items[index], index))}
          maxRows={maxRows}
          listProps={{ wrapAround: true, ...listProps }}
          onClose={() => change(false)}
          onChoose={(index) => {
            change(false);
            onActivate?.(items[index], index);
          }}
        />
      )}
    </Box>
  );
}
