import { readdir, readFile, realpath } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { Report } from './git-status.js';
import { findGitFolders } from './ignore-rules.js';
import type { Watch } from './use-followed.js';

/** Watches for a repository that comes or goes around a folder, and the ignore files above it. */
export async function watchAround(folder: string, watch: Watch): Promise<void> {
  for (let at = await realpath(folder).catch(() => folder), last = ''; at !== last; [last, at] = [at, dirname(at)]) {
    for (const file of ['.git/HEAD', '.git/config', '.gitignore']) watch.file(join(at, file));
  }
}

/** Watches the files outside the working tree that decide what git says about it. */
export async function watchSettings({ top, config }: Report, watch: Watch): Promise<void> {
  const userFolder = join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git');
  const excludes = config.get('core.excludesfile')?.replace(/^~(?=\/)/, homedir) ?? join(userFolder, 'ignore');
  if (excludes !== '') watch.file(resolve(top, excludes));
  watch.file(process.env.GIT_CONFIG_GLOBAL || join(homedir(), '.gitconfig'));
  watch.file(join(userFolder, 'config'));

  const folders = await findGitFolders(top);
  if (!folders) return;
  const head = await readFile(join(folders.own, 'HEAD'), 'utf8').catch(() => '');
  const branch = /^ref: (.+)/.exec(head)?.slice(1) ?? [];
  for (const file of ['HEAD', 'index', 'config.worktree']) watch.file(join(folders.own, file));
  for (const file of ['config', 'info/exclude', 'packed-refs', 'reftable/tables.list', ...branch])
    watch.file(join(folders.common, file));
}

/**
 * Watches the folders that a report is about, closed ones too, as a change deep inside marks them. It goes level by
 * level after the `open` ones, and leaves out what is ignored and other repositories.
 */
export async function watchWorkingTree(report: Report, open: readonly string[], watch: Watch): Promise<void> {
  const pathOf = (folder: string): string => relative(report.folder, folder).replaceAll(sep, '/');
  const isIgnored = (folder: string, name: string): boolean => report.isIgnored(pathOf(join(folder, name)));
  // A log that is written all the time is usually ignored. An ignore file may well ignore itself.
  const follow = (folder: string): boolean =>
    watch.folder(
      folder,
      (name, isRename) => isRename || name === '.gitignore' || (name !== '.git' && !isIgnored(folder, name)),
    );
  for (const folder of open) {
    if (!/^\.\.(\/|$)|(^|\/)\.git(\/|$)/.test(pathOf(folder)) && !isIgnored(folder, '.')) follow(folder);
  }
  const foldersIn = async (folder: string): Promise<string[]> => {
    const entries = follow(folder) ? await readdir(folder, { withFileTypes: true }).catch(() => []) : [];
    if (folder !== report.folder && entries.some(({ name }) => name === '.git')) return [];
    return entries
      .filter((entry) => entry.isDirectory() && entry.name !== '.git' && !isIgnored(folder, entry.name))
      .map(({ name }) => join(folder, name));
  };
  for (let level = [report.folder]; level.length > 0; ) level = (await Promise.all(level.map(foldersIn))).flat();
}
