import { measureText } from '@tessera/engine';
import { useAmbiguousWidth } from './use-app.js';

/** Gives the columns that a text takes. */
export type TextWidth = (text: string) => number;

const narrow: TextWidth = (text) => measureText(text).width;
const wide: TextWidth = (text) => measureText(text, { ambiguousWidth: 2 }).width;

/** Measures text as this app draws it. The function stays the same, so it can be a dependency. */
export function useTextWidth(): TextWidth {
  return useAmbiguousWidth() === 2 ? wide : narrow;
}
