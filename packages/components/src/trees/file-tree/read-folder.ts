import { isUtf8 } from 'node:buffer';
import type { Dirent } from 'node:fs';
import { readdir, readlink, stat } from 'node:fs/promises';
import { basename, resolve, sep } from 'node:path';
import { jsRuntime } from '@tessera/support';
import { type EntryNode, type FileEntry, type FileKind, type FileNode, reasonOf } from './file-entry.js';

/** The node for the folder that a tree shows. It has no row. */
export function rootNode(folder: string): EntryNode {
  const path = resolve(folder);
  const entry: FileEntry = { name: basename(path), path, relativePath: '', fsPath: path, kind: 'directory' };
  return { id: '', label: entry.name, lazy: true, entry };
}

function kindOf(found: Dirent<Buffer>): FileKind {
  if (found.isDirectory()) return 'directory';
  if (found.isSymbolicLink()) return 'symlink';
  return found.isFile() ? 'file' : 'other';
}

function toNode(found: Dirent<Buffer>, parent: EntryNode): EntryNode {
  const folder = parent.entry;
  const name = found.name.toString();
  const separator = folder.path.endsWith(sep) ? '' : sep;
  const path = folder.path + separator + name;
  const isText = isUtf8(found.name);
  const fsPath =
    isText && typeof folder.fsPath === 'string'
      ? path
      : Buffer.concat([Buffer.from(folder.fsPath), Buffer.from(separator), found.name]);
  const relativePath = folder.relativePath === '' ? name : `${folder.relativePath}/${name}`;
  const kind = kindOf(found);
  // Two names that are not UTF-8 may decode alike. No name has a slash, so these ids are free.
  const id = isText ? name : `/${found.name.toString('hex')}`;
  return { id, label: name, lazy: kind === 'directory', parent, entry: { name, path, relativePath, fsPath, kind } };
}

/** A link to a folder opens, unless that folder is one of those that it is shown in. */
async function followLink(node: EntryNode): Promise<EntryNode> {
  const target = await readlink(node.entry.fsPath).catch(() => undefined);
  try {
    const end = await stat(node.entry.fsPath, { bigint: true });
    if (!end.isDirectory()) return { ...node, target };
    for (let above = node.parent; above?.entry; above = above.parent) {
      const { dev, ino } = await stat(above.entry.fsPath, { bigint: true });
      if (dev === end.dev && ino === end.ino) return { ...node, target, problem: 'link loop' };
    }
    return { ...node, target, lazy: true };
  } catch (error) {
    const isBroken = (error as NodeJS.ErrnoException).code === 'ENOENT';
    return { ...node, target, problem: isBroken ? 'broken link' : reasonOf(error) };
  }
}

/** Folders come first, case does not count, and 2 is before 10. Unlike a collator's, it is the same in every locale. */
const sortKey = ({ lazy, label }: FileNode): string =>
  (lazy ? '0' : '1') + label.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, '0'));

/** Names are read as bytes, since they need not be UTF-8. Bun then leaves out their kinds, but Latin-1 keeps each byte too. */
async function readEntries(path: string | Buffer): Promise<Dirent<Buffer>[]> {
  if (jsRuntime().name !== 'bun') return readdir(path, { withFileTypes: true, encoding: 'buffer' });
  const found = await readdir(path, { withFileTypes: true, encoding: 'latin1' });
  return found.map((each) =>
    Object.assign(each as unknown as Dirent<Buffer>, { name: Buffer.from(each.name, 'latin1') }),
  );
}

/** All the entries of a folder, in order. It rejects with a few words that suit a row. */
export async function readFolder(folder: EntryNode): Promise<EntryNode[]> {
  const found = await readEntries(folder.entry.fsPath).catch((cause) => {
    throw new Error(reasonOf(cause), { cause });
  });
  const nodes = found.map((each) => toNode(each, folder));
  await Promise.all(
    nodes.flatMap((node, index) =>
      node.entry.kind === 'symlink' ? followLink(node).then((link) => void nodes.splice(index, 1, link)) : [],
    ),
  );
  const isBesideGit = nodes.some(({ id }) => id === '.git');
  return nodes
    .map((node) => ({ node, key: `${sortKey(node)}\0${node.id}` }))
    .sort((one, other) => (one.key < other.key ? -1 : 1))
    .map(({ node }) => (isBesideGit ? { ...node, isBesideGit } : node));
}

export const isHidden = ({ label }: FileNode): boolean => label.startsWith('.');

/** The rows that a folder shows. */
export async function listFolder(folder: EntryNode, showHidden: boolean, maxEntries: number): Promise<FileNode[]> {
  const nodes = (await readFolder(folder)).filter((node) => showHidden || !isHidden(node));
  const limit = Math.max(0, Math.floor(maxEntries));
  if (!(nodes.length > limit)) return nodes;
  return [...nodes.slice(0, limit), { id: '/more', label: `… ${(nodes.length - limit).toLocaleString('en')} more` }];
}
