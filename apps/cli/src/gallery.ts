import { readFileSync, realpathSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { StoryFile, StorySource } from '@tessera/gallery';

async function ownStories(): Promise<StorySource> {
  const { default: files } = await import('tessera:stories');
  return { get: () => files, subscribe: () => () => {} };
}

async function findFiles(patterns: string[]): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  const options = { absolute: true, ignore: ['**/node_modules/**'] };
  const found = patterns.map((pattern) => {
    const stats = statSync(pattern, { throwIfNoEntry: false });
    if (stats?.isFile()) return [pattern];
    return stats ? glob('**/*.stories.{tsx,ts,jsx,js}', { ...options, cwd: pattern }) : glob(pattern, options);
  });
  const paths = [...new Set((await Promise.all(found)).flat().map((path) => realpathSync(path)))].sort();
  if (paths.length === 0) throw new Error(`No story files match ${patterns.join(', ')}.`);
  return paths;
}

async function userStories(patterns: string[]): Promise<StorySource> {
  const paths = await findFiles(patterns);
  const { HotModules } = await import('./loader/hot-modules.js');
  const listeners = new Set<() => void>();
  let files: StoryFile[] = [];

  const read = async (path: string): Promise<StoryFile> => {
    try {
      const exports = await modules.load(pathToFileURL(path).href);
      return files.find((file) => file.exports === exports) ?? { path, source: readFileSync(path, 'utf8'), exports };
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
  process.env.NODE_ENV ??= hasPatterns ? 'development' : 'production';
  const { GALLERY_HELP, runGallery } = await import('@tessera/gallery');
  if (args.includes('--help') || args.includes('-h')) console.log(GALLERY_HELP);
  else await runGallery(args, (patterns) => (patterns.length > 0 ? userStories(patterns) : ownStories()));
}
