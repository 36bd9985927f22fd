import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

export interface ScriptFile {
  readonly source: string;
  readonly mtimeMs: number;
  /** The memory that it was read into, which is free again. */
  readonly room: Buffer;
}

/** The compiled code of a script is about half as large again. Memory that is never touched costs nothing. */
const ROOM_FACTOR = 3;

/**
 * Fresh memory costs more than the reading, so the buffer is made large enough to take the cached code afterwards.
 * @param characters The length of its text, as it was built.
 */
export function readScript(filename: string, characters: number): ScriptFile {
  const fd = openSync(filename, 'r');
  try {
    const { size, mtimeMs } = fstatSync(fd);
    const room = Buffer.allocUnsafeSlow(size * ROOM_FACTOR);
    let length = 0;
    for (let count = 1; count > 0 && length < size; length += count)
      count = readSync(fd, room, length, size - length, null);
    // With one byte for each character it is ASCII, which needs no decoding.
    return { source: room.toString(length === characters ? 'latin1' : 'utf8', 0, length), mtimeMs, room };
  } finally {
    closeSync(fd);
  }
}
