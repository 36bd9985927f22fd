import { readFileSync, realpathSync, statSync } from 'node:fs';

/** Where a path leads now, if that is a file. Links are followed here, because Node remembers for ever where they led. */
export function realFile(path: string): string | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? realpathSync(path) : undefined;
  } catch {
    // A step of the path is a file, or a loop of links.
    return undefined;
  }
}

/** A file's text, if it can be read. */
export function contentOf(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}
