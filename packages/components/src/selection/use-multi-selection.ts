import { type DOMElement, type MouseEvent, type MouseHandlers, type Point, useKeymap } from '@tessera/react';
import { type RefObject, useLayoutEffect, useMemo, useRef } from 'react';
import { findItem, type ItemKeys, type SeenItems, seeItems } from '../collections/item-keys.js';
import { useControlled } from '../widget/use-controlled.js';
import { KeySet } from './key-set.js';
import type { SelectionModel } from './use-selection.js';

/** What a collection takes to let the user select several items. Those are "checked", and one item is still "selected". */
export interface MultiSelectionProps<Key> {
  /** Gives each item a box to check. @default whether `checked`, `defaultChecked` or `onCheckedChange` is given */
  readonly multiple?: boolean;
  /** The keys of the checked items, if you keep them. */
  readonly checked?: readonly Key[];
  /** @default [] */
  readonly defaultChecked?: readonly Key[];
  /** The user has checked or unchecked items. The keys are in the order in which they were checked. */
  readonly onCheckedChange?: (checked: Key[]) => void;
}

/** The options of `useMultiSelection`. */
export interface UseMultiSelectionOptions<Key> extends MultiSelectionProps<Key> {
  readonly count: number;
  /** The element in which the keys work. */
  readonly within: RefObject<DOMElement | null>;
  /** The first word of the actions' names: `list` gives `list.check`, `.checkAll`, `.uncheckAll`, `.extendUp` and `.extendDown`. */
  readonly actions: string;
  /** Gives the keys. If they are costly, at most 10,000 items are checked in one step. @default their indexes */
  readonly itemKeys?: ItemKeys;
  /** False for items that cannot be checked. @default all can be */
  readonly isSelectable?: (index: number) => boolean;
  /** With `'search'`, only keys that a text input does not need are bound. @default 'vertical' */
  readonly keys?: 'vertical' | 'search';
  /** While false, Escape is left to others, such as a filter that is to be cleared first. @default true */
  readonly canUncheckAll?: boolean;
  /** While false, no keys are bound. @default true */
  readonly isActive?: boolean;
}

/** What `useMultiSelection` gives. */
export interface MultiSelectionModel<Key> {
  /** Whether items can be checked. If not, none is, and the handlers are those of the selection alone. */
  readonly isMultiple: boolean;
  readonly checked: readonly Key[];
  readonly isChecked: (index: number) => boolean;
  /** In place of the selection's: a press with Ctrl or Alt also checks the item, and one with Shift a range. */
  readonly itemHandlers: (index: number) => MouseHandlers;
  /** The handlers for a box within an item's element, which a plain press checks. */
  readonly boxHandlers: MouseHandlers;
}

interface Range<Key> {
  readonly anchor: SeenItems;
  readonly head: unknown;
  /** What the range has checked, and gives up again as it shrinks. */
  readonly added: readonly Key[];
}

const NONE: readonly never[] = [];
const BY_INDEX: ItemKeys = { keyOf: (index) => index };
/** A source may be far larger than memory. */
const MAX_COSTLY_ITEMS = 10_000;

const KEYS = {
  vertical: { check: 'space', all: 'ctrl+a', none: 'escape', up: ['shift+up', 'K'], down: ['shift+down', 'J'] },
  search: { check: 'ctrl+space', all: [], none: [], up: 'shift+up', down: 'shift+down' },
};

const stop = (event: MouseEvent): void => event.stopPropagation();

const isOn = <Key>({ multiple, checked, defaultChecked, onCheckedChange }: MultiSelectionProps<Key>): boolean =>
  multiple ?? Boolean(checked ?? defaultChecked ?? onCheckedChange);

/** Of a widget's props, those for `useMultiSelection`, with `multiple` worked out, and the rest. */
export function splitMultiSelectionProps<Key, Props>(
  props: Props & MultiSelectionProps<Key>,
): [MultiSelectionProps<Key>, Omit<Props & MultiSelectionProps<Key>, keyof MultiSelectionProps<Key>>] {
  const { multiple, checked, defaultChecked, onCheckedChange, ...rest } = props;
  return [{ multiple: isOn(props), checked, defaultChecked, onCheckedChange }, rest];
}

/** Adds any number of checked items to a selection, with their keys and clicks. It keeps only the keys of those. */
export function useMultiSelection<Key>(
  selection: SelectionModel,
  options: UseMultiSelectionOptions<Key>,
): MultiSelectionModel<Key> {
  const { count, actions, itemKeys = BY_INDEX, isSelectable = () => true, onCheckedChange } = options;
  const isMultiple = isOn(options);
  const [given, setGiven] = useControlled<readonly Key[]>(options.checked, options.defaultChecked ?? NONE, (keys) =>
    onCheckedChange?.([...keys]),
  );
  const checked = isMultiple ? given : NONE;
  // What the user has checked usually comes back as it is, and need not be looked through again.
  const offered = useRef<KeySet<Key>>(undefined);
  const known = useMemo(() => (offered.current?.equals(checked) ? offered.current : KeySet.of(checked)), [checked]);
  const keyOf = itemKeys.keyOf as (index: number) => Key;
  const { index } = selection;
  const most = itemKeys.isCostly ? MAX_COSTLY_ITEMS : Number.POSITIVE_INFINITY;

  const range = useRef<Range<Key>>(undefined);
  useLayoutEffect(() => {
    if (range.current && !(index >= 0 && Object.is(range.current.head, keyOf(index)))) range.current = undefined;
  });
  const change = (next: KeySet<Key>, by?: Range<Key>): void => {
    range.current = by;
    if (next === known || (next.size === known.size && known.keys.every((key) => next.has(key)))) return;
    offered.current = next;
    setGiven(next.keys);
  };
  const keysFrom = (from: number, to: number): Key[] => {
    const keys: Key[] = [];
    const step = to < from ? -1 : 1;
    for (let at = from; at !== to + step; at += step) if (isSelectable(at)) keys.push(keyOf(at));
    return keys;
  };

  const toggle = (target: number): void => {
    if (!isSelectable(target)) return;
    const key = keyOf(target);
    change(known.has(key) ? known.without([key]) : known.with([key]));
  };
  const toggleAll = (): void => {
    const all = keysFrom(0, count - 1);
    const isFull = known.equals(all) || all.every((key) => known.has(key));
    change(isFull ? known.without(all) : known.with(all));
  };
  const extendTo = (head: number): void => {
    const last = range.current;
    const found = last ? findItem(last.anchor, count, itemKeys) : -1;
    const anchor = found >= 0 ? found : index >= 0 ? index : head;
    if (Math.abs(head - anchor) >= most) return;
    const kept = last && found >= 0 ? known.without(last.added) : known;
    const added = keysFrom(anchor, head).filter((key) => !kept.has(key));
    selection.select(head);
    change(kept.with(added), { anchor: seeItems(keyOf, count, anchor), head: keyOf(head), added });
  };
  const extend = (step: 1 | -1): void => {
    let head = index + step;
    while (head >= 0 && head < count && !isSelectable(head)) head += step;
    extendTo(head >= 0 && head < count ? head : index);
  };
  const check = (): void => {
    // This scrolls the item back into view, so that what has changed shows.
    selection.move(0);
    toggle(index);
  };

  const keys = KEYS[options.keys ?? 'vertical'];
  const enabled = index >= 0;
  useKeymap(
    {
      [`${actions}.check`]: { keys: keys.check, label: 'check', enabled, run: check },
      [`${actions}.checkAll`]: {
        keys: keys.all,
        description: 'check all',
        enabled: count > 0 && count <= most,
        run: toggleAll,
      },
      [`${actions}.uncheckAll`]: {
        keys: keys.none,
        description: 'uncheck all',
        enabled: known.size > 0 && options.canUncheckAll !== false,
        run: () => change(KeySet.of<Key>([])),
      },
      [`${actions}.extendUp`]: { keys: keys.up, description: 'check a range upwards', enabled, run: () => extend(-1) },
      [`${actions}.extendDown`]: {
        keys: keys.down,
        description: 'check a range downwards',
        enabled,
        run: () => extend(1),
      },
    },
    {
      within: options.within,
      beforeInput: options.keys === 'search',
      isActive: isMultiple && options.isActive !== false,
    },
  );

  const press = (target: number, event: MouseEvent): void => {
    if (event.shift) extendTo(target);
    else {
      selection.select(target);
      toggle(target);
    }
  };
  // A press on a box bubbles on to its item, and further to handlers of the app's.
  const pressedBox = useRef<Point>(undefined);
  const isModified = (event: MouseEvent): boolean => event.shift || event.ctrl || event.meta;
  return {
    isMultiple,
    checked,
    isChecked: (target) => known.size > 0 && known.has(keyOf(target)),
    itemHandlers(target): MouseHandlers {
      const plain = selection.itemHandlers(target);
      if (!isMultiple) return plain;
      return {
        onMouseDown(event): void {
          const isOnBox = pressedBox.current?.x === event.x && pressedBox.current.y === event.y;
          pressedBox.current = undefined;
          if (event.button === 'left' && (isOnBox || isModified(event))) press(target, event);
          else plain.onMouseDown?.(event);
        },
        onDoubleClick: (event) => isModified(event) || plain.onDoubleClick?.(event),
      };
    },
    boxHandlers: {
      onMouseDown({ x, y }): void {
        pressedBox.current = { x, y };
      },
      onClick: stop,
      onDoubleClick: stop,
    },
  };
}
