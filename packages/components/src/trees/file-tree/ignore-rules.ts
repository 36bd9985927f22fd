import { readFile, realpath, stat } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import type { Ignore } from 'ignore';
import type { EntryNode } from './file-entry.js';

/** The ignore files of one folder. */
interface Rules {
  readonly patterns: Ignore;
  /** Turns a path from the tree's root into one from that folder. */
  readonly locate: (relativePath: string) => string;
}

/** The rules that hold in a folder, the nearest first. */
export type IgnoreRules = readonly Rules[];

/** Later ones win. */
const IGNORE_FILES = ['.gitignore', '.ignore'];

/** Reading a pipe that has such a name would never end. */
const readRules = (path: string | Buffer): Promise<string> =>
  stat(path)
    .then((found) => (found.isFile() ? readFile(path, 'utf8') : ''))
    .catch(() => '');

async function load(files: readonly (string | Buffer)[], locate: Rules['locate']): Promise<Rules[]> {
  const text = (await Promise.all(files.map(readRules))).join('\n');
  if (text.trim() === '') return [];
  const { default: ignore } = await import('ignore');
  return [{ patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(text), locate }];
}

/** The rules that reach a folder from the repository around it, if there is one. */
export async function rulesAbove(folder: string): Promise<IgnoreRules> {
  const root = await realpath(folder).catch(() => folder);
  const rules: Rules[] = [];
  for (let at = root; ; at = dirname(at)) {
    const prefix = at === root ? '' : `${relative(at, root).replaceAll(sep, '/')}/`;
    const locate = (path: string): string => prefix + path;
    const files = at === root ? [] : IGNORE_FILES.map((name) => join(at, name));
    rules.push(...(await load(files, locate)));
    if (await stat(join(at, '.git')).catch(() => undefined)) {
      rules.push(...(await load([join(at, '.git', 'info', 'exclude')], locate)));
      // Someone who browses an ignored folder wants to search it too.
      return rules.filter(({ patterns, locate }) => locate('') === '' || !patterns.ignores(locate('')));
    }
    if (at === dirname(at)) return [];
  }
}

/** The rules that hold in a folder with these entries. */
export async function rulesIn(
  folder: EntryNode,
  nodes: readonly EntryNode[],
  outer: IgnoreRules,
): Promise<IgnoreRules> {
  const files = IGNORE_FILES.flatMap((name) => nodes.find(({ id }) => id === name)?.entry.fsPath ?? []);
  const { length } = folder.entry.relativePath;
  return [...(await load(files, (path) => path.slice(length === 0 ? 0 : length + 1))), ...outer];
}

export function isIgnored({ entry }: EntryNode, rules: IgnoreRules): boolean {
  const path = entry.kind === 'directory' ? `${entry.relativePath}/` : entry.relativePath;
  for (const { patterns, locate } of rules) {
    const { ignored, unignored } = patterns.test(locate(path));
    if (ignored || unignored) return ignored;
  }
  return false;
}
