import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { markdownHeadings, openTextFile, type TextFile } from 'tessera-tui/documents';

/** A file, and the line at which to open it. */
export interface Place {
  readonly file: TextFile<string>;
  readonly line: number;
}

const FRONT_PAGES = ['README.md', 'readme.md', 'Readme.md', 'index.md', 'README'];

/** Whether an address has a scheme or names a host, which on Windows would open a network share. */
export const isOutside = (address: string): boolean => /^(?:[a-z][a-z\d+.-]+:|[\\/]{2})/i.test(decode(address));

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** As on GitHub, a path that starts with a slash starts at the top of the repository. */
function topOf(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return folder === dirname(folder) ? undefined : topOf(dirname(folder));
}

function open(path: string, from: TextFile<string>): TextFile<string> {
  const folder = dirname(resolve(from.path));
  const inRepository = path.startsWith('/') ? [join(topOf(folder) ?? folder, path)] : [];
  const target = [...inRepository, resolve(folder, path), resolve(folder, `${path}.md`)].find(existsSync);
  if (target === undefined) throw new Error(`There is no file ${path}.`);
  const isFolder = statSync(target).isDirectory();
  const page = isFolder ? FRONT_PAGES.map((name) => join(target, name)).find(existsSync) : target;
  if (page === undefined) throw new Error(`${path} is a folder with no README.`);
  // To read a pipe or a device could take for ever.
  if (!statSync(page).isFile()) throw new Error(`${path} is not a regular file.`);
  try {
    return openTextFile(page);
  } catch (error) {
    throw new Error((error as Error).message.replace(page, () => path));
  }
}

/** The line of a heading, of an HTML element with that name, or of GitHub's `#L12`. */
function lineOf(anchor: string, { text }: TextFile<string>): number | undefined {
  const wanted = anchor.toLowerCase().replace(/^user-content-/, '');
  const heading = markdownHeadings(text).find(({ id }) => id === wanted);
  if (heading) return heading.line;
  for (const { 1: name, index } of text.matchAll(/<\w[^<>]*\s(?:name|id)=["']?([^"'\s>]+)/g))
    if (name.toLowerCase() === wanted) return text.slice(0, index).split('\n').length;
  return ['top', 'readme'].includes(wanted) ? 1 : Number(/^l(\d+)(?:-l\d+)?$/.exec(wanted)?.[1]) || undefined;
}

/** Where a link to a file or a heading leads. If it leads nowhere, the error says why. */
export function followLink(address: string, from: TextFile<string>): Place {
  const [, path, anchor] = (/^([^?#]*)[^#]*#?(.*)/s.exec(address) as string[]).map(decode);
  const file = path === '' ? from : open(path, from);
  const line = anchor === '' ? 1 : lineOf(anchor, file);
  if (line === undefined) throw new Error(`${path || 'This page'} has no heading #${anchor}.`);
  return { file, line };
}
