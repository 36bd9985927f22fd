// Reads and edits the two plain shapes that pnpm's settings have, line by line, so that comments and layout stay.

const BOM = /^\uFEFF/;
const SCALAR = String.raw`"[^"]*"|'(?:[^']|'')*'|[^\s#'"](?:[^#]|(?<=\S)#)*?`;
const END = String.raw`(?:\s+#.*|\s*)$`;
const ENTRY = new RegExp(String.raw`^(\s+)("[^"]*"|'[^']*'|[^\s#'"]\S*?)\s*:\s+(${SCALAR})${END}`);
const ITEM = new RegExp(String.raw`^\s*-\s+(${SCALAR})${END}`);

const unquote = (scalar: string): string =>
  scalar.startsWith("'") ? scalar.slice(1, -1).replaceAll("''", "'") : scalar.replace(/^"(.*)"$/, '$1');

interface Block {
  readonly lines: string[];
  /** The line of the key, or -1. */
  readonly start: number;
  readonly end: number;
  /** What stands after the key on its own line. */
  readonly inline: string;
}

function findBlock(text: string, key: string): Block {
  const lines = text.replace(BOM, '').split(/\r?\n/);
  const heading = new RegExp(String.raw`^(["']?)${key}\1\s*:`);
  const start = lines.findIndex((line) => heading.test(line));
  if (start < 0) return { lines, start, end: start, inline: '' };
  const next = lines.findIndex((line, index) => index > start && /^[^\s#-]/.test(line));
  const inline = lines[start].replace(heading, '').replace(/(^|\s)#.*/, '');
  return { lines, start, end: next < 0 ? lines.length : next, inline: inline.trim() };
}

export const hasYamlKey = (text: string, key: string): boolean => findBlock(text, key).start >= 0;

export function readYamlList(text: string, key: string): string[] {
  const { lines, start, end, inline } = findBlock(text, key);
  const below = lines.slice(start + 1, end);
  if (!inline.startsWith('[')) return below.flatMap((line) => ITEM.exec(line)?.[1] ?? []).map(unquote);
  const flow = [inline, ...below.map((line) => line.replace(/(^|\s)#.*/, ''))].join(' ');
  return (flow.match(/"[^"]*"|'[^']*'|[^\s,[\]]+/g) ?? []).map(unquote);
}

function findEntry({ lines, start, end, inline }: Block, key: string, name: string): number {
  if (inline !== '' && inline !== '{}') throw new Error(`Write "${key}" with one entry on each line, without braces.`);
  return lines.findIndex(
    (line, index) => index > start && index < end && unquote(ENTRY.exec(line)?.[2] ?? '') === name,
  );
}

/** The value of `name` in the mapping `key`. */
export function readYamlEntry(text: string, key: string, name: string): string | undefined {
  const block = findBlock(text, key);
  const index = findEntry(block, key, name);
  return index < 0 ? undefined : unquote(ENTRY.exec(block.lines[index])?.[3] ?? '');
}

/** Sets `name` in the mapping `key`. With no value it removes the entry, and the mapping if that was all of it. */
export function writeYamlEntry(text: string, key: string, name: string, value: string | undefined): string {
  const block = findBlock(text, key);
  const { lines, start, end } = block;
  const index = findEntry(block, key, name);
  const entries = lines.slice(start + 1, end).flatMap((line) => /^\s+(?=[^\s#])/.exec(line) ?? []);
  const line = `${entries[0] ?? '  '}${name}: ${value === 'false' ? value : `'${value?.replaceAll("'", "''")}'`}`;
  if (value === undefined) {
    if (index >= 0) lines.splice(index, 1);
    if (index >= 0 && entries.length === 1) lines.splice(start, 1);
  } else if (index >= 0) lines[index] = line + (/\s+#[^'"]*$/.exec(lines[index])?.[0] ?? '');
  else if (start >= 0) lines.splice(start, 1, lines[start].replace(/\s*\{\}/, ''), line);
  else lines.splice(lines.at(-1) === '' ? -1 : lines.length, 0, `${key}:`, line);
  return (BOM.exec(text)?.[0] ?? '') + lines.join(text.includes('\r\n') ? '\r\n' : '\n');
}
