import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Bytes, type Repository, toText } from './run-git.js';

export const AREAS = ['Conflicts', 'Unstaged', 'Staged'] as const;
/** `code` is git's letter or two for it. A rename has two paths, the new one first. */
export type Change = Readonly<{ area: (typeof AREAS)[number]; code: string; paths: Bytes[] }>;
export type Branch = Readonly<{ ref: string; name: string; hash: string; track: string; isCurrent: boolean }>;
/** `head` is missing before the first commit, and `operation` is the command that has stopped halfway. */
export type Status = Readonly<{
  branch: string;
  head?: string;
  operation?: string;
  changes: Change[];
  branches: Branch[];
}>;

const OPERATIONS = {
  'rebase-merge': 'rebase',
  MERGE_HEAD: 'merge',
  CHERRY_PICK_HEAD: 'cherry-pick',
  REVERT_HEAD: 'revert',
};
const FIELDS_BEFORE_PATH: Record<string, number> = { 1: 8, 2: 9, u: 10, '?': 1, '#': 2 };
const BRANCH_FORMAT = '--format=%(refname)%00%(refname:short)%00%(objectname)%00%(upstream:track,nobracket)%00%(HEAD)';

/** A name in one line, whatever it holds. */
export const nameOf = ({ paths }: Change): string =>
  toText(paths.toReversed().join(' -> ')).replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));

export async function readStatus({ git, gitDir }: Repository): Promise<Status> {
  const [output, refs] = await Promise.all([
    git(['status', '--porcelain=v2', '-z', '--branch', '--no-ahead-behind', '--untracked-files=all']),
    git(['for-each-ref', BRANCH_FORMAT, '--sort=refname', '--sort=-HEAD', 'refs/heads', 'refs/remotes']),
  ]);
  const [records, facts, changes] = [output.split('\0'), new Map<string, string>(), [] as Change[]];
  for (let at = 0; at < records.length - 1; at++) {
    const fields = records[at].split(' ');
    const [kind, code] = fields;
    const path = fields.slice(FIELDS_BEFORE_PATH[kind]).join(' ');
    const renamed = kind === '2' ? [path, records[++at]] : [];
    if (kind === '#') facts.set(code, toText(path));
    else if (kind === '?') changes.push({ area: 'Unstaged', code: '?', paths: [path] });
    else if (kind === 'u') changes.push({ area: 'Conflicts', code, paths: [path] });
    else
      for (const [area, letter] of [['Staged', code[0]] as const, ['Unstaged', code[1]] as const])
        if (letter !== '.') changes.push({ area, code: letter, paths: letter === 'R' ? renamed : [path] });
  }
  const branches = toText(refs)
    .split('\n')
    .map((line) => line.split('\0'))
    .filter(([ref]) => ref !== '' && !ref.endsWith('/HEAD'))
    .map(([ref, name, hash, track, mark]) => ({ ref, name, hash, track, isCurrent: mark === '*' }));
  const head = facts.get('branch.oid')?.replace('(initial)', '') || undefined;
  const operation = Object.entries(OPERATIONS).find(([file]) => existsSync(join(gitDir, file)))?.[1];
  return { branch: facts.get('branch.head') ?? '', head, operation, changes, branches };
}
