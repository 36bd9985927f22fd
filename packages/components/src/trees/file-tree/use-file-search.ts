import { useCallback, useState } from 'react';
import { useAsyncResult } from '../../widget/use-async-result.js';
import type { TreePath } from '../tree/tree-node.js';
import type { EntryNode } from './file-entry.js';
import { type FileMatches, indexFiles, searchFiles } from './search-files.js';

/** A search that is under way or done. */
export interface FileSearch {
  /** The latest matches. While `isPending` they are those of an earlier query, or none. */
  readonly matches: FileMatches | undefined;
  readonly isPending: boolean;
  /** What is open and selected among the matches. The tree's own is kept apart, and so returns afterwards. */
  readonly view: SearchView | undefined;
  readonly change: (view: Partial<SearchView>) => void;
}

export interface SearchView {
  readonly expanded: readonly TreePath[];
  readonly selected: TreePath;
}

/** Searches a folder. It is walked when a search begins, and what was found is let go when the query is cleared. */
export function useFileSearch(root: EntryNode, query: string, showHidden: boolean, reloadKey: unknown): FileSearch {
  const isActive = query !== '';
  const walk = useCallback(
    (signal: AbortSignal) => indexFiles(root, showHidden, signal),
    [root, showHidden, reloadKey],
  );
  const { value: index } = useAsyncResult(isActive ? walk : undefined, root);
  const search = useCallback(async (signal: AbortSignal) => index && searchFiles(index, query, signal), [index, query]);
  const { value: matches } = useAsyncResult(isActive ? search : undefined, root);

  const [changes, setChanges] = useState<Partial<SearchView> & { of?: FileMatches }>({});
  const base = matches && { expanded: matches.expanded, selected: matches.best };
  if (changes.of !== undefined && changes.of !== matches) setChanges({});
  return {
    matches,
    isPending: isActive && matches?.query !== query,
    view: base && { ...base, ...changes },
    change: (view) => setChanges((earlier) => ({ ...earlier, ...view, of: matches })),
  };
}
