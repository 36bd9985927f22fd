import { realpath } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { type Git, openGit, parseConfig } from './safe-git.js';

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

/** The submodules under git's folder, by path from the top, with what the user has asked git to ignore in each. */
async function listSubmodules(git: Git, config: Map<string, string>, top: string): Promise<[string, string][]> {
  const index = await git('ls-files', '-z', '--stage', '--full-name').catch(() => '');
  const paths = [...index.matchAll(/(?:^|\0)160000 \w+ 0\t([^\0]+)/g)].map(([, path]) => path);
  if (paths.length === 0) return [];
  const declared = parseConfig(await git('config', '-z', '--list', '-f', join(top, '.gitmodules')).catch(() => ''));
  const ignored = new Map<string, string | undefined>();
  for (const [name, path] of declared) {
    const setting = name.replace(/\.path$/, '.ignore');
    if (setting !== name) ignored.set(path, config.get(setting) ?? declared.get(setting));
  }
  return paths.map((path) => [path, ignored.get(path) ?? config.get('diff.ignoresubmodules') ?? 'none']);
}

interface Report {
  readonly statuses: Map<string, GitStatus>;
  /** Leads from the top of the working tree, where the paths start, to the folder. */
  readonly prefix: string;
}

async function readReport(folder: string, browsed: string, signal: AbortSignal, isSubmodule = false): Promise<Report> {
  const { git, config } = await openGit(folder, browsed, signal);
  const place = await git('rev-parse', '--is-inside-work-tree', '--show-cdup', '--show-prefix');
  // With `core.worktree`, the files that git knows may be those of another folder.
  const [, up, prefix] = /^true\n(.*)\n([^\0]*)\n$/.exec(place) ?? [];
  if (prefix === undefined || (isSubmodule && prefix !== '')) throw new Error(`${folder} is in no working tree.`);
  const top = resolve(await realpath(folder), up);

  const args = ['status', '--porcelain=v1', '-z', '--untracked-files=normal', '--ignored=matching'];
  const status = (...more: string[]): Promise<string> => git(...args, '--ignore-submodules=dirty', ...more, '--', '.');
  // Finding renames takes the content of old files, which a partial clone may not have.
  const output = await status().catch((error) => (error.code === 128 ? status('--no-renames') : Promise.reject(error)));
  const statuses = new Map(parseStatus(output));

  // git would look into each submodule with that one's filters on, so we do it.
  for (const [path, ignore] of await listSubmodules(git, config, top)) {
    if (ignore === 'all' && output.includes(` M ${path}\0`)) statuses.delete(path);
    if (ignore === 'all' || ignore === 'dirty' || statuses.has(path)) continue;
    const inner = resolve(top, path);
    // A link could lead back to where we are.
    if (!inner.startsWith(top) || inner === top || (await realpath(inner).catch(() => '')) !== inner) continue;
    const report = await readReport(inner, browsed, signal, true).catch(() => undefined);
    const counts = (each: GitStatus): boolean => each !== 'ignored' && each !== ignore;
    if (report && [...report.statuses.values()].some(counts)) statuses.set(path, 'modified');
  }
  return { statuses, prefix };
}

/** Asks git about a folder, and runs nothing of the folder's. It rejects outside a repository, and where there is no git. */
export async function readGitStatus(folder: string, signal: AbortSignal): Promise<StatusOf> {
  const { statuses, prefix } = await readReport(folder, folder, signal);
  return indexStatuses(statuses, prefix);
}
