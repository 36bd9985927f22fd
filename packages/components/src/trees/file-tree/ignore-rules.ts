import { readFile, realpath, stat } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { Ignore, Options } from 'ignore';
import type { EntryNode } from './file-entry.js';

/** One ignore file. */
interface Rules {
  readonly patterns: Ignore;
  /** Turns a path from the tree's root into one from the folder that the patterns are for. */
  readonly locate: (relativePath: string) => string;
  /** It is git's, and not an `.ignore`. */
  readonly isGit: boolean;
}

/** The rules that hold in a folder, the strongest first. */
export type IgnoreRules = readonly Rules[];

const IGNORE_FILES = ['.ignore', '.gitignore'];

/** Reading a pipe that has such a name would never end. */
const readText = (path: string | Buffer): Promise<string> =>
  stat(path)
    .then((found) => (found.isFile() ? readFile(path, 'utf8') : ''))
    .catch(() => '');

let loading: Promise<(options: Options) => Ignore> | undefined;

async function compile(...patterns: (string | string[] | Ignore)[]): Promise<Ignore> {
  loading ??= import('ignore').then((module) => module.default);
  const ignore = await loading;
  return patterns.reduce<Ignore>((all, more) => all.add(more), ignore({ ignorecase: false, allowRelativePaths: true }));
}

async function load(file: string | Buffer | undefined, locate: Rules['locate'], isGit: boolean): Promise<Rules[]> {
  const text = file ? await readText(file) : '';
  return text.trim() === '' ? [] : [{ patterns: await compile(text), locate, isGit }];
}

/**
 * Where git keeps its files for the working tree whose top is `folder`. In a submodule or a worktree, `.git` is a file
 * that says where, and worktrees have most files in `common`.
 */
export async function findGitFolders(folder: string): Promise<{ own: string; common: string } | undefined> {
  const entry = join(folder, '.git');
  if (!(await stat(entry).catch(() => undefined))) return undefined;
  const real = await realpath(folder).catch(() => folder);
  const own = resolve(real, /^gitdir: (.+)/.exec(await readText(entry))?.[1] ?? '.git');
  return { own, common: resolve(own, (await readText(join(own, 'commondir'))).trim()) };
}

async function excludesOf(top: string, locate: Rules['locate']): Promise<Rules[] | undefined> {
  const folders = await findGitFolders(top);
  return folders && load(join(folders.common, 'info', 'exclude'), locate, true);
}

/** The rules that reach a folder from the repository around it, if there is one. */
export async function rulesAbove(folder: string): Promise<IgnoreRules> {
  const root = await realpath(folder).catch(() => folder);
  const rules: Rules[] = [];
  for (let at = root; ; at = dirname(at)) {
    const prefix = at === root ? '' : `${relative(at, root).replaceAll(sep, '/')}/`;
    const locate = (path: string): string => prefix + path;
    for (const name of at === root ? [] : IGNORE_FILES)
      rules.push(...(await load(join(at, name), locate, name !== '.ignore')));
    const excludes = await excludesOf(at, locate);
    // Someone who browses an ignored folder wants to search it too.
    if (excludes)
      return [...rules, ...excludes].filter(({ patterns, locate }) => at === root || !patterns.ignores(locate('')));
    if (at === dirname(at)) return [];
  }
}

/** `ignore` rules out all that is in a folder which it rules out, even if a stronger file has taken the folder back. */
async function takeBack(folder: EntryNode, rules: Rules): Promise<Rules> {
  const path = rules.locate(`${folder.entry.relativePath}/`);
  if (!folder.parent || !rules.patterns.ignores(path)) return rules;
  return { ...rules, patterns: await compile(rules.patterns, [`!/${path.replace(/[\\*?[]/g, '\\$&')}`]) };
}

/** The rules that hold in a folder with these entries. Git's do not reach into another repository. */
export async function rulesIn(
  folder: EntryNode,
  nodes: readonly EntryNode[],
  outer: IgnoreRules,
): Promise<IgnoreRules> {
  const { length } = folder.entry.relativePath;
  const locate = (path: string): string => path.slice(length === 0 ? 0 : length + 1);
  const fileOf = (name: string) => nodes.find(({ id }) => id === name)?.entry.fsPath;
  const own = await Promise.all(IGNORE_FILES.map((name) => load(fileOf(name), locate, name !== '.ignore')));
  const excludes = fileOf('.git') ? await excludesOf(folder.entry.path, locate) : undefined;
  const reaching = outer.filter(({ isGit }) => !(isGit && excludes));
  return [...own.flat(), ...(await Promise.all(reaching.map((rules) => takeBack(folder, rules)))), ...(excludes ?? [])];
}

/** @param byGit What git itself has said, which then stands for all of its files. */
export function isIgnored({ entry }: EntryNode, rules: IgnoreRules, byGit: boolean | undefined): boolean {
  const path = entry.kind === 'directory' ? `${entry.relativePath}/` : entry.relativePath;
  for (const { patterns, locate, isGit } of rules) {
    if (isGit && byGit !== undefined) continue;
    const { ignored, unignored } = patterns.test(locate(path));
    if (ignored || unignored) return ignored;
  }
  return byGit ?? false;
}
