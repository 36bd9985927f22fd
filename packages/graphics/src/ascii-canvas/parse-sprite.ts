import { isUtf8 } from 'node:buffer';
import { readDecodedFileSync, splitGraphemes, toRgb } from '@tessera/react';
import type { AsciiCell, Sprite, SpriteFrame } from './sprite.js';

type Fields = Readonly<Record<string, unknown>>;

const MAX_SIDE = 4096;
const MAX_FILE_BYTES = 64 * 2 ** 20;
const USUAL_RATE = 12;

/** An error in an export, as opposed to one in this reader. */
class SpriteError extends Error {}

function refuse(place: string, problem: string): never {
  throw new SpriteError(`${place} ${problem}`);
}

/** An object, which may be written as JSON inside a string. One that is left out is empty. */
function fields(value: unknown, place: string): Fields {
  let parsed = value ?? {};
  try {
    if (typeof value === 'string') parsed = JSON.parse(value.trim() || '{}');
  } catch (error) {
    refuse(place, `is not valid JSON: ${(error as Error).message.replace(/\s+/g, ' ')}`);
  }
  if (typeof parsed !== 'object' || parsed === null || Array.isArray(parsed)) refuse(place, 'must be an object.');
  return parsed as Fields;
}

function positive(value: unknown, place: string): number | undefined {
  if (value === undefined || value === null) return undefined;
  const number = typeof value === 'number' || typeof value === 'string' ? Number(value) : Number.NaN;
  return number > 0 && number < Number.POSITIVE_INFINITY
    ? number
    : refuse(place, `must be a number above 0, not ${JSON.stringify(value)}.`);
}

function readLines({ content, contentString }: Fields, place: string): string[] {
  const text = content ?? contentString;
  if (typeof text === 'string') return text.split(/\r?\n/);
  if (Array.isArray(text) && text.every((line) => typeof line === 'string')) return text;
  return refuse(`${place}.content`, 'must be a string, or a list of strings.');
}

function readCells(frame: Fields, place: string): (AsciiCell | undefined)[][] {
  const rows = readLines(frame, place).map((line) =>
    splitGraphemes(line).map((char): AsciiCell | undefined => ({ char })),
  );
  const colors = fields(frame.colors, `${place}.colors`);
  for (const [name, channel] of [
    ['foreground', 'color'],
    ['background', 'backgroundColor'],
  ]) {
    const map = `${place}.colors.${name}`;
    for (const [key, value] of Object.entries(fields(colors[name], map))) {
      const [x, y] = /^\s*(\d+)\s*,\s*(\d+)\s*$/.exec(key)?.slice(1).map(Number) ?? [];
      if (!(x < MAX_SIDE && y < MAX_SIDE)) refuse(map, `has the key "${key}", which is no cell such as "3,0".`);
      if (value === null || value === '' || value === 'transparent') continue;
      const text = typeof value === 'string' ? value.trim() : '';
      if (toRgb(text) === undefined) refuse(map, `has ${JSON.stringify(value)} at "${key}", which is no colour.`);
      while (rows.length <= y) rows.push([]);
      rows[y][x] = { char: ' ', ...rows[y][x], [channel]: text.startsWith('#') ? text.toLowerCase() : text };
    }
  }
  return rows;
}

function readFrame(value: unknown, place: string, usualDuration: number): SpriteFrame {
  const frame = fields(value, place);
  const tags = Object.entries({ title: frame.title, ...fields(frame.tags, `${place}.tags`) })
    .filter(([, tag]) => tag !== undefined && typeof tag !== 'object')
    .map(([name, tag]) => [name, String(tag)]);
  const duration = positive(frame.duration, `${place}.duration`) ?? usualDuration;
  return { cells: readCells(frame, place), duration, tags: Object.fromEntries(tags) };
}

function read(source: unknown): Sprite {
  const file = fields(source, 'it');
  if (!Array.isArray(file.frames) || file.frames.length === 0)
    refuse('frames', 'must be a list of at least one frame.');
  const { frameRate, looping } = fields(file.animation, 'animation');
  const rate = positive(frameRate, 'animation.frameRate') ?? USUAL_RATE;
  const frames = file.frames.map((frame, index) => readFrame(frame, `frames[${index}]`, 1000 / rate));
  const canvas = fields(file.canvas ?? fields(file.metadata, 'metadata').canvasSize, 'canvas');
  const side = (name: string, lengths: number[]): number => {
    const length = positive(canvas[name], `canvas.${name}`) ?? lengths.reduce((most, each) => Math.max(most, each), 0);
    return length <= MAX_SIDE
      ? Math.ceil(length)
      : refuse(`canvas.${name}`, `is ${length}, and the limit is ${MAX_SIDE}.`);
  };
  return {
    width: side(
      'width',
      frames.flatMap(({ cells }) => cells.map((row) => row.length)),
    ),
    height: side(
      'height',
      frames.map(({ cells }) => cells.length),
    ),
    frames,
    loop: looping !== false && looping !== 'false',
  };
}

function readNamed(source: unknown, prefix: string): Sprite {
  try {
    return read(source);
  } catch (error) {
    if (!(error instanceof SpriteError)) throw error;
    throw new Error(`${prefix}Not a usable ASCII Motion export: ${error.message}`);
  }
}

/** Reads ASCII Motion's JSON export, as text or parsed. If it is none, the error names the field that is wrong. */
export const parseSprite = (source: string | object): Sprite => readNamed(source, '');

/** Reads a file that ASCII Motion has exported as JSON. */
export async function loadSprite(path: string): Promise<Sprite> {
  const { text, encoding, bytes } = readDecodedFileSync(path, { maxBytes: MAX_FILE_BYTES });
  // A wrong guess at a code page would turn every block character into others, without a sign.
  if (!encoding.startsWith('utf-16') && !isUtf8(bytes))
    throw new Error(`${path}: It is not valid UTF-8. Export it again, or save it as UTF-8.`);
  return readNamed(text, `${path}: `);
}
