import type { ActionState, BoxProps, TextWidth } from '@tessera/react';
import { type ListItem, toListItem } from '../../data/list/list-item.js';
import { formatKey } from '../../feedback/key-hints/format-key.js';

/** An item of a `ContextMenu` or a `MenuBar`. A string stands for its `label`, and a spacer is drawn as a line. */
export interface MenuItem extends ListItem {
  /** The items of the menu that it opens. It is then never chosen itself. @default none */
  readonly submenu?: readonly (string | MenuItem)[];
  /** Makes it an item that is on or off. You keep that. @default neither */
  readonly checked?: boolean;
  /** Shows it as one of several, of which one is `checked`. @default false */
  readonly radio?: boolean;
  /**
   * The name of an action of `useKeymap` or `useCommand`. The item shows its key and runs it, and is disabled while the
   * action does not hold. @default none
   */
  readonly keyAction?: string;
  /** It has been chosen. `checked` is the state that the user asks for: the other one, or `true` for a radio item. */
  readonly onChoose?: (checked: boolean) => void;
}

/** An item with all that its row shows. */
export interface MenuEntry {
  readonly row: ListItem;
  readonly submenu: MenuItem['submenu'];
  readonly isCheckable: boolean;
  readonly role: BoxProps['aria-role'];
  readonly checked: boolean;
  readonly action: ActionState | undefined;
  readonly choose: () => void;
}

const markOf = ({ checked, radio }: MenuItem): string =>
  radio === true ? (checked ? '●' : '○') : checked === true ? '✓' : '';

export function toEntries(given: readonly unknown[], actions: readonly ActionState[], widthOf: TextWidth): MenuEntry[] {
  const items: MenuItem[] = given.map(toListItem);
  const isCheckable = ({ checked, radio }: MenuItem): boolean => radio === true || typeof checked === 'boolean';
  const markWidth = items.some(isCheckable) ? Math.max(widthOf('●'), widthOf('✓')) : 0;
  return items.map((item) => {
    const { keyAction, kind = 'item' } = item;
    const submenu = Array.isArray(item.submenu) ? item.submenu : undefined;
    const action = keyAction === undefined ? undefined : actions.find((each) => each.action === keyAction);
    const key = action?.keys[0];
    const mark = markOf(item);
    const column = markWidth > 0 && mark + ' '.repeat(markWidth - widthOf(mark));
    const row: ListItem = {
      ...item,
      label: item.label ?? action?.label ?? keyAction,
      prefix: [column, item.prefix].filter(Boolean).join(' ') || undefined,
      hint: [item.hint ?? (key && formatKey(key)), submenu && '▸'].filter(Boolean).join(' ') || undefined,
      disabled: item.disabled || (keyAction !== undefined && !action?.enabled) || submenu?.length === 0,
    };
    return {
      row: kind === 'item' ? row : item,
      submenu,
      isCheckable: isCheckable(item) && !submenu,
      role: item.radio === true ? 'menuitemradio' : isCheckable(item) ? 'menuitemcheckbox' : 'menuitem',
      checked: Boolean(item.checked),
      action,
      choose: () => item.onChoose?.(item.radio === true || !item.checked),
    };
  });
}
