import { useLatest } from '@tessera/react';
import { createContext, use, useLayoutEffect } from 'react';

/** A widget whose text may be ahead of its value, as a number is while it is typed. */
export interface Draft {
  /** Makes the value what shows. If it cannot, it says why in its own place and returns false. */
  settle(): boolean;
  /** Shows the value again. */
  discard(): void;
  focus(): void;
}

/** The drafts of the form around a widget. */
export const DraftsContext = createContext<Set<{ readonly current: Draft }> | undefined>(undefined);

/** Has the form around a widget settle its draft before a submit, and discard it at a reset. */
export function useDraft(draft: Draft): void {
  const drafts = use(DraftsContext);
  const latest = useLatest(draft);
  useLayoutEffect(() => {
    drafts?.add(latest);
    return () => void drafts?.delete(latest);
  }, [drafts, latest]);
}

/** Says whether all could be settled. The first that could not gets the focus. */
export function settleDrafts(drafts: Set<{ readonly current: Draft }>): boolean {
  const [refused] = [...drafts].filter(({ current }) => !current.settle());
  refused?.current.focus();
  return refused === undefined;
}
