import { drawsFrames } from '../app/options.js';
import { useRuntime } from '../app/runtime.js';

/**
 * Whether animations should jump to their end: the `reducedMotion` option is on, or the output goes to a screen
 * reader, a pipe or a file.
 */
export function useReducedMotion(): boolean {
  const { settings } = useRuntime();
  return Boolean(settings.reducedMotion) || !drawsFrames(settings);
}
