import { fileURLToPath } from 'node:url';
import { explainImportError, readBytes } from '@tessera/react';
import type { RgbaFrame } from '../../pixels/rgba-frame.js';
import { checkSize, type Decoder } from './decoder.js';
import { PNG_SIGNATURE, readChunks } from './png-chunks.js';
import { openPng } from './png-decoder.js';
import { openWithSharp } from './sharp-decoder.js';

/** The path or `file:` URL of an image file, its bytes, or pixels. */
export type ImageSource = string | URL | Uint8Array | RgbaFrame;

const MAX_FILE_BYTES = 256 * 2 ** 20;
const OTHER_SIGNATURES = /^(\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP)/s;

export const isPath = (source: ImageSource): source is string | URL => typeof source === 'string' || 'href' in source;

async function read(path: string): Promise<Uint8Array> {
  if (/^https?:/i.test(path)) throw new Error('Only local files are read. Fetch it, and pass its bytes.');
  return readBytes(path.startsWith('file:') ? fileURLToPath(path) : path, { maxBytes: MAX_FILE_BYTES });
}

const loadSharp = async () =>
  (await import('sharp').catch(explainImportError({ name: 'sharp', neededBy: 'Image' }))).default;

/** Tells the format by the first bytes, whatever the name. */
async function openFile(file: Buffer, maxPixels: number): Promise<Decoder> {
  const start = file.toString('latin1', 0, 12);
  if (OTHER_SIGNATURES.test(start)) return openWithSharp(await loadSharp(), file, maxPixels);
  if (!start.startsWith(PNG_SIGNATURE)) throw new Error('It is not a PNG, JPEG, WebP or GIF file.');
  const chunks = readChunks(file);
  const sharp = chunks.some(({ type }) => type === 'acTL') ? undefined : await loadSharp().catch(() => undefined);
  return sharp ? openWithSharp(sharp, file, maxPixels) : openPng(chunks, maxPixels);
}

export async function openImage(source: ImageSource, maxPixels: number): Promise<Decoder> {
  if (isPath(source)) return openImage(await read(String(source)), maxPixels);
  if (ArrayBuffer.isView(source))
    return openFile(Buffer.from(source.buffer, source.byteOffset, source.byteLength), maxPixels);
  const { width, height, data } = source;
  checkSize(width, height, maxPixels);
  if (data.length !== width * height * 4)
    throw new Error(`${width}×${height} pixels take ${width * height * 4} bytes, not ${data.length}.`);
  return { width, height, delays: [0], frame: async () => source };
}

/** An error that starts with the path, if there is one, and gives the reason in one line. */
export function describeFailure(source: ImageSource, cause: unknown): Error {
  const { path, message = String(cause) } = cause as NodeJS.ErrnoException;
  if (path !== undefined && message.startsWith(`${path}: `)) return cause as Error;
  const subject = source && isPath(source) ? source : 'The image cannot be shown';
  return new Error(`${subject}: ${message.split('\n')[0]}`, { cause });
}
