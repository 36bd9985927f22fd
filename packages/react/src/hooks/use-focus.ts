import { contains } from '@tessera/engine';
import { type RefObject, useId, useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { useRuntime } from '../app/runtime.js';
import type { DOMElement } from '../element/dom-element.js';
import { nodeOf } from '../element/node-element.js';
import { anchorOf, FocusEntry, idOf } from '../services/focus/focus-order.js';

/** The options of `useFocus`. */
export interface UseFocusOptions {
  /** While false, the component cannot be focused but keeps its place in the order. @default true */
  readonly isActive?: boolean;
  /** Takes the focus when it is mounted, if nothing has it. @default false */
  readonly autoFocus?: boolean;
  /** The name by which `focus(id)` finds it. @default a generated one */
  readonly id?: string;
}

/** Makes a component a stop for Tab. For one that also takes clicks and key events, use a `focusable` Box. */
export function useFocus({ isActive = true, autoFocus = false, id }: UseFocusOptions = {}): {
  isFocused: boolean;
  focus: (id: string) => void;
} {
  const { focus, modes } = useRuntime();
  const generatedId = useId();
  const [entry] = useState(() => new FocusEntry());

  useLayoutEffect(() => {
    entry.id = id ?? generatedId;
    entry.isActive = isActive;
    if (focus.current === entry) focus.invalidate();
    return isActive ? modes.add('keys') : undefined;
  }, [focus, modes, entry, id, generatedId, isActive]);

  useLayoutEffect(() => {
    entry.isMounted = true;
    if (autoFocus) focus.requestAutoFocus(entry);
    else if (focus.hiddenTarget === entry) focus.invalidate();
    return () => {
      if (focus.current === entry) focus.beforeRemoval();
      entry.isMounted = false;
    };
  }, [focus, entry, autoFocus]);

  const isFocused = useSyncExternalStore(focus.version.subscribe, () => focus.current === entry);
  return { isFocused, focus: useMemo(() => (target: string) => focus.focusId(target), [focus]) };
}

/** What `useFocusManager` gives. */
export interface FocusControls {
  /** Lets Tab move the focus again. */
  readonly enableFocus: () => void;
  /** Takes the focus away, and stops Tab from moving it. */
  readonly disableFocus: () => void;
  /** Does what Tab does. */
  readonly focusNext: () => void;
  /** Does what Shift+Tab does. */
  readonly focusPrevious: () => void;
  /** Focuses the element or `useFocus` component with this id, if there is one. */
  readonly focus: (id: string) => void;
  /** The id of what has the focus. */
  readonly activeId: string | undefined;
}

/** Moves the focus from code, and tells where it is. */
export function useFocusManager(): FocusControls {
  const { focus } = useRuntime();
  const activeId = useSyncExternalStore(focus.version.subscribe, () => idOf(focus.current));
  const controls = useMemo(
    () => ({
      enableFocus: () => focus.setEnabled(true),
      disableFocus: () => focus.setEnabled(false),
      focusNext: () => focus.move(1),
      focusPrevious: () => focus.move(-1),
      focus: (id: string) => focus.focusId(id),
    }),
    [focus],
  );
  return { ...controls, activeId };
}

/** Whether the focus is on an element or on something in it. */
export function useFocusWithin(ref: RefObject<DOMElement | null>): boolean {
  const { focus } = useRuntime();
  return useSyncExternalStore(focus.version.subscribe, () => {
    const node = nodeOf(ref.current);
    return node !== undefined && contains(node, anchorOf(focus.current));
  });
}
