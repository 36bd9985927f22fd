import { type DOMElement, type KeyAction, type MouseHandlers, useKeymap } from '@tessera/react';
import { clamp } from '@tessera/support';
import type { RefObject } from 'react';
import type { ItemKeys } from '../collections/item-keys.js';
import { useTrackedIndex } from './tracked-index.js';
import { useDoubleClick } from './use-double-click.js';

/** The options of `useSelection`. */
export interface UseSelectionOptions {
  readonly count: number;
  /** The element in which the keys work. */
  readonly within: RefObject<DOMElement | null>;
  /** The first word of the actions' names: `list` gives `list.next`, `.previous`, `.first`, `.last`, `.pageUp`, `.pageDown` and `.activate`. */
  readonly actions: string;
  /** Names the items, so that the selection stays on its item when they change. @default they go by their index */
  readonly itemKeys?: ItemKeys;
  /** The selection, if the caller keeps it. -1 is none. */
  readonly index?: number;
  /** @default 0 */
  readonly defaultIndex?: number;
  readonly onSelect?: (index: number) => void;
  /** Without it, Enter is left to others. */
  readonly onActivate?: (index: number) => void;
  /** A key has asked for the item that is selected already, which may have been scrolled out of view. */
  readonly onStay?: () => void;
  /** False for headers, spacers and disabled items, which are skipped. @default all can be selected */
  readonly isSelectable?: (index: number) => boolean;
  /** Whether stepping past one end leads to the other. @default false */
  readonly wrapAround?: boolean;
  /** How many items a page is. Without it there are no page keys. */
  readonly pageSize?: () => number;
  /**
   * `'vertical'` is Up, Down, j, k, g, G, Home and End; `'horizontal'` Left, Right, h, l, Home and End; and `'search'`
   * only keys that a text input does not need: Up, Down, Ctrl+P and Ctrl+N. @default 'vertical'
   */
  readonly keys?: 'vertical' | 'horizontal' | 'search';
  /** While false, no keys are bound. @default true */
  readonly isActive?: boolean;
}

/** What `useSelection` gives. */
export interface SelectionModel {
  /** The selected item, or -1 if none is or can be. */
  readonly index: number;
  /** Changes when the user or `index` moves the selection, and not when the data does. It is a `revealKey` for `useVirtualRows`. */
  readonly moves: number;
  /** Selects an item, if it can be. */
  readonly select: (index: number) => void;
  /** Moves by some items, to the nearest one that can be selected. */
  readonly move: (step: number) => void;
  readonly activate: (index: number) => void;
  /** The handlers for an item's element: a press selects it, and a double click with both presses on it activates it. */
  readonly itemHandlers: (index: number) => MouseHandlers;
}

const KEYS = {
  vertical: { previous: ['up', 'k'], next: ['down', 'j'], first: ['home', 'g'], last: ['end', 'G'] },
  horizontal: { previous: ['left', 'h'], next: ['right', 'l'], first: ['home'], last: ['end'] },
  search: { previous: ['up', 'ctrl+p'], next: ['down', 'ctrl+n'], first: [], last: [] },
};

/** One selected item among many, and the keys and clicks that move it. It keeps nothing for each item. */
export function useSelection(options: UseSelectionOptions): SelectionModel {
  const { count, actions, onActivate, isSelectable = () => true, wrapAround = false, pageSize } = options;

  const seek = (from: number, direction: 1 | -1): number | undefined => {
    for (let at = from; at >= 0 && at < count; at += direction) if (isSelectable(at)) return at;
    return undefined;
  };
  const nearest = (target: number, direction: 1 | -1): number => {
    const inRange = clamp(Math.floor(target) || 0, 0, count - 1);
    return seek(inRange, direction) ?? seek(inRange, direction === 1 ? -1 : 1) ?? -1;
  };
  const { index, moves, setIndex } = useTrackedIndex({
    count,
    itemKeys: options.itemKeys,
    index: options.index,
    defaultIndex: options.defaultIndex ?? 0,
    resolve: (wanted) => nearest(wanted, 1),
  });

  const select = (target: number): void => {
    if (!(target >= 0 && target < count) || target === index || !isSelectable(target)) return;
    setIndex(target);
    options.onSelect?.(target);
  };
  const goTo = (target: number): void => (target === index ? options.onStay?.() : select(target));
  const move = (step: number): void => {
    const direction = step < 0 ? -1 : 1;
    const next = nearest(index < 0 && step < 0 ? count - 1 : index + step, direction);
    goTo(
      next === index && wrapAround && Math.abs(step) === 1 ? nearest(direction === 1 ? 0 : count - 1, direction) : next,
    );
  };
  const activate = (target: number): void => {
    if (target >= 0 && target < count && isSelectable(target)) onActivate?.(target);
  };

  const keys = KEYS[options.keys ?? 'vertical'];
  const bindings: Record<string, KeyAction> = {
    previous: { keys: keys.previous, label: 'previous', run: () => move(-1) },
    next: { keys: keys.next, label: 'next', run: () => move(1) },
    first: { keys: keys.first, description: 'first', run: () => goTo(nearest(0, 1)) },
    last: { keys: keys.last, description: 'last', run: () => goTo(nearest(count - 1, -1)) },
    pageUp: {
      keys: 'pageup',
      enabled: Boolean(pageSize),
      description: 'page up',
      run: () => move(-Math.max(1, pageSize?.() ?? 1)),
    },
    pageDown: {
      keys: 'pagedown',
      enabled: Boolean(pageSize),
      description: 'page down',
      run: () => move(Math.max(1, pageSize?.() ?? 1)),
    },
    activate: {
      keys: 'enter',
      label: 'choose',
      enabled: Boolean(onActivate) && index >= 0,
      run: () => activate(index),
    },
  };
  useKeymap(Object.fromEntries(Object.entries(bindings).map(([name, action]) => [`${actions}.${name}`, action])), {
    within: options.within,
    // With no items, Up and Down stay the input's.
    beforeInput: options.keys === 'search' && count > 0,
    isActive: options.isActive,
  });

  const doubleClick = useDoubleClick();
  return {
    index,
    moves,
    select,
    move,
    activate,
    itemHandlers: (target) => ({
      onMouseDown(event): void {
        doubleClick.notePress(event, options.itemKeys && target < count ? options.itemKeys.keyOf(target) : target);
        select(target);
      },
      onDoubleClick(): void {
        if (!doubleClick.isSplit()) activate(target);
      },
    }),
  };
}
