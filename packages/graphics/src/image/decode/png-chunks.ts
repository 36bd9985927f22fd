export const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';

export interface Chunk {
  readonly type: string;
  readonly data: Buffer;
}

let table: Int32Array | undefined;

// Node has `zlib.crc32` only from 20.15 on.
function crc32(bytes: Uint8Array): number {
  table ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let value = byte;
    for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
    return value;
  });
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = table[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc;
}

/** The chunks of a PNG file, without its end mark. They share the file's memory. */
export function readChunks(file: Buffer): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = PNG_SIGNATURE.length; at + 12 <= file.length; ) {
    const type = file.toString('latin1', at + 4, at + 8);
    if (type === 'IEND') return chunks;
    const end = at + 8 + file.readUInt32BE(at);
    chunks.push({ type, data: file.subarray(at + 8, end) });
    at = end + 4;
  }
  throw new Error('It is cut short.');
}

/** A PNG file of these chunks and an end mark. */
export function writeChunks(chunks: readonly Chunk[]): Buffer {
  const parts = [...chunks, { type: 'IEND', data: Buffer.alloc(0) }].map(({ type, data }) => {
    const part = Buffer.alloc(data.length + 12);
    part.writeUInt32BE(data.length);
    part.write(type, 4, 'latin1');
    part.set(data, 8);
    part.writeInt32BE(crc32(part.subarray(4, -4)), part.length - 4);
    return part;
  });
  return Buffer.concat([Buffer.from(PNG_SIGNATURE, 'latin1'), ...parts]);
}
