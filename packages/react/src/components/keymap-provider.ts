import { createContext, createElement, type ReactNode, use, useMemo } from 'react';
import type { Keys } from '../services/keyboard/chords.js';

/** New keys for actions, by the actions' names. `null` or an empty list leaves an action without a key. */
export type KeymapOverrides = Readonly<Record<string, Keys | null>>;

export const OverridesContext = createContext<KeymapOverrides>({});

/** The props of `KeymapProvider`. */
export interface KeymapProviderProps {
  /** The new keys: written in the app, or read from a user's file by `loadKeymap`. */
  readonly keymap: KeymapOverrides;
  readonly children?: ReactNode;
}

/** Rebinds the actions of everything inside it. An inner provider wins over an outer one. */
export function KeymapProvider({ keymap, children }: KeymapProviderProps): ReactNode {
  const outer = use(OverridesContext);
  const overrides = useMemo(() => ({ ...outer, ...keymap }), [outer, keymap]);
  return createElement(OverridesContext, { value: overrides }, children);
}
