import { useEffect, useReducer, useRef } from 'react';

/** Runs something after the next commit, when an overlay that closes has given the focus back, so that it can move it. */
export function useRunAfterCommit(): (run: () => void) => void {
  const waiting = useRef<() => void>(undefined);
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  // A clean-up also runs if closing has unmounted the component.
  useEffect(() => () => {
    const run = waiting.current;
    waiting.current = undefined;
    run?.();
  });
  return (run) => {
    waiting.current = run;
    renderAgain();
  };
}
