import type { MatchRange } from '../../search/matching/match-ranges.js';
import type { TreeNode } from '../tree/tree-node.js';

/** What an entry is. `'other'` is a pipe, a socket or a device. */
export type FileKind = 'directory' | 'file' | 'symlink' | 'other';

/** Something in a folder. */
export interface FileEntry {
  readonly name: string;
  /** Its absolute path. */
  readonly path: string;
  /** Its path from the tree's root, with `/` on every system. */
  readonly relativePath: string;
  /** What to give to `node:fs`: the same as `path`, but bytes if that is not valid UTF-8. */
  readonly fsPath: string | Buffer;
  readonly kind: FileKind;
}

/** A row of a `FileTree`. */
export interface FileNode extends TreeNode {
  readonly id: string;
  /** The row that counts the entries past the limit has none. */
  readonly entry?: FileEntry;
  readonly parent?: FileNode;
  /** Where a link points. */
  readonly target?: string;
  /** Why a link leads nowhere. */
  readonly problem?: string;
  /** Its folder has a `.git`, and so may be the top of a repository. */
  readonly isBesideGit?: boolean;
  /** The parts of the name that a search has matched. */
  readonly ranges?: readonly MatchRange[];
}

/** A node for something that exists. */
export type EntryNode = FileNode & { readonly entry: FileEntry };

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ENOENT: 'not found',
  ENOTDIR: 'not a folder',
  ELOOP: 'link loop',
  ENAMETOOLONG: 'path too long',
};

/** A few words for an error of the file system, without the path that its message has. */
export function reasonOf(error: unknown): string {
  const { code } = error as NodeJS.ErrnoException;
  return code === undefined ? 'cannot be read' : (REASONS[code] ?? `cannot be read (${code})`);
}
