import { use, useCallback, useEffect, useMemo, useSyncExternalStore } from 'react';
import { useRuntime } from '../app/runtime.js';
import { createKey, keyOf } from '../element/key.js';
import { parseChord } from '../services/keyboard/chords.js';
import type { Binding, DeclaredAction } from '../services/keyboard/keymap.js';
import { ScopeContext } from './contexts.js';

/** An action that a key would run now. */
export interface ActiveBinding {
  readonly action: string;
  /** Its label, or else its description. Every built-in action has one. */
  readonly label: string | undefined;
  /** Its keys, without those that another action or the focused element takes first. */
  readonly keys: readonly string[];
  /** What it does, if it says that apart from its label. */
  readonly description?: string;
  /** Its heading in a list of keys, if it names one. */
  readonly group?: string;
  /** True if it only has a description, so that a help bar should leave it out. These come after all others. */
  readonly isSecondary?: boolean;
}

/** An action as a menu needs it. It may have no key. */
export interface ActionState extends ActiveBinding {
  /** While false, `keys` are those that it would have, and `run` does nothing. */
  readonly enabled: boolean;
  /** Does it, as its first key would. */
  readonly run: () => void;
}

function toActive({ action, label, description, group }: DeclaredAction, keys: readonly string[]): ActiveBinding {
  const isSecondary = label === undefined && description !== undefined ? true : undefined;
  return { action, label: label ?? description, keys, description, group, isSecondary };
}

function describe(bindings: Binding[]): ActiveBinding[] {
  const actions = new Map<string, ActiveBinding>();
  for (const binding of bindings) {
    const { action, text } = binding;
    actions.set(action, toActive(binding, [...(actions.get(action)?.keys ?? []), text]));
  }
  return [...actions.values()];
}

/** What `read` gives as the bindings, the mode and the focus change. It is kept as JSON, so equal values are the same. */
function useKeymapValue<Value>(read: () => Value): Value {
  const { keymap, focus } = useRuntime();
  const { subscribe, snapshot, view } = useMemo(() => {
    const stores = [keymap.version, keymap.mode, focus.version];
    let last: { state: string; json: string } | undefined;
    // The value that React compares a new one with, and whether it has found one that differs and is yet to render.
    const view = { committed: '', isDue: false };
    return {
      view,
      subscribe(listener: () => void): () => void {
        view.isDue = false;
        const notify = (): void => {
          // A view that mounts brings dozens of changes. Once one has asked for a render, the others need not be read.
          if (view.isDue) return;
          listener();
          view.isDue = last !== undefined && last.json !== view.committed;
          // This may be in the middle of a commit, while the refs that bindings hold `within` are empty.
          last = undefined;
        };
        const stops = stores.map((store) => store.subscribe(notify));
        return () => {
          for (const stop of stops) stop();
        };
      },
      // React asks several times in each render.
      snapshot(): string {
        const state = stores.map((store) => store.get()).join();
        if (last?.state !== state) last = { state, json: JSON.stringify(read()) };
        return last.json;
      },
    };
  }, [keymap, focus, read]);
  const json = useSyncExternalStore(subscribe, snapshot);
  view.isDue = false;
  useEffect(() => {
    view.committed = json;
  }, [view, json]);
  return useMemo(() => JSON.parse(json), [json]);
}

const secondaryLast = (a: ActiveBinding, b: ActiveBinding): number => Number(!b.isSecondary) - Number(!a.isSecondary);

/** The actions that keys would run now, nearest to the focus first: the content of a help bar. */
export function useActiveBindings(): readonly ActiveBinding[] {
  const { keymap } = useRuntime();
  return useKeymapValue(useCallback(() => describe(keymap.reachable()).sort(secondaryLast), [keymap]));
}

/** Of several actions with one name, the first that is enabled stands for all. */
function byName(actions: DeclaredAction[]): Map<string, DeclaredAction> {
  const named = new Map<string, DeclaredAction>();
  for (const each of actions) {
    const other = named.get(each.action);
    if (!other || (each.enabled && !other.enabled)) named.set(each.action, each);
  }
  return named;
}

/**
 * For a menu or a help screen in a `FocusScope` that traps the keys: the actions of what it covers, nearest to the
 * focus there first, also those that are not enabled or have no key. Anywhere else, the actions that hold now.
 */
export function useActionsBehind(): readonly ActionState[] {
  const { keymap, focus } = useRuntime();
  const scope = use(ScopeContext);
  const states = useKeymapValue(
    useCallback(() => {
      const route = focus.routeBehind(scope);
      const keys = new Map(describe(keymap.reachable(route)).map((each) => [each.action, each.keys]));
      return [...byName(keymap.actions(route)).values()].map((each) => ({
        ...toActive(each, each.enabled ? (keys.get(each.action) ?? []) : each.keys),
        enabled: each.enabled,
      }));
    }, [keymap, focus, scope]),
  );
  return useMemo(() => {
    const run = (name: string): void => {
      // A menu runs it as it closes, when the focus is yet to go back.
      focus.settle();
      for (const { action, enabled, keys, run } of keymap.actions(focus.routeBehind(scope))) {
        if (action !== name || !enabled) continue;
        if (run(keys.length > 0 ? keyOf(parseChord(keys[0], name).slice(-1)[0]) : createKey('enter'))) return;
      }
    };
    return states.map((state) => ({ ...state, run: () => run(state.action) }));
  }, [states, keymap, focus, scope]);
}
