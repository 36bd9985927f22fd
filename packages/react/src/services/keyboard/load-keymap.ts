import { readDecodedFileSync } from '@tessera/engine';
import { guessedEncoding } from '@tessera/support';
import type { KeymapOverrides } from './chords.js';
import { type Keys, keyList, parseChord } from './chords.js';

const isKeys = (value: unknown): value is Keys | null =>
  value === null ||
  typeof value === 'string' ||
  (Array.isArray(value) && value.every((key) => typeof key === 'string'));

function parseJson(text: string): unknown {
  try {
    return text.trim() === '' ? {} : JSON.parse(text);
  } catch (error) {
    const message = (error as Error).message
      .replace(/ is not valid JSON$/, '')
      .replace(/ in JSON at position (\d+).*/s, (_, at) => ` on line ${text.slice(0, Number(at)).split('\n').length}`)
      .replace(/\s+/g, ' ');
    throw new Error(`It is not valid JSON: ${message}.`);
  }
}

function parseKeymap(text: string): KeymapOverrides {
  const data = parseJson(text);
  if (typeof data !== 'object' || data === null || Array.isArray(data)) {
    throw new Error('It must hold an object of actions and their keys, such as { "list.next": ["j", "down"] }.');
  }
  for (const [action, keys] of Object.entries(data)) {
    if (!isKeys(keys))
      throw new Error(`"${action}" must have a key, a list of keys or null, not ${JSON.stringify(keys)}.`);
    for (const key of keyList(keys)) parseChord(key, action);
  }
  return data as KeymapOverrides;
}

/** Reads a user's key map for `KeymapProvider`: a JSON object of actions and their keys. Errors name the file, and a guessed encoding is a warning. */
export async function loadKeymap(path: string): Promise<KeymapOverrides> {
  const { text, encoding, isEncodingGuessed } = readDecodedFileSync(path);
  if (isEncodingGuessed) console.warn(guessedEncoding(path, encoding));
  try {
    return parseKeymap(text);
  } catch (error) {
    throw new Error(`${path}: ${(error as Error).message}`);
  }
}
