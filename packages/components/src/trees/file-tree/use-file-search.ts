import { useCallback, useMemo, useState } from 'react';
import { useAsyncResult } from '../../widget/use-async-result.js';
import { keyOf, type TreePath } from '../tree/tree-node.js';
import type { EntryNode } from './file-entry.js';
import { type FileIndex, indexFiles } from './index-files.js';
import { type FileMatches, searchFiles } from './search-files.js';
import { type DiskTask, useFollowed } from './use-followed.js';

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

interface SearchOptions {
  readonly showHidden: boolean;
  readonly asksGit: boolean;
  readonly reloadKey: unknown;
  readonly watch: boolean;
}

/** Searches a folder. It is walked when a search begins, and what was found is let go when the query is cleared. */
export function useFileSearch(root: EntryNode, query: string, options: SearchOptions): FileSearch {
  const { showHidden, asksGit, reloadKey } = options;
  const isActive = query !== '';
  const walk: DiskTask<FileIndex> = useCallback(
    (signal, watch) => indexFiles(root, { showHidden, asksGit, signal, watch }),
    [root, showHidden, asksGit, reloadKey],
  );
  const index = useFollowed(isActive ? walk : undefined, root, options.watch);
  const search = useCallback(async (signal: AbortSignal) => index && searchFiles(index, query, signal), [index, query]);
  const { value: matches } = useAsyncResult(isActive ? search : undefined, root);

  // The matches of one query change with the disk. What the user has selected or closed among them stays so.
  const [changes, setChanges] = useState<{ query?: string; selected?: TreePath; closed?: ReadonlySet<string> }>({});
  if (changes.query !== undefined && changes.query !== matches?.query) setChanges({});
  else if (matches && matches.shown > 0 && !changes.selected)
    setChanges({ ...changes, query: matches.query, selected: matches.best });
  const expanded = useMemo(
    () => matches?.expanded.filter((path) => !changes.closed?.has(keyOf(path))),
    [matches, changes.closed],
  );
  const change = (view: Partial<SearchView>): void => {
    const open = view.expanded && new Set(view.expanded.map(keyOf));
    const closed = open && new Set(matches?.expanded.map(keyOf).filter((key) => !open.has(key)));
    setChanges((earlier) => ({
      query: matches?.query,
      selected: view.selected ?? earlier.selected,
      closed: closed ?? earlier.closed,
    }));
  };
  return {
    matches,
    isPending: isActive && matches?.query !== query,
    view: matches && expanded && { expanded, selected: changes.selected ?? matches.best },
    change,
  };
}
