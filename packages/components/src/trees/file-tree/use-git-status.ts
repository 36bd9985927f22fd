import { join } from 'node:path';
import { useLatest } from '@tessera/react';
import { useCallback, useMemo } from 'react';
import { type GitStatus, indexStatuses, Repositories, type StatusOf } from './git-status.js';
import { type DiskTask, useFollowed } from './use-followed.js';
import { watchAround, watchSettings, watchWorkingTree } from './watch-repository.js';

/** What is open in a tree. */
export interface OpenFolders {
  /** Their absolute paths. */
  readonly paths: readonly string[];
  /** Those that git has to be asked in anew, by path from the root: links, and the tops of repositories. */
  readonly boundaries: readonly string[];
}

/** The statuses under a folder: git's, or those given. There are none until git answers, or if it cannot. */
export function useGitStatus(
  root: string,
  open: OpenFolders,
  source: boolean | Readonly<Record<string, GitStatus>>,
  { reloadKey, watch: isWatching }: { readonly reloadKey: unknown; readonly watch: boolean },
): StatusOf | undefined {
  const starts = [...open.boundaries.map((path) => `${path}/`).sort((a, b) => b.length - a.length), ''];
  const latest = useLatest(open);
  const ask: DiskTask<Map<string, StatusOf | undefined>> = useCallback(
    async (signal, watch, show) => {
      const repositories = new Repositories(root, signal);
      const answers = new Map<string, StatusOf | undefined>();
      for (const start of starts) {
        const folder = join(root, start, '.');
        if (watch) await watchAround(folder, watch);
        answers.set(start, await repositories.statusesIn(folder).catch(() => undefined));
      }
      if (!watch) return answers;
      show(answers);
      for (const report of repositories.reports) {
        await watchSettings(report, watch);
        await watchWorkingTree(report, latest.current.paths, watch);
      }
      return answers;
    },
    [root, starts.join('\0'), reloadKey],
  );
  const answers = useFollowed(source === true ? ask : undefined, root, isWatching);
  const given = useMemo(
    () => (typeof source === 'object' ? indexStatuses(Object.entries(source)) : undefined),
    [source],
  );
  const asked: StatusOf = (path) => {
    const start = starts.find((each) => path.startsWith(each)) ?? '';
    return answers?.get(start)?.(path.slice(start.length));
  };
  return given ?? (answers && asked);
}
