import { type RefObject, use, useLayoutEffect, useMemo, useSyncExternalStore } from 'react';
import { useRuntime } from '../app/runtime.js';
import type { DOMElement } from '../element/dom-element.js';
import type { Key } from '../element/key.js';
import { type Keys, keyList, parseChord } from '../services/keyboard/chords.js';
import type { Binding, BindingSet, DeclaredAction } from '../services/keyboard/keymap.js';
import { OverridesContext, ScopeContext } from './contexts.js';
import { useLatest } from './use-latest.js';
import { useRequestedMode } from './use-requested-mode.js';

/** An action, and the keys that it has unless it is rebound. */
export interface KeyAction {
  readonly keys: Keys;
  /** A few words for help bars. Without them, a help bar leaves the action out. */
  readonly label?: string;
  /** What it does, for the full list of keys. It does not put the action in help bars. @default its label */
  readonly description?: string;
  /** Its heading in the full list of keys. @default what comes before the dot in its name */
  readonly group?: string;
  /** While false, its keys pass it by. @default true */
  readonly enabled?: boolean;
  /** Does it. Return `false` to let the key go on as if it were not bound. */
  readonly run: (key: Key) => unknown;
}

/** When the bindings of a `useKeymap` hold. */
export interface UseKeymapOptions {
  /** Only while the focus is on or in this element. They then come before the handlers further out. @default anywhere */
  readonly within?: RefObject<DOMElement | null>;
  /**
   * Which keys the `onKeyDown` of the `within` element stops, as a text field does letters. Help bars then leave out
   * the bindings further out that those keys would have run.
   * @default none
   */
  readonly consumes?: (key: Key) => boolean;
  /**
   * They come before the bindings of a text field that is, or is in, the `within` element, as those of a list of
   * suggestions do. Without `within`, that is any text field. @default false
   */
  readonly beforeInput?: boolean;
  /** Only in this mode: see `useKeyMode`. @default any mode */
  readonly mode?: string;
  /** Also while a `FocusScope` that they are not in traps the keys. @default false */
  readonly global?: boolean;
  /** While false, none of them hold. @default true */
  readonly isActive?: boolean;
}

/** The keys that an action has here: its own, or those that a `KeymapProvider` gives it. */
export function useKeysOf(): (action: string, keys: Keys | undefined) => readonly string[] {
  const overrides = use(OverridesContext);
  return (action, keys) => keyList(Object.hasOwn(overrides, action) ? overrides[action] : keys);
}

/** Binds keys and chords to named actions, for as long as the component is mounted. A bad key name throws. */
export function useKeymap(actions: Readonly<Record<string, KeyAction>>, options: UseKeymapOptions = {}): void {
  const { within, consumes, beforeInput, mode, global = false, isActive = true } = options;
  const { keymap } = useRuntime();
  const scope = use(ScopeContext);
  const keysOf = useKeysOf();
  const latest = useLatest(actions);
  // The actions are a new object at every render, but only a change in what they say makes new bindings.
  const said = JSON.stringify(
    Object.entries(actions).map(([action, { keys, label, description, group, enabled }]) => ({
      action,
      keys: keysOf(action, keys),
      label,
      description,
      group,
      enabled: enabled !== false,
    })),
  );

  const { declared, bindings } = useMemo(() => {
    const declared = (JSON.parse(said) as Omit<DeclaredAction, 'run'>[]).map(
      (each): DeclaredAction => ({ ...each, run: (key) => latest.current[each.action]?.run(key) !== false }),
    );
    const bindings = declared
      .filter(({ enabled }) => enabled)
      .flatMap((each) => each.keys.map((text): Binding => ({ ...each, text, chord: parseChord(text, each.action) })));
    return { declared, bindings };
  }, [said, latest]);

  const set = useMemo(
    (): BindingSet => ({ actions: [], bindings: [], within, beforeInput, mode, global, scope }),
    [within, beforeInput, mode, global, scope],
  );
  useLayoutEffect(() => keymap.rebind(set, declared, bindings), [keymap, set, declared, bindings]);
  useLayoutEffect(() => keymap.setConsumer(set, consumes), [keymap, set, consumes]);
  useLayoutEffect(() => (isActive ? keymap.add(set) : undefined), [keymap, set, isActive]);
  useRequestedMode('keys', isActive && bindings.length > 0);
}

/** The app's mode for key bindings, such as `'insert'`, and the function that sets it. It starts as `undefined`. */
export function useKeyMode(): [mode: string | undefined, setMode: (mode: string | undefined) => void] {
  const { mode } = useRuntime().keymap;
  return [useSyncExternalStore(mode.subscribe, mode.get), mode.set];
}
