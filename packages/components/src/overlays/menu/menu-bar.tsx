import {
  Box,
  type DOMElement,
  type KeyAction,
  type Keys,
  type MouseEvent,
  Text,
  useBoundingRect,
  useKeymap,
  useWindowSize,
} from '@tessera/react';
import { useTheme } from '@tessera/theme';
import { type ReactNode, useRef } from 'react';
import type { HighlightProps } from '../../selection/use-highlight.js';
import { useMarks } from '../../widget/marks.js';
import { selectedStyleOf } from '../../widget/selected-style.js';
import { useControlled } from '../../widget/use-controlled.js';
import { useWidget, type WidgetProps } from '../../widget/use-widget.js';
import { useRunAfterCommit } from '../use-run-after-commit.js';
import { ActionMenu, type MenuPart } from './action-menu.js';
import type { MenuListProps } from './menu.js';
import type { MenuItem } from './menu-item.js';

/** One menu of a `MenuBar`. */
export interface MenuBarItem {
  /** Its title. */
  readonly label: string;
  /** What it offers. */
  readonly submenu: readonly (string | MenuItem)[];
  /** Names it in `open`, and in its action `menuBar.open.ID`. @default its label */
  readonly id?: string;
  /** Keys that open it, such as `'alt+f'`. @default none */
  readonly keys?: Keys;
  /** It shows faintly and does not open. @default false */
  readonly disabled?: boolean;
}

/** The props of `MenuBar`. */
export interface MenuBarProps
  extends WidgetProps<'title' | 'open' | 'disabled' | MenuPart>,
    HighlightProps<string | MenuItem>,
    Omit<MenuListProps, 'maxRows'> {
  /** The menus. */
  readonly items: readonly MenuBarItem[];
  /** An item has been chosen. Its index counts in its own menu or submenu. */
  readonly onActivate?: (item: string | MenuItem, index: number) => void;
  /** The id of the open menu, or `null` for none, if you keep that. */
  readonly open?: string | null;
  /** The id of the menu that is open at first. @default null */
  readonly defaultOpen?: string | null;
  /** The user asks for another menu, or with `null` for none. */
  readonly onOpenChange?: (id: string | null) => void;
  /** The rows that a menu may take before it scrolls. @default as many as fit */
  readonly maxRows?: number;
}

const idOf = ({ id, label }: MenuBarItem): string => id ?? label;
const BORDER_ROWS = 2;

function isAt(element: DOMElement | null | undefined, { x, y }: MouseEvent): boolean {
  const rect = element?.getBoundingRect();
  return rect !== undefined && x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

/** A row of titles, each of which opens a menu. It leaves the focus where it is, for the menus to act on. */
export function MenuBar(props: MenuBarProps): ReactNode {
  const { items, onActivate, onHighlight, open, defaultOpen = null, onOpenChange, maxRows, listProps, ...rest } = props;
  const [openId, setOpenId] = useControlled(open, defaultOpen, onOpenChange);
  const { root, ref, part } = useWidget('MenuBar', rest, {
    'aria-role': 'menubar',
    defaultStyle: {
      flexWrap: 'wrap',
      flexShrink: 0,
      alignItems: 'flex-start',
      alignContent: 'flex-start',
      selectable: false,
    },
  });
  const usable = rest.disabled ? [] : items.filter(({ disabled }) => !disabled);
  const shown = usable.find((menu) => idOf(menu) === openId);
  const show = (menu: MenuBarItem | undefined): void => setOpenId(menu ? idOf(menu) : null);
  const step = (by: number): void => show(usable.at((usable.indexOf(shown as MenuBarItem) + by) % usable.length));
  const toggle = (menu: MenuBarItem): void => show(menu === shown ? undefined : menu);

  const openers = Object.fromEntries(
    usable.map((menu): [string, KeyAction] => [
      `menuBar.open.${idOf(menu)}`,
      { keys: menu.keys ?? [], description: `open the ${menu.label} menu`, run: () => toggle(menu) },
    ]),
  );
  useKeymap(
    { 'menuBar.open': { keys: 'f10', label: 'menu', run: () => show(usable[0]) }, ...openers },
    { isActive: usable.length > 0 },
  );
  const moreActions: Record<string, KeyAction> = {
    'menuBar.previous': { keys: 'left', label: 'other menu', description: 'previous menu', run: () => step(-1) },
    'menuBar.next': { keys: 'right', label: 'other menu', description: 'next menu', run: () => step(1) },
    'menuBar.open': { keys: 'f10', description: 'close the menu', run: () => show(undefined) },
    ...openers,
  };

  // While a menu is open the titles lie behind its backdrop, which has to find the one under the pointer.
  const titles = useRef(new Map<MenuBarItem, DOMElement | null>()).current;
  const titleAt = (event: MouseEvent): MenuBarItem | undefined => usable.find((menu) => isAt(titles.get(menu), event));
  // The pointer opens a title on its way to a click there, which must not then close it.
  const pointedAt = useRef<string>(undefined);
  const backdrop = {
    onMouseMove(event: MouseEvent): void {
      const menu = titleAt(event);
      if (!menu || menu === shown) return;
      pointedAt.current = idOf(menu);
      show(menu);
    },
    onClick(event: MouseEvent): void {
      const menu = titleAt(event);
      show(menu && (menu !== shown || pointedAt.current === idOf(menu)) ? menu : undefined);
      pointedAt.current = undefined;
    },
  };

  const anchor = useRef<DOMElement>(null);
  const bar = useBoundingRect(ref);
  const { rows } = useWindowSize();
  const room = Math.max(bar.y, rows - bar.y - bar.height);
  const theme = useTheme();
  const runLater = useRunAfterCommit();
  const marks = useMarks();
  return (
    <Box {...root}>
      {items.map((menu, index) => {
        const isOpen = menu === shown;
        const look = isOpen ? selectedStyleOf(theme) : menu.disabled ? { color: 'text.muted' } : undefined;
        return (
          <Box
            key={index}
            ref={(element) => {
              titles.set(menu, element);
              if (isOpen) anchor.current = element;
              return () => void titles.delete(menu);
            }}
            {...part(['title', isOpen && 'open', menu.disabled && 'disabled'], { paddingRight: 1, ...look })}
            aria-role="menuitem"
            aria-label={menu.label}
            aria-state={{ expanded: isOpen, disabled: menu.disabled }}
            onClick={() => {
              pointedAt.current = undefined;
              if (!menu.disabled) toggle(menu);
            }}
          >
            <Text wrap="truncate">
              {isOpen ? marks.focus : ' '}
              {menu.label}
            </Text>
          </Box>
        );
      })}
      {shown && (
        <ActionMenu
          {...{ part, onActivate, onHighlight, listProps, runLater, moreActions, backdrop }}
          items={shown.submenu}
          menuKey={idOf(shown)}
          maxRows={maxRows ?? Math.max(1, room - BORDER_ROWS)}
          position={{ anchor }}
          onClose={() => show(undefined)}
        />
      )}
    </Box>
  );
}
