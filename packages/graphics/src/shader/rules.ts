import type { Surface, TextStyle } from '@tessera/react';
import { colorAt, type RgbaFrame } from '../pixels/rgba-frame.js';
import { createRamp, luminanceOf } from './ramp.js';

/** What a shader gave for one cell. */
export interface ShaderSample {
  /** Red, from 0 to 1. */
  readonly r: number;
  /** Green, from 0 to 1. */
  readonly g: number;
  /** Blue, from 0 to 1. */
  readonly b: number;
  /** Opacity, from 0 to 1. */
  readonly a: number;
  /** Brightness, from 0 to 1. */
  readonly luminance: number;
  /** The colour as `#rrggbb`. */
  readonly color: string;
  /** The cell's column, from 0. */
  readonly x: number;
  /** The cell's row, from 0. */
  readonly y: number;
  /** The middle of the cell, from 0 at the left edge to 1 at the right. */
  readonly u: number;
  /** The middle of the cell, from 0 at the top edge to 1 at the bottom. */
  readonly v: number;
}

/** How the output of a shader becomes cells. With either rule, it runs once for each cell instead of twice. */
export interface ShaderRules {
  /** A character, several that go from dark to bright, or a function that picks one. @default half blocks */
  readonly characters?: string | ((sample: ShaderSample) => string);
  /** Where the colour goes, or a function that gives the style. @default 'foreground' with `characters` */
  readonly cellStyle?: 'foreground' | 'background' | ((sample: ShaderSample) => TextStyle | undefined);
}

function sampleAt({ width, height, data }: RgbaFrame, x: number, y: number): ShaderSample {
  const at = (y * width + x) * 4;
  const [r, g, b] = [data[at], data[at + 1], data[at + 2]];
  return {
    r: r / 255,
    g: g / 255,
    b: b / 255,
    a: data[at + 3] / 255,
    luminance: luminanceOf(r, g, b),
    color: `#${((1 << 24) | (r << 16) | (g << 8) | b).toString(16).slice(1)}`,
    x,
    y,
    u: (x + 0.5) / width,
    v: (y + 0.5) / height,
  };
}

/** Paints a picture with one pixel in each cell. Functions see every cell; fixed rules skip transparent ones. */
export function paintByRules(surface: Surface, frame: RgbaFrame, blended: RgbaFrame, rules: ShaderRules): void {
  const { cellStyle = 'foreground', characters = cellStyle === 'foreground' ? '█' : ' ' } = rules;
  const { visible } = surface;
  const { width, height, data } = frame;
  const ramp = createRamp(typeof characters === 'string' ? characters : ' ');
  const isFixed = typeof characters === 'string' && typeof cellStyle === 'string';
  const isBehind = cellStyle === 'background';
  for (let y = visible.y; y < Math.min(height, visible.y + visible.height); y++) {
    for (let x = visible.x; x < Math.min(width, visible.x + visible.width); x++) {
      const at = (y * width + x) * 4;
      const color = colorAt(blended.data, at);
      let point = ramp(luminanceOf(data[at], data[at + 1], data[at + 2]));
      if (!isFixed) {
        const sample = sampleAt(frame, x, y);
        const text = typeof characters === 'string' ? String.fromCodePoint(point) : characters(sample);
        if (!text) continue;
        point = text.codePointAt(0) ?? point;
        if (typeof cellStyle === 'function') {
          surface.text(x, y, String.fromCodePoint(point), { ...cellStyle(sample), literal: true });
          continue;
        }
      } else if (color < 0) continue;
      surface.setCell(x, y, point, isBehind ? -1 : color, isBehind ? color : -1);
    }
  }
}
