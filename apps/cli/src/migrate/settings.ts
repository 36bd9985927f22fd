// One value in a package.json or in pnpm's YAML file. Writing keeps the file's indent, line ends and order.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toError } from '@tessera/support';
import { readYamlEntry, writeYamlEntry } from './yaml-lines.js';

export interface Setting {
  /** From the project's root. */
  readonly file: string;
  readonly keys: readonly string[];
}

type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function parseJson<Value = Json>(text: string, path: string): Value {
  try {
    const value: unknown = JSON.parse(text.replace(/^\uFEFF/, ''));
    if (isObject(value)) return value as Value;
    throw new Error('It must hold an object.');
  } catch (error) {
    throw new Error(`${path} cannot be read. ${toError(error).message}`);
  }
}

/** An object that loses its last key goes too. A new key keeps a sorted list sorted, as package managers do. */
function withValue(object: unknown, [key, ...rest]: readonly string[], value: unknown): Json | undefined {
  const old = isObject(object) ? object : {};
  const next = rest.length > 0 ? withValue(old[key], rest, value) : value;
  const entries = Object.entries({ ...old, [key]: next }).filter(([, each]) => each !== undefined);
  const isSorted = rest.length === 0 && Object.keys(old).every((name, index, all) => !(all[index - 1] > name));
  if (isSorted) entries.sort(([a], [b]) => (a < b ? -1 : 1));
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function writeJson(text: string, path: string, keys: readonly string[], value: unknown): string {
  const [, start, body, end] = /^([^{]*)(.*\})(\s*)$/s.exec(text) ?? ['', '', text, ''];
  const indent = /\n([ \t]+)"/.exec(body)?.[1] ?? '  ';
  const json = JSON.stringify(withValue(parseJson(text, path), keys, value) ?? {}, null, indent);
  return start + (text.includes('\r\n') ? json.replaceAll('\n', '\r\n') : json) + end;
}

const textOf = (path: string): string => (existsSync(path) ? readFileSync(path, 'utf8') : '');

export function readSetting(root: string, { file, keys }: Setting): unknown {
  const text = textOf(join(root, file));
  if (text === '') return undefined;
  if (file.endsWith('.json')) return keys.reduce<unknown>((at, key) => (at as Json)?.[key], parseJson(text, file));
  try {
    return readYamlEntry(text, keys[0], keys[1]);
  } catch (error) {
    throw new Error(`${file} cannot be edited. ${toError(error).message}`);
  }
}

/** With no value, it removes the setting. */
export function writeSetting(root: string, { file, keys }: Setting, value: unknown): void {
  const path = join(root, file);
  const text = file.endsWith('.json')
    ? writeJson(textOf(path), file, keys, value)
    : writeYamlEntry(textOf(path), keys[0], keys[1], value as string | undefined);
  if (text === '') rmSync(path, { force: true });
  else writeFileSync(path, text);
}
