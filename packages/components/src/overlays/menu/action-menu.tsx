import {
  type ActionState,
  type BoxProps,
  type DOMElement,
  type KeyAction,
  type Style,
  useActionsBehind,
  useBoundingRect,
  useKeymap,
  useLatest,
  useTextWidth,
  useTimeout,
} from '@tessera/react';
import { type ReactNode, type RefObject, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { idOf, likenessesOf } from '../../collections/item-keys.js';
import { canSelect, toListItem } from '../../data/list/list-item.js';
import { type HighlightProps, useHighlight } from '../../selection/use-highlight.js';
import type { Widget } from '../../widget/use-widget.js';
import { Floating, type FloatingProps } from '../floating.js';
import { Choices, MENU_STYLE, type MenuListProps, useChoices } from './menu.js';
import { toEntries } from './menu-item.js';

export type MenuPart = 'menu' | 'submenu' | 'separator';

interface SharedProps<Item> extends MenuListProps, HighlightProps<Item> {
  readonly items: readonly Item[];
  readonly part: Widget<MenuPart>['part'];
  readonly getKey?: (item: Item, index: number) => unknown;
  readonly onActivate?: (item: Item, index: number) => void;
  /** Closes it with all its submenus. */
  readonly onClose: () => void;
  /** From `useRunAfterCommit`, in a component that outlives the menu. */
  readonly runLater: (run: () => void) => void;
  /** For the keys that no menu has a use for. */
  readonly moreActions?: Readonly<Record<string, KeyAction>>;
}

interface LevelProps<Item> extends SharedProps<Item> {
  readonly actions: readonly ActionState[];
  /** Only a submenu has one. */
  readonly parent?: { readonly onBack: () => void; readonly onPointer: () => void };
}

/** The milliseconds that the pointer may spend on other items on its way to an open submenu. */
const CROSSING_TIME = 300;
/** Some themes' muted text is too near their plain text to say by itself what cannot be chosen. */
const DISABLED: Style = { color: 'text.muted', dimColor: true };
const SEPARATOR: Style = {
  borderStyle: 'single',
  borderColor: 'border.unfocused',
  borderBackgroundColor: 'bg.panel',
  borderBottom: false,
  borderLeft: false,
  borderRight: false,
  borderJoin: true,
};

interface SubmenuPlaceProps {
  readonly frame: RefObject<DOMElement | null>;
  readonly row: RefObject<DOMElement | null>;
  readonly children: ReactNode;
}

/** Beside the frame, with its first item level with the row that has opened it. */
function SubmenuPlace({ frame, row, children }: SubmenuPlaceProps): ReactNode {
  const [outer, { y, height }] = [useBoundingRect(frame), useBoundingRect(row)];
  const beside = { ...outer, y: height > 0 ? y - 1 : outer.y, height: 1 };
  return (
    <Floating anchor={frame} beside={beside} placement="right-start">
      {children}
    </Floating>
  );
}

/** One menu, and its submenu if that is open. The innermost has the focus. */
function Level<Item>({ parent, ...props }: LevelProps<Item>): ReactNode {
  const { items, actions, part, getKey, onActivate, onHighlight, onClose, runLater, maxRows, listProps } = props;
  const widthOf = useTextWidth();
  const entries = useMemo(() => toEntries(items, actions, widthOf), [items, actions, widthOf]);
  const rows = useMemo(() => entries.map(({ row }) => row), [entries]);
  const keyOf = (at: number): unknown => (getKey ? getKey(items[at], at) : rows[at].label);
  const choices = useChoices({ items: rows, keyOf, likenesses: getKey ? undefined : likenessesOf(items) });
  const { ref, index } = choices;
  const current = index < 0 ? undefined : entries[index];

  const nameOf = (at: number): unknown => (getKey ? undefined : idOf(items[at])) ?? keyOf(at);
  const [opened, setOpened] = useState<{ name: unknown }>();
  const submenu = opened && current && Object.is(opened.name, nameOf(index)) ? current.submenu : undefined;
  if (opened && !submenu) setOpened(undefined);
  const isInnermost = submenu === undefined;
  const hadSubmenu = useRef(false);
  useLayoutEffect(() => {
    if (isInnermost && hadSubmenu.current) ref.current?.focus();
    hadSubmenu.current = !isInnermost;
  }, [isInnermost, ref]);
  useHighlight<Item>(
    onHighlight && ((item, at) => isInnermost && onHighlight(item, at)),
    index,
    (at) => items[at],
    (at) => (isInnermost ? choices.highlightKey(at) : undefined),
  );

  const [crossed, setCrossed] = useState<number>();
  const goTo = (at: number, opens = false): void => {
    setCrossed(undefined);
    if (opens || at !== index) setOpened(opens && entries[at].submenu ? { name: nameOf(at) } : undefined);
    choices.select(at);
  };
  useTimeout(
    () =>
      crossed !== undefined && rows[crossed] && canSelect(rows[crossed]) ? goTo(crossed, true) : setCrossed(undefined),
    crossed !== undefined && submenu ? CROSSING_TIME : null,
  );
  const point = (at: number): void => {
    if (submenu) setCrossed(at === index ? undefined : at);
    else if (at !== index || current?.submenu) goTo(at, true);
  };
  const activate = (at: number): void => {
    const { choose, action } = entries[at];
    choose();
    onActivate?.(items[at], at);
    if (action) runLater(action.run);
  };
  const choose = (at: number): void => {
    if (entries[at].submenu) goTo(at, true);
    else {
      onClose();
      activate(at);
    }
  };
  useKeymap(
    {
      'menu.openSubmenu': {
        keys: 'right',
        label: 'open',
        enabled: Boolean(current?.submenu),
        run: () => goTo(index, true),
      },
      'menu.closeSubmenu': {
        keys: ['left', 'escape'],
        label: 'back',
        enabled: Boolean(parent),
        run: () => parent?.onBack(),
      },
      ...props.moreActions,
    },
    { within: ref },
  );

  const row = useRef<DOMElement>(null);
  const itemProps = (_item: unknown, at: number): BoxProps | undefined => {
    const { kind = 'item', disabled } = rows[at];
    if (kind !== 'item')
      return kind === 'spacer' ? { ...part('separator', SEPARATOR), 'aria-hidden': true } : undefined;
    const { role, checked } = entries[at];
    const selected = at === index;
    const key = entries[at].submenu ? 'submenu' : rows[at].hint;
    return {
      ...(disabled && { defaultStyle: DISABLED }),
      ref: selected ? row : undefined,
      'aria-role': role,
      accessibleName: rows[at].label,
      'aria-state': { disabled, checked, selected, expanded: selected && !isInnermost },
      // The marks are told by the state.
      'aria-label': listProps?.renderItem
        ? undefined
        : [toListItem(items[at]).prefix, rows[at].label, rows[at].description, key].filter(Boolean).join(' '),
      onMouseMove: disabled || listProps?.hover === false ? undefined : () => point(at),
    };
  };
  return (
    <>
      <Choices
        model={{ ...choices, select: goTo }}
        frame={{
          ...part(['menu', parent && 'submenu'], MENU_STYLE),
          focusable: isInnermost,
          onMouseMove: parent?.onPointer,
        }}
        maxRows={maxRows}
        listProps={{ wrapAround: true, ...listProps }}
        ownListProps={{ 'aria-role': 'menu', itemProps }}
        onChoose={choose}
        onToggle={current?.isCheckable ? activate : undefined}
        onClose={onClose}
      />
      {submenu && (
        <SubmenuPlace key={String(opened?.name)} frame={ref} row={row}>
          <Level
            {...props}
            items={submenu as readonly Item[]}
            parent={{
              onBack: () => setOpened(undefined),
              onPointer() {
                setCrossed(undefined);
                parent?.onPointer();
              },
            }}
          />
        </SubmenuPlace>
      )}
    </>
  );
}

/** It is inside the trap, from where the app's actions are those behind. */
function Levels<Item>(props: SharedProps<Item>): ReactNode {
  const report = useLatest(props.onHighlight);
  useLayoutEffect(() => () => report.current?.(undefined, -1), [report]);
  return <Level {...props} actions={useActionsBehind()} />;
}

interface ActionMenuProps<Item> extends SharedProps<Item> {
  readonly position: Omit<FloatingProps, 'children'>;
  readonly backdrop?: BoxProps;
  /** When it changes, the menu starts anew. */
  readonly menuKey?: string;
}

/** The open menu of a `ContextMenu` or a `MenuBar`, which holds the keys until it closes. */
export function ActionMenu<Item>({ position, backdrop, menuKey, ...props }: ActionMenuProps<Item>): ReactNode {
  return (
    <Floating {...position} backdrop={backdrop} modal onClose={props.onClose}>
      <Levels key={menuKey} {...props} />
    </Floating>
  );
}
