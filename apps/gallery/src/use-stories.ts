import { useMemo, useSyncExternalStore } from 'react';
import { collectStories, type Story, type StorySource } from './stories.js';

/** The stories of a source, as its files are saved. */
export function useStories(source: StorySource): Story[] {
  const files = useSyncExternalStore(source.subscribe, source.get);
  return useMemo(() => collectStories(files), [files]);
}
