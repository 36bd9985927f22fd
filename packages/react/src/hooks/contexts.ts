import { createContext } from 'react';
import type { Scope } from '../services/focus/scope.js';
import type { KeymapOverrides } from '../services/keyboard/chords.js';

/** The nearest `FocusScope`. */
export const ScopeContext = createContext<Scope | undefined>(undefined);

/** The keys of all the `KeymapProvider`s around. */
export const OverridesContext = createContext<KeymapOverrides>({});
