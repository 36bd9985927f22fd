import { type KeySpec, parseKey } from '@tessera/engine';

/** A key such as `'ctrl+s'`, a chord such as `'g g'`, or several of either that do the same. */
export type Keys = string | readonly string[];

export const keyList = (keys: Keys | null | undefined): readonly string[] =>
  typeof keys === 'string' ? [keys] : (keys ?? []);

const keysOfChord = (text: string): string[] => (text === ' ' ? [text] : text.trim().split(/\s+/));

/** Reads a key or chord. If it is bad, the error names the key and the action. */
export function parseChord(text: string, action: string): KeySpec[] {
  try {
    return keysOfChord(text).map(parseKey);
  } catch (error) {
    throw new Error(`Cannot bind "${action}". ${(error as Error).message}`);
  }
}

/** New keys for actions, by the actions' names. `null` or an empty list leaves an action without a key. */
export type KeymapOverrides = Readonly<Record<string, Keys | null>>;
