import { useCallback, useMemo } from 'react';
import { useAsyncResult } from '../../widget/use-async-result.js';
import { type GitStatus, indexStatuses, readGitStatus, type StatusOf } from './git-status.js';

/** The statuses under a folder: git's, or those given. There are none until git answers, or if it cannot. */
export function useGitStatus(
  folder: string,
  source: boolean | Readonly<Record<string, GitStatus>>,
  refreshKey: unknown,
): StatusOf | undefined {
  const ask = useCallback((signal: AbortSignal) => readGitStatus(folder, signal), [folder, refreshKey]);
  const { value: asked } = useAsyncResult(source === true ? ask : undefined, folder);
  const given = useMemo(
    () => (typeof source === 'object' ? indexStatuses(Object.entries(source)) : undefined),
    [source],
  );
  return given ?? asked;
}
