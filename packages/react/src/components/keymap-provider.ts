import { createElement, type ReactNode, use, useMemo } from 'react';
import { OverridesContext } from '../hooks/contexts.js';
import type { KeymapOverrides } from '../services/keyboard/chords.js';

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
