/** What git says about a file. */
export type GitStatus = 'modified' | 'added' | 'deleted' | 'renamed' | 'conflicted' | 'untracked' | 'ignored';

/** The status of a path from the tree's root. A folder with changes in it is `'changed'`. */
export type StatusOf = (relativePath: string) => GitStatus | 'changed' | undefined;

const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

/** `prefix` leads from where the paths of `statuses` start to the tree's root. */
export function indexStatuses(statuses: Iterable<readonly [string, GitStatus]>, prefix = ''): StatusOf {
  const own = new Map<string, GitStatus>();
  const changed = new Set<string>();
  for (const [given, status] of statuses) {
    const path = given.replace(/\/$/, '');
    own.set(path, status);
    if (status === 'ignored') continue;
    for (let above = parentOf(path); above !== '' && !changed.has(above); above = parentOf(above)) changed.add(above);
  }
  return (relativePath) => {
    const path = prefix + relativePath;
    if (own.has(path)) return own.get(path);
    // git names a folder that is wholly untracked or ignored, and nothing in it.
    for (let above = parentOf(path); above !== ''; above = parentOf(above)) {
      const status = own.get(above);
      if (status === 'untracked' || status === 'ignored') return status;
    }
    return changed.has(path) ? 'changed' : undefined;
  };
}

function statusOfCode(code: string): GitStatus {
  if (code === '??') return 'untracked';
  if (code === '!!') return 'ignored';
  if (code.includes('U') || code === 'AA' || code === 'DD') return 'conflicted';
  if (code.includes('D')) return 'deleted';
  if (code.includes('R')) return 'renamed';
  return /[AC]/.test(code) ? 'added' : 'modified';
}

function* parseStatus(output: string): Generator<[string, GitStatus]> {
  const records = output.split('\0');
  for (let at = 0; at < records.length - 1; at++) {
    const code = records[at].slice(0, 2);
    yield [records[at].slice(3), statusOfCode(code)];
    // The record after a rename or a copy is the old name.
    if (/[RC]/.test(code)) at++;
  }
}

const MAX_OUTPUT = 64 * 1024 * 1024;

async function git(cwd: string, args: readonly string[], signal: AbortSignal): Promise<string> {
  const { execFile } = await import('node:child_process');
  // In a hook these are set, and would have git answer for another repository.
  const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, ...env } = process.env;
  // Looking must neither lock the index nor start the monitor that a repository's configuration names.
  const all = ['-C', cwd, '--no-optional-locks', '-c', 'core.fsmonitor=false', ...args];
  return new Promise((resolve, reject) => {
    execFile('git', all, { env, signal, maxBuffer: MAX_OUTPUT, windowsHide: true }, (error, output) =>
      error ? reject(error) : resolve(output),
    );
  });
}

/** Asks git about a folder. It rejects outside a repository, and where there is no git. */
export async function readGitStatus(folder: string, signal: AbortSignal): Promise<StatusOf> {
  const prefix = await git(folder, ['rev-parse', '--show-prefix'], signal);
  const args = ['status', '--porcelain=v1', '-z', '--untracked-files=normal', '--ignored=matching', '--', '.'];
  return indexStatuses(parseStatus(await git(folder, args, signal)), prefix.replace(/\n$/, ''));
}
