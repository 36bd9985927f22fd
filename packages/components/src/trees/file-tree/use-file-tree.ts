import type { DOMElement } from '@tessera/react';
import { type RefObject, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { type MultiSelectionProps, splitMultiSelectionProps } from '../../selection/use-multi-selection.js';
import { useAsyncResult } from '../../widget/use-async-result.js';
import { useControlled } from '../../widget/use-controlled.js';
import { keyOf, type TreePath } from '../tree/tree-node.js';
import { type TreeBehaviorProps, type TreeModel, useTree } from '../tree/use-tree.js';
import type { EntryNode, FileEntry, FileNode } from './file-entry.js';
import type { GitStatus } from './git-status.js';
import { rootNode } from './read-folder.js';
import { useCheckedFiles } from './use-checked-files.js';
import { useFileSearch } from './use-file-search.js';
import { type OpenFolders, useGitStatus } from './use-git-status.js';
import { useListings } from './use-listings.js';

/** The data and state of a `FileTree`. */
export interface FileTreeStateProps extends TreeBehaviorProps, MultiSelectionProps<string> {
  /** The folder whose content shows. @default the working directory */
  readonly root?: string;
  /** Also shows and searches the entries whose names start with a dot. @default false */
  readonly showHidden?: boolean;
  /** The most entries that a folder shows. A last row counts the rest, which a search still finds. @default 5000 */
  readonly maxEntries?: number;
  /** Whether to ask git what has changed and what is ignored. Or your own statuses, by path from the root. @default true */
  readonly gitStatus?: boolean | Readonly<Record<string, GitStatus>>;
  /** Follows the disk: the rows, git's marks and the matches of a search change when the files do. @default true */
  readonly watch?: boolean;
  /** When this changes, the open folders and git's status are read again. @default none */
  readonly reloadKey?: unknown;
  /** The folders that are open at first, as paths from the root. Their ancestors open too. @default none */
  readonly defaultExpanded?: readonly string[];
  /** The entry that is selected at first, as a path from the root. Its ancestors open. @default the first */
  readonly defaultSelected?: string;
  /** The search, if you keep it. It also works without `searchable`. */
  readonly query?: string;
  /** @default '' */
  readonly defaultQuery?: string;
  /** The user has changed the search. */
  readonly onQueryChange?: (query: string) => void;
  /** The user has moved the selection. */
  readonly onSelect?: (entry: FileEntry) => void;
  /** Another entry is selected, or none, for whatever reason. It is also called for the first, so it suits a preview. */
  readonly onHighlight?: (entry: FileEntry | undefined) => void;
  /** Enter or a double click on an entry that does not open as a folder. */
  readonly onActivate?: (entry: FileEntry) => void;
  /** The user has opened or closed a folder. */
  readonly onToggle?: (entry: FileEntry, isExpanded: boolean) => void;
}

/** What is open and selected in the whole tree. */
interface Place {
  readonly root: EntryNode;
  readonly expanded: readonly TreePath[];
  readonly selected: TreePath;
}

const toPath = (relativePath: string): TreePath =>
  relativePath.split('/').filter((name) => name !== '' && name !== '.');

/** `open` with the given folders and their ancestors, each once. */
function withOpened(open: readonly TreePath[], folders: readonly TreePath[]): TreePath[] {
  const more = folders.flatMap((path) => path.map((_, depth) => path.slice(0, depth + 1)));
  return [...new Map([...open, ...more].map((path) => [keyOf(path), path])).values()];
}

/** The folders whose entries show, whether they have been read or are those of a search. */
function openFolders({ outline, loadOf }: TreeModel<FileNode>, found: readonly FileNode[] = []): OpenFolders {
  const read = outline.lazy.map(({ node, path }) => ({ ...node, children: loadOf(path)?.children }));
  const branches = (nodes: readonly FileNode[]): FileNode[] =>
    nodes.flatMap((node) => (node.children ? [node, ...branches(node.children as FileNode[])] : []));
  const folders = [...read, ...branches(found)] as EntryNode[];
  const isBoundary = ({ entry, children }: EntryNode): boolean =>
    entry.kind === 'symlink' || (children as FileNode[] | undefined)?.[0]?.isBesideGit === true;
  return {
    paths: folders.map(({ entry }) => entry.path),
    boundaries: folders.filter(isBoundary).map(({ entry }) => entry.relativePath),
  };
}

/** The behaviour of a `FileTree`: a tree that shows either the folders as they are read, or the matches of a search. */
export function useFileTree(props: FileTreeStateProps, within: RefObject<DOMElement | null>) {
  const { root: folder = '.', showHidden = false, maxEntries = 5000, defaultExpanded = [], onToggle } = props;
  const root = useMemo(() => rootNode(folder), [folder]);
  const { gitStatus = true, watch = true, reloadKey } = props;
  const { list, keepOnly } = useListings(root, { showHidden, maxEntries, reloadKey, watch });
  const top = useAsyncResult(
    useCallback(() => list(root), [list, root]),
    root,
  );

  const start = (): Place => {
    const selected = toPath(props.defaultSelected ?? '');
    return { root, selected, expanded: withOpened([], [...defaultExpanded.map(toPath), selected.slice(0, -1)]) };
  };
  const [place, setPlace] = useState(start);
  if (place.root !== root) setPlace(start());
  const move = (to: Partial<Place>): void => setPlace((from) => ({ ...from, ...to }));
  const [query, setQuery] = useControlled(props.query, props.defaultQuery ?? '', props.onQueryChange);
  const search = useFileSearch(root, query.trim(), { showHidden, asksGit: gitStatus === true, reloadKey, watch });
  const { matches, view } = search;
  // The rows that show stay until a search has its matches. A tree that starts with a search has none to keep.
  const [hasBrowsed, setHasBrowsed] = useState(false);
  if (!hasBrowsed && query.trim() === '') setHasBrowsed(true);
  const isSearchingFirst = !hasBrowsed && matches === undefined;
  const { expanded, selected } = view ?? place;
  const change = view ? search.change : move;

  const { exclusive, activateOnClick, wrapAround, rowGap } = props;
  const [checks] = splitMultiSelectionProps<string, object>(props);
  const tree = useTree<FileNode>(
    {
      ...{ exclusive, activateOnClick, wrapAround, rowGap },
      items: matches?.items ?? (isSearchingFirst ? undefined : top.value),
      loadChildren: list,
      reloadKey: list,
      source: root,
      isSearch: matches !== undefined,
      checksRows: checks.multiple,
      expanded,
      selected,
      onExpandedChange: (paths) => change({ expanded: paths }),
      onSelect({ entry }, path): void {
        change({ selected: path });
        if (entry) props.onSelect?.(entry);
      },
      onToggle: ({ entry }, _, isExpanded) => entry && onToggle?.(entry, isExpanded),
      onActivate: ({ entry }) => entry && props.onActivate?.(entry),
    },
    within,
  );
  const model = { ...tree, multiple: useCheckedFiles(checks, tree, within, query !== '') };

  const { outline } = model;
  useEffect(() => keepOnly(outline.lazy.map(({ node }) => node)), [outline]);
  const open = useMemo(() => openFolders(model, matches?.items), [outline]);
  const statusOf = useGitStatus(root.entry.path, open, gitStatus, { reloadKey, watch });

  const entry = model.current?.node.entry;
  // While the folders on the way to the selection are being read, an ancestor only stands in for it.
  const { path = [], isExpanded, node } = model.current ?? {};
  const isStandIn = isExpanded && path.length < selected.length && !node?.children && !model.loadOf(path);
  const identity = entry && `${entry.kind} ${entry.path} ${keyOf(path)}`;
  const announced = useRef<string>(undefined);
  useEffect(() => {
    if (isStandIn || announced.current === identity) return;
    announced.current = identity;
    props.onHighlight?.(entry);
  });

  /** Ends the search at the selected match, which stays selected in the whole tree. */
  const accept = (): void => {
    if (model.current === undefined) return;
    const { node, path } = model.current;
    move({ selected: path, expanded: withOpened(place.expanded, [path.slice(0, -1)]) });
    setQuery('');
    if (node.entry && !node.lazy) props.onActivate?.(node.entry);
  };

  return { model, statusOf, isSearchingFirst, top, query, setQuery, search, accept };
}
