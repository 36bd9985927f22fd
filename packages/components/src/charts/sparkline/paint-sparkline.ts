import type { Surface, TextStyle } from '@tessera/react';
import { DotRaster } from '@tessera/react';
import { paintBar } from '../paint-bar.js';

/** The values of a sparkline, ready to paint. */
export interface Spark {
  /** From 0 at the base to 1 at the far edge, or NaN for a gap. */
  readonly levels: readonly number[];
  /** Whether the base is at the top. */
  readonly mirrorY: boolean;
  /** Whether a level of 0 still leaves a mark. */
  readonly baseline: boolean;
  /** The style of a value's mark, at a height from 0 to 1. */
  readonly styleAt: (index: number, height: number) => TextStyle;
}

/** How many of some steps a level fills. Anything above the base fills at least one. */
const stepsOf = (level: number, steps: number, baseline: boolean): number =>
  level === 0 && !baseline ? 0 : 1 + Math.round(level * (steps - 1));

function bars(surface: Surface, { levels, mirrorY, baseline, styleAt }: Spark): void {
  const { height } = surface;
  for (const [x, level] of levels.entries()) {
    const length = stepsOf(level, height * 8, baseline) / 8;
    const ends = mirrorY ? { base: height, tip: height - length } : { base: 0, tip: length };
    paintBar(surface, { x, width: 1, bottom: height - 1, ...ends }, (row) =>
      styleAt(x, height === 1 ? level : (mirrorY ? height - 1 - row : row) / (height - 1)),
    );
  }
}

function dots(surface: Surface, { levels, mirrorY, baseline, styleAt }: Spark, isLine: boolean): void {
  const raster = new DotRaster('braille', surface.width, surface.height);
  const top = raster.height - 1;
  const column = (x: number, index: number, from: number, to: number): void => {
    for (let dot = from; dot <= to; dot++) raster.set(x, mirrorY ? dot : top - dot, styleAt(index, dot / top).color);
  };
  for (const [x, level] of levels.entries()) {
    if (!isLine) {
      column(x, x, 0, stepsOf(level, raster.height, baseline) - 1);
      continue;
    }
    // Each value reaches halfway to its neighbours, so that the line is unbroken and each half has its own colour.
    const own = Math.round(level * top);
    const reach = [levels[x - 1], levels[x + 1]].map(
      (other) => own + (Math.trunc((Math.round(other * top) - own) / 2) || 0),
    );
    column(x, x, Math.min(own, ...reach), Math.max(own, ...reach));
  }
  raster.paint(surface);
}

/** For each variant: how many values a column holds, and how they are painted. */
export const SPARK_VARIANTS = {
  bars: { perColumn: 1, paint: bars },
  braille: { perColumn: 2, paint: (surface: Surface, spark: Spark): void => dots(surface, spark, false) },
  line: { perColumn: 2, paint: (surface: Surface, spark: Spark): void => dots(surface, spark, true) },
};
