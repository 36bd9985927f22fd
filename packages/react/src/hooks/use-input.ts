import { use, useLayoutEffect } from 'react';
import { useRuntime } from '../app/runtime.js';
import type { Key } from '../element/key.js';
import type { Listener } from '../services/keyboard/keyboard.js';
import { ScopeContext } from './contexts.js';
import { useLatest } from './use-latest.js';
import { useRequestedMode } from './use-requested-mode.js';

/** The options of `useInput` and `usePaste`. */
export interface UseInputOptions {
  /** While false, the handler is not called. @default true */
  readonly isActive?: boolean;
  /** Calls it even while a `FocusScope` that it is not in traps the keys. @default false */
  readonly global?: boolean;
}

function useListener<Arguments extends unknown[]>(
  listeners: Set<Listener<(...args: Arguments) => void>>,
  handler: (...args: Arguments) => void,
  { isActive = true, global = false }: UseInputOptions,
): void {
  const scope = use(ScopeContext);
  const latest = useLatest(handler);
  useRequestedMode('keys', isActive);
  useLayoutEffect(() => {
    if (!isActive) return undefined;
    const listener = { handler: (...args: Arguments) => latest.current(...args), scope, global };
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }, [listeners, latest, isActive, scope, global]);
}

/** Calls a handler for each key that neither the focused element nor a key binding has taken. */
export function useInput(handler: (input: string, key: Key) => void, options: UseInputOptions = {}): void {
  useListener(useRuntime().keyboard.inputListeners, handler, options);
}

/** Calls a handler with the whole text of each paste. While none is active, `useInput` gets that as one input. */
export function usePaste(handler: (text: string) => void, options: UseInputOptions = {}): void {
  useListener(useRuntime().keyboard.pasteListeners, handler, options);
}
