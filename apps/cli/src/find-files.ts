import { realpathSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { anchorPath } from '@tessera/support';

/**
 * The files that some paths and globs name, each once: its real path, and the one that it was found by, which may be a link.
 * @param inFolder The glob for a path that names a folder.
 * @param skipped Globs for what to leave out of a folder.
 */
export async function findFiles(
  patterns: string[],
  inFolder: string,
  skipped: string[] = [],
): Promise<[real: string, found: string][]> {
  const { glob } = await import('tinyglobby');
  const ignore = ['**/node_modules/**'];
  const found = patterns.map((pattern) => {
    const stats = statSync(pattern, { throwIfNoEntry: false });
    if (stats?.isFile()) return [pattern];
    if (stats) return glob(inFolder, { absolute: true, ignore: [...ignore, ...skipped], cwd: pattern });
    // In a glob a backslash would be an escape.
    return glob(pattern.replaceAll(sep, '/'), { absolute: true, ignore });
  });
  const paths = new Map((await Promise.all(found)).flat().map((path) => [realpathSync(path), anchorPath(path)]));
  return [...paths].sort(([a], [b]) => (a < b ? -1 : 1));
}
