import {
  closeSync,
  constants,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { platform } from '@tessera/support';

/** V8's compiled code for a script. */
export interface CachedCode {
  readonly data: Buffer;
  /** Whether the run that made it drew a frame. One that only printed its help has compiled little. */
  readonly hasDrawn: boolean;
}

const PIECE = 64 * 1024;
const KEPT_FOR = 30 * 24 * 60 * 60 * 1000;

/** FNV-1a. Loading `node:crypto` would take longer than reading the cache. */
function hash(text: string): string {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return (value >>> 0).toString(16);
}

/** Whoever can write the cache chooses the code that runs. Windows has no owners here, and its folder is the user's. */
const isPrivate = ({ uid, mode }: Stats): boolean =>
  process.geteuid === undefined || (uid === process.geteuid() && (mode & 0o022) === 0);

/** Under sudo, root must not leave folders of its own in the user's home. */
function mayCreate(folder: string): boolean {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (stats === undefined) return dirname(folder) !== folder && mayCreate(dirname(folder));
  return process.geteuid?.() !== 0 || stats.uid === 0;
}

/** Whether the rest of a file is these bytes. It is read in pieces, as fresh memory costs more than the reading. */
function goesOnWith(fd: number, data: Buffer): boolean {
  const piece = Buffer.allocUnsafeSlow(PIECE);
  let at = 0;
  for (let length = readSync(fd, piece); length > 0; length = readSync(fd, piece)) {
    if (at + length > data.length || piece.compare(data, at, at + length, 0, length) !== 0) return false;
    at += length;
  }
  return at === data.length;
}

/**
 * The file that holds a script's compiled code: a stamp, a byte for `hasDrawn`, and then the code twice. V8 crashes on
 * damaged code, and comparing two copies is quicker than loading a module of Node that has a checksum.
 * No method throws: without the cache, an app only starts more slowly.
 */
export class CodeCache {
  readonly #file: string | undefined;
  readonly #stamp: Buffer;

  /** @param version Changes with the script's text, of which V8 itself only checks the length. */
  constructor(name: string, script: string, version: string) {
    const { env, arch } = process;
    const home = env.XDG_CACHE_HOME || platform().cacheFolder(env);
    const key = `${script} ${process.version} ${arch}`;
    const isUsed = home !== undefined && isAbsolute(home) && !env.NODE_DISABLE_COMPILE_CACHE;
    this.#file = isUsed ? join(home, 'tessera', 'code', `${name}-${hash(key)}`) : undefined;
    const stamp = Buffer.from(`${key} ${version}\n`);
    // V8 makes a copy of code that does not start at a multiple of eight.
    this.#stamp = Buffer.concat([stamp], stamp.length | 7);
  }

  /** @param room Is used for the code, if that fits. */
  read(room: Buffer): CachedCode | undefined {
    if (this.#file === undefined) return undefined;
    let fd: number | undefined;
    try {
      if (!isPrivate(statSync(dirname(this.#file)))) return undefined;
      fd = openSync(this.#file, constants.O_RDONLY | constants.O_NONBLOCK);
      const stats = fstatSync(fd);
      if (!stats.isFile() || !isPrivate(stats)) return undefined;
      const start = this.#stamp.length + 1;
      const length = (start + stats.size) >> 1;
      const buffer = length <= room.length ? room.subarray(0, length) : Buffer.allocUnsafeSlow(length);
      const bytes = buffer.subarray(0, readSync(fd, buffer));
      const data = bytes.subarray(start);
      const isWhole = this.#stamp.equals(bytes.subarray(0, start - 1)) && goesOnWith(fd, data);
      return isWhole && data.length > 0 ? { data, hasDrawn: bytes[start - 1] === 1 } : undefined;
    } catch {
      return undefined;
    } finally {
      if (fd !== undefined) closeSync(fd);
    }
  }

  /** @param compile Only called if there is somewhere to write. */
  write(compile: () => Buffer, hasDrawn: boolean): void {
    if (this.#file === undefined) return;
    const folder = dirname(this.#file);
    const draft = `${this.#file}.${process.pid}.${hash(String(Math.random()))}`;
    try {
      if (!mayCreate(folder)) return;
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      if (!isPrivate(statSync(folder))) return;
      const data = compile();
      try {
        const bytes = Buffer.concat([this.#stamp, Buffer.of(Number(hasDrawn)), data, data]);
        writeFileSync(draft, bytes, { mode: 0o600, flag: 'wx' });
        renameSync(draft, this.#file);
      } finally {
        rmSync(draft, { force: true });
      }
      for (const file of readdirSync(folder).map((each) => join(folder, each)))
        if (Date.now() - statSync(file).mtimeMs > KEPT_FOR) rmSync(file, { force: true });
    } catch {
      // The disk is full or read-only, or another process has tidied up meanwhile.
    }
  }
}
