import { createContext } from 'react';

/** Says that a tree is inside `Static`, which writes its first render and never shows a later one. */
export const StaticContext = createContext(false);
