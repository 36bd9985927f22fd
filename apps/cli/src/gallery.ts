import { readFileSync, realpathSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { StoryFile, StorySource } from '@tessera/gallery';
import { anchorPath } from '@tessera/support';

async function ownStories(): Promise<StorySource> {
  const { default: files } = await import('tessera:stories');
  return { get: () => files, subscribe: () => () => {} };
}

/** Each file once: its real path, and the one that it was found by, which may be a link. */
async function findFiles(patterns: string[]): Promise<[real: string, found: string][]> {
  const { glob } = await import('tinyglobby');
  const options = { absolute: true, ignore: ['**/node_modules/**'] };
  const found = patterns.map((pattern) => {
    const stats = statSync(pattern, { throwIfNoEntry: false });
    if (stats?.isFile()) return [pattern];
    if (stats) return glob('**/*.stories.{tsx,ts,jsx,js}', { ...options, cwd: pattern });
    // In a glob a backslash would be an escape.
    return glob(pattern.replaceAll(sep, '/'), options);
  });
  const paths = new Map((await Promise.all(found)).flat().map((path) => [realpathSync(path), anchorPath(path)]));
  if (paths.size === 0) throw new Error(`No story files match ${patterns.join(', ')}.`);
  return [...paths].sort(([a], [b]) => (a < b ? -1 : 1));
}

async function userStories(patterns: string[]): Promise<StorySource> {
  const paths = await findFiles(patterns);
  const { HotModules } = await import('./loader/hot-modules.js');
  const listeners = new Set<() => void>();
  let files: StoryFile[] = [];

  const read = async ([path, found]: [string, string]): Promise<StoryFile> => {
    try {
      const exports = await modules.load(pathToFileURL(found).href);
      return files.find((file) => file.exports === exports) ?? { path, source: readFileSync(found, 'utf8'), exports };
    } catch (error) {
      return { path, source: '', error };
    }
  };
  const readAll = async (): Promise<void> => {
    files = await Promise.all(paths.map(read));
    for (const listener of listeners) listener();
  };

  const modules = new HotModules({ onReload: () => void readAll() });
  await readAll();
  return { get: () => files, subscribe: (listener) => listeners.add(listener) && (() => listeners.delete(listener)) };
}

/** `tessera gallery`. */
export async function gallery(args: string[]): Promise<void> {
  const hasPatterns = args.some(
    (arg, index) => !arg.startsWith('-') && !/^--(story|screenshots|theme)$/.test(args[index - 1] ?? ''),
  );
  // The user's stories are loaded for Fast Refresh, which React's production build lacks.
  if (hasPatterns && process.env.NODE_ENV === 'production') process.env.NODE_ENV = 'development';
  process.env.NODE_ENV ??= hasPatterns ? 'development' : 'production';
  const { GALLERY_HELP, runGallery } = await import('@tessera/gallery');
  if (args.includes('--help') || args.includes('-h')) console.log(GALLERY_HELP);
  else await runGallery(args, (patterns) => (patterns.length > 0 ? userStories(patterns) : ownStories()));
}
