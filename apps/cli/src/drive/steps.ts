import { readFileSync, statSync } from 'node:fs';
import { parseKey } from 'tessera-tui';

type Action =
  | { readonly verb: 'press'; readonly keys: string[] }
  | { readonly verb: 'type' | 'paste' | 'click' | 'wait'; readonly text: string }
  | { readonly verb: 'wheel'; readonly notches: number; readonly text: string }
  | { readonly verb: 'sleep'; readonly milliseconds: number }
  | { readonly verb: 'resize'; readonly columns: number; readonly rows: number };

/** Something to do to an app, and how the user wrote it. */
export type Step = Action & { readonly source: string };

const VERBS = ['press', 'type', 'paste', 'click', 'wheel', 'wait', 'sleep', 'resize'];
const MAX_SIDE = 1000;

export function parseSize(text: string): { columns: number; rows: number } {
  const [columns, rows] = /^(\d+)[x×](\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  // The emulator is never narrower than a wide character.
  if (columns < 2 || rows < 1 || Math.max(columns, rows) > MAX_SIDE)
    throw new Error(`A size is columns and rows, such as 100x30, from 2x1 to ${MAX_SIDE}x${MAX_SIDE}, not "${text}".`);
  return { columns, rows };
}

export function parseDuration(text: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?)(ms|s)?$/.exec(text) ?? [];
  if (amount === undefined) throw new Error(`A time is in milliseconds, such as 500, or like 2s, not "${text}".`);
  return Number(amount) * (unit === 's' ? 1000 : 1);
}

function parseAction(verb: string, text: string): Action {
  if (verb === 'sleep') return { verb, milliseconds: parseDuration(text.trim()) };
  if (verb === 'resize') return { verb, ...parseSize(text.trim()) };
  if (verb === 'press') {
    const keys = text.trim().split(/\s+/);
    for (const key of keys) parseKey(key);
    return { verb, keys };
  }
  if (verb === 'wheel') {
    const [, notches, place] = /^(-?\d{1,4}):(.+)$/s.exec(text) ?? [];
    if (place === undefined) throw new Error('Give the notches and a place, as in wheel:3:Logs.');
    return { verb, notches: Number(notches), text: place };
  }
  return { verb: verb as 'type' | 'paste' | 'click' | 'wait', text };
}

const isStep = (source: string): boolean => VERBS.some((verb) => source.startsWith(`${verb}:`));

const unknown = (source: string, what: string): Error =>
  new Error(`"${source.slice(0, 80)}" is ${what}. A step starts with ${VERBS.map((verb) => `${verb}:`).join(' ')}`);

function parseStep(source: string): Step {
  if (!isStep(source)) throw unknown(source, 'not a step');
  const [verb] = source.split(':', 1);
  try {
    if (source === `${verb}:`) throw new Error('Something must follow the colon.');
    return { ...parseAction(verb, source.slice(verb.length + 1)), source };
  } catch (error) {
    throw new Error(`${source}: ${(error as Error).message}`);
  }
}

/** PowerShell writes UTF-16, with a mark that says so. */
function decode(bytes: Buffer, name: string): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`${name} is not UTF-8 text.`);
  }
}

function readSteps(path: string): Step[] {
  const name = path === '-' ? 'stdin' : path;
  const lines = decode(readFileSync(path === '-' ? 0 : path), name).split(/\r\n?|\n/);
  return lines.flatMap((whole, index) => {
    const line = whole.trim();
    if (line === '' || line.startsWith('#')) return [];
    try {
      return [parseStep(line.startsWith('"') ? JSON.parse(line) : line)];
    } catch (error) {
      throw new Error(`${name}:${index + 1}: ${(error as Error).message}`);
    }
  });
}

function isReadable(path: string): boolean {
  try {
    return path === '-' || !statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The steps of a command line, each of whose words is a step or a file of them. */
export const parseSteps = (words: string[]): Step[] =>
  words.flatMap((word) => {
    if (isStep(word)) return [parseStep(word)];
    if (isReadable(word)) return readSteps(word);
    throw unknown(word, 'neither a step nor a file of steps');
  });
