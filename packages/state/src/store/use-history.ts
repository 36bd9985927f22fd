import { type SetStateAction, useMemo, useState } from 'react';

/** What `useHistory` gives. */
export interface HistoryControls<State> {
  readonly state: State;
  /** Makes a new step, and forgets what had been undone. Setting the same state makes none. */
  readonly set: (next: SetStateAction<State>) => void;
  readonly undo: () => void;
  readonly redo: () => void;
  /** Starts over from a state, with no steps. */
  readonly reset: (state: State) => void;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

/** State with undo and redo. Up to `limit` steps (100 by default) are kept. */
export function useHistory<State>(
  initial: State | (() => State),
  { limit = 100 }: { limit?: number } = {},
): HistoryControls<State> {
  const [{ states, at }, setTimeline] = useState(() => ({
    states: [initial instanceof Function ? initial() : initial],
    at: 0,
  }));
  const controls = useMemo(
    () => ({
      set: (next: SetStateAction<State>) =>
        setTimeline((old) => {
          const state = next instanceof Function ? next(old.states[old.at]) : next;
          if (Object.is(state, old.states[old.at])) return old;
          const kept = [...old.states.slice(Math.max(0, old.at + 1 - limit), old.at + 1), state];
          return { states: kept, at: kept.length - 1 };
        }),
      undo: () => setTimeline((old) => (old.at > 0 ? { ...old, at: old.at - 1 } : old)),
      redo: () => setTimeline((old) => (old.at < old.states.length - 1 ? { ...old, at: old.at + 1 } : old)),
      reset: (state: State) => setTimeline({ states: [state], at: 0 }),
    }),
    [limit],
  );
  return { state: states[at], canUndo: at > 0, canRedo: at < states.length - 1, ...controls };
}
