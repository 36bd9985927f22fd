import { readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve, sep } from 'node:path';
import { splitGraphemes } from '@tessera/react';

const isSeparator = (char: string | undefined): boolean => char === '/' || char === sep;

/** A folder's name ends in a separator. */
export const isFolderName = (name: string): boolean => isSeparator(name.at(-1));

/** Puts the home folder in place of a leading `~`, as a shell does. */
export const expandHome = (path: string): string =>
  path[0] === '~' && (path.length === 1 || isSeparator(path[1])) ? homedir() + path.slice(1) : path;

/** What is at a path, following links. It throws if that cannot be known. */
export function kindAt(path: string): 'file' | 'folder' | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats && (stats.isDirectory() ? 'folder' : 'file');
}

/** Splits a typed path after its last separator. */
export function splitPath(text: string): [folder: string, name: string] {
  const at = Math.max(text.lastIndexOf('/'), text.lastIndexOf(sep)) + 1;
  return [text.slice(0, at), text.slice(at)];
}

function leadsToFolder(link: string): boolean {
  try {
    return kindAt(link) === 'folder';
  } catch {
    return false;
  }
}

/** The names in a typed folder, folders first. It has none if it cannot be read. */
export function namesIn(folder: string, cwd: string): string[] {
  const path = resolve(cwd, expandHome(folder));
  try {
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    return (
      readdirSync(path, { withFileTypes: true })
        // A field of one line would turn these into other names.
        .filter(({ name }) => !/[\p{Cc}\ufffd]/u.test(name))
        .map((entry) => {
          const isFolder = entry.isDirectory() || (entry.isSymbolicLink() && leadsToFolder(join(path, entry.name)));
          return isFolder ? entry.name + (folder.at(-1) ?? sep) : entry.name;
        })
        .sort((a, b) => Number(isFolderName(b)) - Number(isFolderName(a)) || compare(a, b))
    );
  } catch {
    return [];
  }
}

/** The names that begin as typed, or failing that in another case. Hidden ones need their dot. */
export function namesStartingWith(names: readonly string[], start: string): string[] {
  const fold = (name: string): string => name.normalize().toLowerCase();
  const exact = names.filter((name) => name.startsWith(start) && (start !== '' || name[0] !== '.'));
  return exact.length > 0 || start === '' ? exact : names.filter((name) => fold(name).startsWith(fold(start)));
}

/** The longest start that all the names have, in whole characters. */
export function commonStart([first = '', ...others]: readonly string[]): string {
  let start = '';
  for (const char of splitGraphemes(first)) {
    if (!others.every((name) => name.startsWith(start + char))) break;
    start += char;
  }
  return start;
}
