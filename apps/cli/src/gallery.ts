import { readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { StoryFile, StorySource } from '@tessera/gallery';
import { findFiles } from './find-files.js';

async function ownStories(): Promise<StorySource> {
  const { default: files } = await import('tessera:stories');
  return { get: () => files, subscribe: () => () => {}, root: fileURLToPath(new URL('..', import.meta.url)) };
}

async function userStories(patterns: string[]): Promise<StorySource> {
  const paths = await findFiles(patterns, '**/*.stories.{tsx,ts,jsx,js}');
  if (paths.length === 0) throw new Error(`No story files match ${patterns.join(', ')}.`);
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
