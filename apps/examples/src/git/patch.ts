import { type Bytes, type Repository, toBytes, toText } from './run-git.js';
import type { Change } from './status.js';

/** A commit's message, a file's header, or a hunk. `file` is only there if the hunk can be applied by itself. */
export type Piece = Readonly<{ bytes: Bytes; isHunk: boolean; language?: string; file?: Bytes }>;

/** Whatever the user has configured, a patch must be one that applies, and making it must start no program. */
const PLAIN = '--no-color --no-ext-diff --no-textconv --submodule=short --src-prefix=a/ --dst-prefix=b/ -M -U3'.split(
  ' ',
);
const SHOW = ['show', '--format=medium', '--no-show-signature', '--encoding=UTF-8', '--diff-merges=first-parent'];

/** An argument cannot hold bytes that are not UTF-8, so a pattern stands for such a name. */
const toPathspec = (path: Bytes): string =>
  toBytes(toText(path)) === path ? `:(literal)${toText(path)}` : `:(glob)${path.replace(/[^\w/.]/g, '?')}`;

function argumentsFor(of: Change | string): string[] {
  if (typeof of === 'string') return [...SHOW, ...PLAIN, of, '--'];
  if (of.code === '?')
    return ['diff', ...PLAIN, '--no-index', '--', '/dev/null', toText(of.paths[0]).replace(/^-$/, './-')];
  return ['diff', ...PLAIN, ...(of.area === 'Staged' ? ['--cached'] : []), '--', ...of.paths.map(toPathspec)];
}

/** The patch of a change, or of the commit with a hash. */
export async function readPatch({ git }: Repository, of: Change | string, signal?: AbortSignal): Promise<Piece[]> {
  const files = (await git(argumentsFor(of), { signal })).split(/(?<=\n)(?=diff --)/).filter(Boolean);
  return files.flatMap((section) => {
    const [header, ...hunks] = section.split(/(?<=\n)(?=@@)/);
    const name = /\n\+\+\+ ([^\n]*)/.exec(header)?.[1];
    const isWhole = /\n(new file|deleted file|index \S+ 1[26]0000)|^diff --cc/.test(header);
    const shared = { isHunk: true, language: /\.(\w+)\W*$/.exec(name ?? '')?.[1], file: isWhole ? undefined : name };
    return [{ bytes: header, isHunk: false }, ...hunks.map((bytes) => ({ ...shared, bytes }))];
  });
}

/** Applies one hunk, to the index with `--cached`, and backwards with `-R`. It leaves the file's name and mode alone. */
export function applyHunk({ git }: Repository, { file, bytes }: Piece, flags: string[]): Promise<Bytes> {
  // Git starts its search where the hunk would be after those before it, and could find the same lines there.
  const start = flags.includes('-R') ? '$3' : '$1';
  const hunk = bytes.replace(/^@@ -([1-9]\d*)(\S*) \+([1-9]\d*)/, `@@ -${start}$2 +${start}`);
  return git(['apply', '--whitespace=nowarn', ...flags], { input: `--- ${file}\n+++ ${file}\n${hunk}` });
}
