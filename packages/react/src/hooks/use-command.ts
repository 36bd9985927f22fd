import { useLayoutEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { useRuntime } from '../app/runtime.js';
import type { Keys } from '../services/keyboard/chords.js';
import type { Command } from '../services/keyboard/command.js';
import { useKeymap, useKeysOf } from './use-keymap.js';
import { useLatest } from './use-latest.js';

/** Something that the user can do by name, from a palette or a menu. */
export interface CommandDefinition {
  /** Of several with one id, the first that is enabled counts. It is also the name of the action by which its key can be rebound. */
  readonly id: string;
  readonly label: string;
  /** The group that it is listed in. @default none */
  readonly category?: string;
  /** Its shortcut. @default none */
  readonly key?: Keys;
  /** While false, it is still listed but does nothing. @default true */
  readonly enabled?: boolean;
  readonly run: () => void;
}

/** Registers a command, and binds its key, for as long as the component is mounted. */
export function useCommand({ id, label, category, key = [], enabled = true, run }: CommandDefinition): void {
  const { commands } = useRuntime();
  const latest = useLatest(run);
  const keys = JSON.stringify(useKeysOf()(id, key));
  useKeymap({ [id]: { keys: key, label, group: category, enabled, run: () => void run() } });

  const own = useRef<Command>(undefined);
  useLayoutEffect(() => () => commands.set(commands.get().filter((command) => command !== own.current)), [commands]);
  useLayoutEffect(() => {
    const command: Command = {
      id,
      label,
      category,
      keys: JSON.parse(keys),
      enabled,
      run: () => (enabled ? latest.current() : undefined),
    };
    const all = commands.get();
    const index = own.current ? all.indexOf(own.current) : -1;
    own.current = command;
    commands.set(index < 0 ? [...all, command] : all.with(index, command));
  }, [commands, latest, id, label, category, keys, enabled]);
}

/** All registered commands, in the order in which they were mounted. */
export function useCommands(): readonly Command[] {
  const { commands } = useRuntime();
  const all = useSyncExternalStore(commands.subscribe, commands.get);
  return useMemo(() => {
    // Of several with one id, the one that its key would run stands for all.
    const byId = new Map<string, Command>();
    for (const command of all) {
      const other = byId.get(command.id);
      if (!other || (command.enabled && !other.enabled)) byId.set(command.id, command);
    }
    return [...byId.values()];
  }, [all]);
}
