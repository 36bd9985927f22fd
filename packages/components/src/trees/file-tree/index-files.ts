import type { EntryNode } from './file-entry.js';
import { readReport } from './git-status.js';
import { type IgnoreRules, isIgnored, rulesAbove, rulesIn } from './ignore-rules.js';
import { isHidden, readFolder } from './read-folder.js';
import type { Watch } from './use-followed.js';
import { watchAround, watchSettings } from './watch-repository.js';

/** All that can be found under a folder. */
export interface FileIndex {
  readonly nodes: readonly EntryNode[];
  /** The walk stopped at its limit. */
  readonly isPartial: boolean;
}

interface IndexOptions {
  readonly showHidden: boolean;
  /** Only git knows the user's own ignore file, and which files are tracked although a pattern matches them. */
  readonly asksGit: boolean;
  readonly signal: AbortSignal;
  readonly watch?: Watch;
}

/** What decides about the entries of a folder. */
interface Scope {
  readonly rules: IgnoreRules;
  readonly gitIgnores?: (node: EntryNode) => boolean;
}

const MAX_INDEXED = 200_000;
const FOLDERS_AT_ONCE = 8;
/** git waits for ever on an ignore file that is a pipe. After this many milliseconds we read the files ourselves. */
const GIT_TIMEOUT = 10_000;

async function askGit(folder: EntryNode, root: EntryNode, options: IndexOptions): Promise<Scope['gitIgnores']> {
  const { path, relativePath } = folder.entry;
  const signal = AbortSignal.any([options.signal, AbortSignal.timeout(GIT_TIMEOUT)]);
  const report = await readReport(path, root.entry.path, signal).catch(() => undefined);
  if (report && options.watch) await watchSettings(report, options.watch);
  const start = folder === root ? 0 : relativePath.length + 1;
  return report && (({ entry }) => report.isIgnored(entry.relativePath.slice(start)));
}

/** Walks a folder level by level, a few folders at each step. It follows no links. */
export async function* walk(root: EntryNode, options: IndexOptions): AsyncGenerator<FileIndex> {
  const { showHidden, asksGit, signal, watch } = options;
  const read = async ([folder, outer]: [EntryNode, Scope]) => {
    watch?.folder(folder.entry.fsPath, (name, isRename) => isRename || name === '.gitignore' || name === '.ignore');
    const all = await readFolder(folder).catch(() => []);
    const isTop = folder === root || all[0]?.isBesideGit;
    const byGit = asksGit && isTop ? await askGit(folder, root, options) : outer.gitIgnores;
    // A folder that git ignores is only walked because it is the root, or because an `.ignore` takes it back.
    const gitIgnores = byGit?.(folder) ? undefined : byGit;
    const rules = await rulesIn(folder, all, outer.rules);
    const isKept = (node: EntryNode): boolean =>
      node.id !== '.git' && (showHidden || !isHidden(node)) && !isIgnored(node, rules, gitIgnores?.(node));
    return { kept: all.filter(isKept), scope: { rules, gitIgnores } };
  };

  if (watch) await watchAround(root.entry.path, watch);
  const queue: [EntryNode, Scope][] = [[root, { rules: await rulesAbove(root.entry.path) }]];
  while (queue.length > 0) {
    signal.throwIfAborted();
    const folders = await Promise.all(queue.splice(0, FOLDERS_AT_ONCE).map(read));
    for (const { kept, scope } of folders)
      for (const node of kept) if (node.entry.kind === 'directory') queue.push([node, scope]);
    yield { nodes: folders.flatMap(({ kept }) => kept), isPartial: queue.length > 0 };
  }
}

/** All that a search looks through. The limit cuts off what is deepest. */
export async function indexFiles(root: EntryNode, options: IndexOptions): Promise<FileIndex> {
  const nodes: EntryNode[] = [];
  for await (const step of walk(root, options)) {
    for (const node of step.nodes) nodes.push(node);
    if (nodes.length >= MAX_INDEXED) return { nodes, isPartial: step.isPartial };
  }
  return { nodes, isPartial: false };
}
