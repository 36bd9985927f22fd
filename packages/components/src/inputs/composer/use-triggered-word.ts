import { type RefObject, useLayoutEffect, useRef, useState } from 'react';
import { comparePositions } from '../../editing/position.js';
import type { TextFieldControls } from '../text-field-controls.js';
import { type Completion, findTriggeredWord, type TriggeredWord } from './completion.js';

interface WordTracker {
  /** The word whose menu is open. */
  readonly word: TriggeredWord | undefined;
  /** Looks at the field again. Only typing opens a menu: a paste, a move or a message from the history does not. */
  readonly update: (isTyped: boolean) => void;
  /** Closes the menu until the next word. */
  readonly dismiss: () => void;
  /** Closes the menu until the next key that is typed. */
  readonly close: () => void;
}

type Tracked = (TriggeredWord & { readonly isDismissed?: boolean }) | undefined;

/** Follows the word that is being typed after a trigger. */
export function useTriggeredWord(
  field: RefObject<TextFieldControls | null>,
  completions: readonly Completion[],
): WordTracker {
  const [shown, setShown] = useState<Tracked>();
  // One edit is reported as a change and as a move, with no render between.
  const latest = useRef<Tracked>(undefined);
  const set = (next: Tracked): void => {
    if (next === latest.current) return;
    latest.current = next;
    setShown(next);
  };
  const update = (isTyped: boolean): void => {
    const last = latest.current;
    if (!field.current || !(last || isTyped)) return;
    const word = findTriggeredWord(field.current, completions);
    const isSameWord = word && last?.trigger === word.trigger && comparePositions(last.start, word.start) === 0;
    if (!isSameWord) set(isTyped ? word : undefined);
    else if (word.query !== last.query) set({ ...last, query: word.query });
  };
  // A new `value` is not reported.
  useLayoutEffect(() => update(false));
  return {
    word: shown?.isDismissed ? undefined : shown,
    update,
    dismiss: () => set(latest.current && { ...latest.current, isDismissed: true }),
    close: () => set(undefined),
  };
}
