import { lstat, realpath } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import { type Git, openGit, parseConfig } from './safe-git.js';

/** What git says about a file. */
export type GitStatus = 'modified' | 'added' | 'deleted' | 'renamed' | 'conflicted' | 'untracked' | 'ignored';

/** The status of a path from the tree's root. A folder with changes in it is `'changed'`. */
export type StatusOf = (relativePath: string) => GitStatus | 'changed' | undefined;

const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

/** `prefix` leads from where the paths of `statuses` start to the tree's root. */
export function indexStatuses(statuses: Iterable<readonly [string, GitStatus]>, prefix = ''): StatusOf {
  const own = new Map<string, GitStatus>();
  /** git names a folder that is wholly untracked or ignored, and nothing in it. */
  const whole = new Map<string, GitStatus>();
  const changed = new Set<string>();
  for (const [given, status] of statuses) {
    const path = given.replace(/\/$/, '');
    (status === 'untracked' || status === 'ignored' ? whole : own).set(path, status);
    if (status === 'ignored') continue;
    for (let above = parentOf(path); above !== '' && !changed.has(above); above = parentOf(above)) changed.add(above);
  }
  return (relativePath) => {
    const path = (prefix + relativePath).replace(/\/$/, '');
    // What is deleted from the index alone is untracked or ignored as well, and it is the change that counts.
    if (own.has(path)) return own.get(path);
    let at = path;
    while (at !== '' && !whole.has(at)) at = parentOf(at);
    const status = whole.get(at);
    return status !== 'untracked' && changed.has(path) ? 'changed' : status;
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

/** A path from the top, and git's two letters for it. */
type Line = [path: string, code: string];

function* parseStatus(output: string): Generator<Line> {
  const records = output.split('\0');
  for (let at = 0; at < records.length - 1; at++) {
    const code = records[at].slice(0, 2);
    yield [records[at].slice(3), code];
    // The record after a rename or a copy is the old name.
    if (/[RC]/.test(code)) at++;
    if (code.includes('R')) yield [records[at], 'D '];
  }
}

/** The submodules under git's folder, by path from the top, with what the user has asked git to ignore in each. */
async function listSubmodules({ git, config, top }: Report): Promise<[string, string][]> {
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

/** What git says in one folder. It has not looked into submodules. */
export interface Report {
  readonly folder: string;
  /** The top of the working tree. */
  readonly top: string;
  /** Leads from the top, where the paths of `statuses` start, to the folder. */
  readonly prefix: string;
  readonly statuses: readonly (readonly [string, GitStatus])[];
  /** The paths that are modified, with nothing staged. */
  readonly unstaged: ReadonlySet<string>;
  readonly statusOf: StatusOf;
  readonly isIgnored: (relativePath: string) => boolean;
  readonly git: Git;
  readonly config: Map<string, string>;
}

async function readLines(git: Git, top: string): Promise<Line[]> {
  const args = ['status', '--porcelain=v1', '-z', '--ignore-submodules=dirty'];
  const status = async (...more: string[]): Promise<Line[]> => {
    // Finding renames takes the content of old files, which a partial clone may not have.
    const output = await git(...args, ...more).catch((error) =>
      error.code === 128 ? git(...args, '--no-renames', ...more) : Promise.reject(error),
    );
    return [...parseStatus(output)];
  };
  const lines = await status('--untracked-files=normal', '--ignored=matching', '--', '.');

  // Where a folder has taken the place of a tracked file, git names what is in it only when asked for every file.
  const replaced: string[] = [];
  for (const [path, code] of lines) {
    const found = code.includes('D') ? await lstat(join(top, path)).catch(() => undefined) : undefined;
    if (found?.isDirectory()) replaced.push(`:(top,literal)${path}`);
  }
  if (replaced.length === 0) return lines;
  return [...lines, ...(await status('--untracked-files=all', '--ignored=traditional', '--', ...replaced))];
}

/**
 * Asks git in a folder, and runs nothing of the folder's, nor of the `browsed` one that it is in. It rejects outside
 * a repository, and where there is no git.
 */
export async function readReport(folder: string, browsed: string, signal: AbortSignal): Promise<Report> {
  const { git, config } = await openGit(folder, browsed, signal);
  const place = await git('rev-parse', '--is-inside-work-tree', '--show-cdup', '--show-prefix');
  // With `core.worktree`, the files that git knows may be those of another folder.
  const [, up, prefix] = /^true\n(.*)\n([^\0]*)\n$/.exec(place) ?? [];
  if (prefix === undefined) throw new Error(`${folder} is in no working tree.`);
  const top = resolve(await realpath(folder), up);
  const lines = await readLines(git, top);
  const statuses = lines.map(([path, code]) => [path, statusOfCode(code)] as const);
  const unstaged = new Set(lines.flatMap(([path, code]) => (code === ' M' ? path : [])));
  const ignored = indexStatuses(
    statuses.filter(([, status]) => status === 'ignored'),
    prefix,
  );
  const isIgnored = (path: string): boolean => ignored(path) === 'ignored';
  return { folder, top, prefix, statuses, unstaged, statusOf: indexStatuses(statuses, prefix), isIgnored, git, config };
}

/** The repositories in and around a browsed folder, at one moment. git is asked once in each. */
export class Repositories {
  /** All that git has said so far. */
  readonly reports: Report[] = [];
  readonly #asked = new Map<string, Promise<Report>>();

  constructor(
    readonly browsed: string,
    readonly signal: AbortSignal,
  ) {}

  /** The statuses that `git status` shows in a folder, by path from there. It rejects as `readReport` does. */
  async statusesIn(folder: string): Promise<StatusOf> {
    return (await this.#report(folder)).statusOf;
  }

  #report(folder: string, isSubmodule = false): Promise<Report> {
    const report = this.#asked.get(folder) ?? this.#read(folder, isSubmodule);
    this.#asked.set(folder, report);
    return report;
  }

  /** git would look into each submodule with that one's filters on, so we do it. */
  async #read(folder: string, isSubmodule: boolean): Promise<Report> {
    const report = await readReport(folder, this.browsed, this.signal);
    const { top, prefix } = report;
    if (isSubmodule && prefix !== '') throw new Error(`${folder} has not been checked out.`);
    this.reports.push(report);
    let statuses = [...report.statuses];
    for (const [path, ignore] of await listSubmodules(report)) {
      if (ignore === 'all' && report.unstaged.has(path)) statuses = statuses.filter(([each]) => each !== path);
      if (ignore === 'all' || ignore === 'dirty') continue;
      const inner = resolve(top, path);
      // A link could lead back to where we are.
      const isBelow = inner.startsWith(join(top, prefix, sep)) && (await realpath(inner).catch(() => '')) === inner;
      const within = isBelow ? await this.#report(inner, true).catch(() => undefined) : undefined;
      if (within?.statuses.some(([, each]) => each !== 'ignored' && each !== ignore)) statuses.push([path, 'modified']);
    }
    return { ...report, statuses, statusOf: indexStatuses(statuses, prefix) };
  }
}
