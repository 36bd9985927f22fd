import type { MatchRange } from '../../search/matching/match-ranges.js';
import { matchText } from '../../search/matching/match-text.js';
import { rankItemsAsync } from '../../search/matching/rank-items.js';
import type { RankedItem } from '../../search/matching/ranking.js';
import { allBranches, type TreePath } from '../tree/tree-node.js';
import type { EntryNode, FileNode } from './file-entry.js';
import type { FileIndex } from './index-files.js';

/** The best matches as a tree, with their ancestors open. */
export interface FileMatches {
  readonly query: string;
  readonly items: readonly FileNode[];
  readonly expanded: readonly TreePath[];
  readonly best: TreePath;
  readonly shown: number;
  readonly total: number;
  readonly isPartial: boolean;
}

const MAX_SHOWN = 200;
const HAS_EXTENSION = /^[^/]*\.\w+$/;

/** The nodes from the top level down to this one. */
const lineOf = (node: FileNode): FileNode[] => (node.parent ? [...lineOf(node.parent), node] : []);

type Match = Pick<RankedItem<EntryNode>, 'item' | 'ranges'>;
type Draft = FileNode & { children?: Draft[] };

/**
 * Each node comes where its best match does. `ranges` are of whole paths, and mark the names that do not match the
 * query by themselves.
 */
function toTree(matches: readonly Match[], query: string): FileNode[] {
  const top: Draft[] = [];
  const drafts = new Map<FileNode, Draft>();
  for (const { item, ranges } of matches) {
    let parent: Draft | undefined;
    let start = 0;
    for (const node of lineOf(item)) {
      let draft = drafts.get(node);
      if (draft === undefined) {
        const own = ranges
          .map(([from, to]): MatchRange => [Math.max(0, from - start), Math.min(node.label.length, to - start)])
          .filter(([from, to]) => from < to);
        draft = { ...node, ranges: matchText(node.label, query)?.ranges ?? own, children: undefined };
        drafts.set(node, draft);
        if (parent) parent.children ??= [];
        (parent?.children ?? top).push(draft);
      }
      parent = draft;
      start += node.label.length + 1;
    }
  }
  return top;
}

/** Matches whole paths. For a query with an extension, the entries whose own name matches come first. */
export async function searchFiles(index: FileIndex, query: string, signal: AbortSignal): Promise<FileMatches> {
  const rank = (nodes: readonly EntryNode[], getLabel: (node: EntryNode) => string) =>
    rankItemsAsync(nodes, query, { getLabel, typoLimit: 0, signal });
  const byPath = await rank(index.nodes, ({ entry }) => entry.relativePath);
  const candidates = HAS_EXTENSION.test(query) ? byPath.map(({ item }) => item) : [];
  const byName = (await rank(candidates, ({ label }) => label))
    .slice(0, MAX_SHOWN)
    .map(({ item }): Match => ({ item, ranges: [] }));
  const named = new Set(byName.map(({ item }) => item));
  const others = byPath.slice(0, MAX_SHOWN).filter(({ item }) => !named.has(item));
  const matches = [...byName, ...others].slice(0, MAX_SHOWN);
  const items = toTree(matches, query);
  return {
    query,
    items,
    expanded: allBranches(items),
    best: matches.length > 0 ? lineOf(matches[0].item).map(({ id }) => id) : [],
    shown: matches.length,
    total: byPath.length,
    isPartial: index.isPartial,
  };
}
