import type { Rect } from '@tessera/react';
import { createFrame, type RgbaFrame } from '../pixels/rgba-frame.js';
import type { Drawn } from './frame-loop.js';

/** What a shader in TypeScript is given. The object is reused from pixel to pixel. */
export interface ShaderInput {
  /** The pixel's column, from 0. */
  readonly x: number;
  /** The pixel's row, from 0 at the top. */
  readonly y: number;
  /** The middle of the pixel, from 0 at the left edge to 1 at the right. */
  readonly u: number;
  /** The middle of the pixel, from 0 at the top edge to 1 at the bottom. */
  readonly v: number;
  /** Seconds. A shader that reads this is drawn in every frame. */
  readonly time: number;
  /** The picture's first cell in the app, and its size in pixels. */
  readonly rect: Rect;
}

/** A shader in TypeScript. It gives the red, green, blue and opacity of a pixel, each from 0 to 1. */
export type ShaderFunction = (input: ShaderInput) => readonly [r: number, g: number, b: number, a?: number];

class Input implements ShaderInput {
  x = 0;
  y = 0;
  u = 0.5;
  v = 0.5;
  isStill = true;
  readonly rect: Rect;
  readonly #time: number;

  constructor(rect: Rect, time: number) {
    this.rect = rect;
    this.#time = time;
  }

  get time(): number {
    this.isStill = false;
    return this.#time;
  }
}

export function runFunction(shader: ShaderFunction, rect: Rect, time: number): Drawn<RgbaFrame> {
  const { width, height } = rect;
  const picture = createFrame(width, height);
  const data = new Uint8ClampedArray(picture.data.buffer);
  const input = new Input(rect, time);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      input.x = x;
      input.y = y;
      input.u = (x + 0.5) / width;
      input.v = (y + 0.5) / height;
      const color = shader(input);
      for (let channel = 0; channel < 4; channel++) data[at++] = (color[channel] ?? 1) * 255;
    }
  }
  return { picture, isStill: input.isStill };
}
