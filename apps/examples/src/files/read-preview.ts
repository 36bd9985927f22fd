import { isUtf8 } from 'node:buffer';
import { constants } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { getSystemErrorMap } from 'node:util';
import { decodeBytes } from 'tessera-tui';
import type { FileEntry } from 'tessera-tui/components';

/** The start of a file as lines, or a notice in their place. */
export interface Preview {
  readonly entry: FileEntry;
  readonly lines?: readonly string[];
  readonly notice?: string;
  readonly summary?: string;
}

const MAX_BYTES = 256 * 1024;
const MAX_LINE_LENGTH = 1000;
const UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];

function formatSize(bytes: number): string {
  const power = Math.min(UNITS.length - 1, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${UNITS[power]}`;
}

async function readStart(path: string | Buffer): Promise<Buffer> {
  // Should a pipe have taken the file's place, opening it must not wait for a writer.
  const file = await open(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(MAX_BYTES), 0, MAX_BYTES, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

/** Half a character at the end would have all of a UTF-8 file taken for Windows-1252. */
function withoutCutCharacter(bytes: Buffer): Buffer {
  return [0, 1, 2, 3].map((cut) => bytes.subarray(0, bytes.length - cut)).find(isUtf8) ?? bytes;
}

async function describe(path: string | Buffer): Promise<Omit<Preview, 'entry'>> {
  const found = await stat(path);
  if (found.isDirectory()) return { notice: 'Folder' };
  if (!found.isFile()) return { notice: 'Not a regular file' };
  const bytes = await readStart(path);
  const size = formatSize(found.size);
  if (bytes.length === 0) return { notice: 'Empty file', summary: size };
  const isCut = found.size > MAX_BYTES;
  const { text, hasBom } = decodeBytes(isCut ? withoutCutCharacter(bytes) : bytes);
  if (hasBom ? text.includes('\0') : bytes.includes(0)) return { notice: 'Binary file', summary: size };
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
  const count = `${lines.length.toLocaleString('en')} ${lines.length === 1 ? 'line' : 'lines'}`;
  return {
    lines: lines.map((line) => line.slice(0, MAX_LINE_LENGTH)),
    summary: isCut ? `first ${formatSize(MAX_BYTES)} of ${size}` : `${count} · ${size}`,
  };
}

/** Reads at most the first 256 KiB of a file. It never rejects. */
export async function readPreview(entry: FileEntry): Promise<Preview> {
  try {
    return { entry, ...(await describe(entry.fsPath)) };
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    return { entry, notice: `Cannot be read: ${getSystemErrorMap().get(errno)?.[1] ?? message}` };
  }
}
