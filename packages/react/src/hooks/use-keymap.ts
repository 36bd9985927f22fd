import { type RefObject, use, useLayoutEffect, useMemo, useSyncExternalStore } from 'react';
import { useRuntime } from '../app/runtime.js';
import type { DOMElement } from '../element/dom-element.js';
import type { Key } from '../element/key.js';
import { type Keys, keyList, parseChord } from '../services/keyboard/chords.js';
import type { Binding, BindingSet } from '../services/keyboard/keymap.js';
import { OverridesContext, ScopeContext } from './contexts.js';
import { useLatest } from './use-latest.js';
import { useRequestedMode } from './use-requested-mode.js';

/** An action, and the keys that it has unless it is rebound. */
export interface KeyAction {
  readonly keys: Keys;
  /** A few words for help bars. Without them, a help bar leaves the action out. */
  readonly label?: string;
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
  const enabled = Object.entries(actions).filter(([, action]) => action.enabled !== false);
  // The actions are a new object at every render, but only a change in what they say makes new bindings.
  const description = JSON.stringify(
    enabled.map(([action, { keys, label }]) => ({ action, keys: keysOf(action, keys), label })),
  );

  const bindings = useMemo(() => {
    const described: { action: string; keys: string[]; label?: string }[] = JSON.parse(description);
    return described.flatMap(({ action, keys, label }) => {
      const run = (key: Key): boolean => latest.current[action]?.run(key) !== false;
      return keys.map((text): Binding => ({ action, label, text, chord: parseChord(text, action), run }));
    });
  }, [description, latest]);

  const set = useMemo(
    (): BindingSet => ({ bindings: [], within, beforeInput, mode, global, scope }),
    [within, beforeInput, mode, global, scope],
  );
  useLayoutEffect(() => keymap.rebind(set, bindings), [keymap, set, bindings]);
  useLayoutEffect(() => keymap.setConsumer(set, consumes), [keymap, set, consumes]);
  useLayoutEffect(() => (isActive ? keymap.add(set) : undefined), [keymap, set, isActive]);
  useRequestedMode('keys', isActive && bindings.length > 0);
}

/** The app's mode for key bindings, such as `'insert'`, and the function that sets it. It starts as `undefined`. */
export function useKeyMode(): [mode: string | undefined, setMode: (mode: string | undefined) => void] {
  const { mode } = useRuntime().keymap;
  return [useSyncExternalStore(mode.subscribe, mode.get), mode.set];
}

/** An action that a key would run now. */
export interface ActiveBinding {
  readonly action: string;
  readonly label: string | undefined;
  /** Its keys, without those that another action or the focused element takes first. */
  readonly keys: readonly string[];
}

function describe(bindings: Binding[]): ActiveBinding[] {
  const taken = new Set<string>();
  const actions = new Map<string, ActiveBinding>();
  for (const { action, label, text, chord } of bindings) {
    const id = JSON.stringify(chord);
    if (!taken.has(id)) actions.set(action, { action, label, keys: [...(actions.get(action)?.keys ?? []), text] });
    taken.add(id);
  }
  return [...actions.values()];
}

/** The actions that keys would run now, nearest to the focus first: the content of a help bar. */
export function useActiveBindings(): readonly ActiveBinding[] {
  const { keymap, focus } = useRuntime();
  const { subscribe, read } = useMemo(() => {
    const stores = [keymap.version, keymap.mode, focus.version];
    let last: { state: string; description: string } | undefined;
    return {
      subscribe(listener: () => void): () => void {
        const notify = (): void => {
          listener();
          // This may be in the middle of a commit, while the refs that bindings hold `within` are empty.
          last = undefined;
        };
        const stops = stores.map((store) => store.subscribe(notify));
        return () => {
          for (const stop of stops) stop();
        };
      },
      // React asks several times in each render.
      read(): string {
        const state = stores.map((store) => store.get()).join();
        if (last?.state !== state) last = { state, description: JSON.stringify(describe(keymap.reachable())) };
        return last.description;
      },
    };
  }, [keymap, focus]);
  const description = useSyncExternalStore(subscribe, read);
  return useMemo(() => JSON.parse(description), [description]);
}
