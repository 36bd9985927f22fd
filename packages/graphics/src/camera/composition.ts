import type { ColorValue, Surface } from '@tessera/react';
import { paintHalfBlocks } from '../pixels/half-blocks.js';
import { colorAt, createFrame, MIN_OPACITY, type RgbaFrame } from '../pixels/rgba-frame.js';
import { createRamp, luminanceOf } from '../shader/ramp.js';
import { type EdgeOptions, findEdges } from './edges.js';
import type { FittedFrame } from './fit-frame.js';

/** How a picture becomes cells. */
export interface CameraLook {
  /** Two coloured pixels in a cell, or a character that is as dense as the cell is bright. @default 'half-block' */
  readonly strategy?: 'half-block' | 'luminance';
  /** The characters of `'luminance'`, from dark to bright. @default ' .:-=+*#%@' */
  readonly characters?: string;
  /** Draws outlines and creases with line characters. @default false */
  readonly edges?: boolean | EdgeOptions;
}

/** The cells of one or more frames, with the depth of what is nearest in each half of a cell. */
export class Composition {
  readonly #pixels: RgbaFrame;
  readonly #depth: Float32Array;
  /** For each cell, the code point that shows in place of its pixels, or 0. */
  readonly #characters: Int32Array;
  readonly #foregrounds: Int32Array;
  /** The colours of edges that have their own, which may be tokens, by cell. */
  readonly #edgeColors = new Map<number, ColorValue>();

  constructor(columns: number, rows: number) {
    this.#pixels = createFrame(columns, rows * 2);
    this.#depth = new Float32Array(columns * rows * 2).fill(Number.POSITIVE_INFINITY);
    this.#characters = new Int32Array(columns * rows);
    this.#foregrounds = new Int32Array(columns * rows);
  }

  /** The depth of the nearest thing in a cell. */
  depthAt(column: number, row: number): number {
    const { width } = this.#pixels;
    return Math.min(this.#depth[row * 2 * width + column], this.#depth[(row * 2 + 1) * width + column]);
  }

  /** Adds a frame wherever nothing nearer is. One without depth covers what is there. */
  add(frame: FittedFrame, { strategy = 'half-block', characters = ' .:-=+*#%@', edges = false }: CameraLook): void {
    const { width, height, data } = frame;
    const columns = this.#pixels.width;
    const options = edges === true ? {} : edges || undefined;
    const lines = options && findEdges(frame, options);
    const ramp = strategy === 'luminance' ? createRamp(characters) : undefined;
    for (let row = 0; row < height / 2; row++) {
      for (let column = 0; column < width; column++) {
        const upper = row * 2 * width + column;
        const cell = (frame.top + row) * columns + frame.left + column;
        const to = cell + (frame.top + row) * columns;
        const hasUpper = this.#put(frame, upper, to);
        const hasLower = this.#put(frame, upper + width, to + columns);
        if (!hasUpper && !hasLower) continue;
        const line = lines?.[row * width + column] ?? 0;
        this.#characters[cell] = line;
        if (line && options?.color) this.#edgeColors.set(cell, options.color);
        else if (this.#edgeColors.size > 0) this.#edgeColors.delete(cell);
        if (!line && !ramp) continue;

        const first = colorAt(data, (hasUpper ? upper : upper + width) * 4);
        const second = colorAt(data, (hasLower ? upper + width : upper) * 4);
        const ink = (first & second) + (((first ^ second) & 0xfefefe) >> 1);
        this.#foregrounds[cell] = ink;
        if (!line && ramp) this.#characters[cell] = ramp(luminanceOf(ink >> 16, (ink >> 8) & 255, ink & 255));
        this.#pixels.data[to * 4 + 3] = 0;
        this.#pixels.data[(to + columns) * 4 + 3] = 0;
      }
    }
  }

  paint(surface: Surface): void {
    paintHalfBlocks(surface, this.#pixels);
    const { width } = this.#pixels;
    for (let cell = 0; cell < this.#characters.length; cell++) {
      const character = this.#characters[cell];
      if (character === 0) continue;
      const [x, y] = [cell % width, Math.floor(cell / width)];
      const color = this.#edgeColors.get(cell);
      if (color) surface.text(x, y, String.fromCodePoint(character), { color, literal: true });
      else surface.setCell(x, y, character, this.#foregrounds[cell], -1);
    }
  }

  #put({ data, depth }: FittedFrame, from: number, to: number): boolean {
    if (data[from * 4 + 3] < MIN_OPACITY || (depth && depth[from] > this.#depth[to])) return false;
    if (depth) this.#depth[to] = depth[from];
    for (let channel = 0; channel < 4; channel++) this.#pixels.data[to * 4 + channel] = data[from * 4 + channel];
    return true;
  }
}
