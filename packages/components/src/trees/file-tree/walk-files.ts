import type { FileEntry } from './file-entry.js';
import { walk } from './index-files.js';
import { readFolder, rootNode } from './read-folder.js';

/** The options of `walkFiles`. */
export interface WalkFilesOptions {
  /** Also gives names that start with a dot, but never `.git`. @default false */
  readonly showHidden?: boolean;
  /** Aborting it ends the walk with its reason. @default none */
  readonly signal?: AbortSignal;
}

/**
 * The files and folders below a folder as they are found, the nearest first: all that a `FileTree` searches. It leaves
 * out what git ignores and follows no links. It throws if `root` cannot be read, and passes over other such folders.
 */
export async function* walkFiles(root: string, options: WalkFilesOptions = {}): AsyncGenerator<FileEntry> {
  const { showHidden = false, signal = new AbortController().signal } = options;
  const top = rootNode(root);
  await readFolder(top).catch(({ message, cause }: Error) => {
    throw new Error(`${top.entry.path}: ${message}`, { cause });
  });
  for await (const { nodes } of walk(top, { showHidden, asksGit: true, signal })) {
    for (const { entry } of nodes) {
      signal.throwIfAborted();
      yield entry;
    }
  }
}
