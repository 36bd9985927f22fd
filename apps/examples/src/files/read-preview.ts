import { isUtf8 } from 'node:buffer';
import { constants } from 'node:fs';
import { open, opendir, stat } from 'node:fs/promises';
import { getSystemErrorMap } from 'node:util';
import { decodeBytes } from 'tessera-tui';
import type { FileEntry } from 'tessera-tui/components';

/** What there is to see of an entry: text, a picture, the names in a folder, or else a notice. */
export interface Preview {
  readonly entry: FileEntry;
  readonly text?: string;
  readonly picture?: Uint8Array;
  readonly names?: readonly string[];
  readonly notice?: string;
  readonly summary?: string;
}

type Content = Omit<Preview, 'entry'>;

const MAX_BYTES = 256 * 1024;
const MAX_PICTURE_BYTES = 32 * 2 ** 20;
const MAX_NAMES = 1000;
const UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];
/** A picture is known by its first bytes, here in hexadecimal, whatever its name. */
const PICTURES = { PNG: /^89504e47/, JPEG: /^ffd8ff/, GIF: /^474946383[79]61/, WebP: /^52494646.{8}57454250/ };

const counted = (count: number, one: string, many: string): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

function formatSize(bytes: number): string {
  const power = Math.min(UNITS.length - 1, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${UNITS[power]}`;
}

async function readStart(path: string | Buffer, length: number): Promise<Buffer> {
  // Should a pipe have taken the file's place, opening it must not wait for a writer.
  const file = await open(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

/** Half a character at the end would have all of a UTF-8 file taken for Windows-1252. */
function withoutCutCharacter(bytes: Buffer): Buffer {
  return [0, 1, 2, 3].map((cut) => bytes.subarray(0, bytes.length - cut)).find(isUtf8) ?? bytes;
}

async function describeFolder(path: string | Buffer): Promise<Content> {
  const [folders, files]: string[][] = [[], []];
  let count = 0;
  for await (const each of await opendir(path, { bufferSize: 256 })) {
    if (++count > MAX_NAMES) break;
    if (each.isDirectory()) folders.push(`${each.name}/`);
    else files.push(each.name);
  }
  const { compare } = new Intl.Collator('en', { numeric: true });
  const summary = `${count > MAX_NAMES ? 'more than ' : ''}${counted(Math.min(count, MAX_NAMES), 'entry', 'entries')}`;
  return count === 0
    ? { notice: 'Empty folder' }
    : { names: [...folders.sort(compare), ...files.sort(compare)], summary };
}

async function describe(path: string | Buffer): Promise<Content> {
  const found = await stat(path);
  if (found.isDirectory()) return describeFolder(path);
  // Even to open a pipe or a device can have an effect.
  if (!found.isFile()) return { notice: found.isFIFO() ? 'Named pipe' : found.isSocket() ? 'Socket' : 'Device' };
  const bytes = await readStart(path, MAX_BYTES);
  const size = formatSize(Math.max(found.size, bytes.length));
  if (bytes.length === 0) return { notice: 'Empty file', summary: size };
  const isCut = found.size > MAX_BYTES;

  const [format] = Object.entries(PICTURES).find(([, start]) => start.test(bytes.toString('hex', 0, 12))) ?? [];
  if (format) {
    const summary = `${format} · ${size}`;
    if (found.size > MAX_PICTURE_BYTES) return { notice: 'Too large a picture to preview', summary };
    return { picture: isCut ? await readStart(path, found.size) : bytes, summary };
  }

  const { text, hasBom } = decodeBytes(isCut ? withoutCutCharacter(bytes) : bytes);
  if (hasBom ? text.includes('\0') : bytes.includes(0)) return { notice: 'Binary file', summary: size };
  const lines = counted(text.replace(/\n$/, '').split('\n').length, 'line', 'lines');
  return { text, summary: isCut ? `first ${formatSize(MAX_BYTES)} of ${size}` : `${lines} · ${size}` };
}

/** Reads at most the first 256 KiB of a file that is no picture. It never rejects. */
export async function readPreview(entry: FileEntry): Promise<Preview> {
  try {
    return { entry, ...(await describe(entry.fsPath)) };
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    return { entry, notice: `Cannot be read: ${getSystemErrorMap().get(errno)?.[1] ?? message}` };
  }
}
