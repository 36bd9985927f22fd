import { readFileSync, realpathSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const ENDINGS = ['.tsx', '.ts', '.jsx', '.js', '/index.tsx', '/index.ts', '/index.js'];

/** The files that an import may mean, best first. TypeScript's leave the extension out, or give that of the compiled file. */
export function candidatesFor(request: string): URL[] {
  const stem = request.replace(/\.jsx?$/, '');
  return [request, ...ENDINGS.map((ending) => stem + ending)].map((url) => new URL(url));
}

/** The URL of the file that an import means now. Links are followed here, because Node remembers for ever where they led. */
export function findSource(request: string): string | undefined {
  for (const url of candidatesFor(request)) {
    try {
      if (statSync(url, { throwIfNoEntry: false })?.isFile())
        return pathToFileURL(realpathSync(url)).href + url.search + url.hash;
    } catch {
      // A step of its path is a file, or a loop of links.
    }
  }
  return undefined;
}

/** A module's bytes, to tell a save from a touch. */
export function contentOf(url: string): string | undefined {
  try {
    return readFileSync(new URL(url), 'latin1');
  } catch {
    return undefined;
  }
}

/** What the loader tells of each import: the file that it has led to, and what a relative one has asked for. */
export type ImportReport =
  | { readonly url: string; readonly importer: string | undefined; readonly content: string | undefined }
  | { readonly request: string; readonly importer: string | undefined; readonly found: string | undefined };
