import { type DotKind, DotRaster } from '@tessera/react';
import { clamp } from '@tessera/support';
import { baseOf, type Frame } from './chart-frame.js';
import { outlineOf, type Projection } from './outline.js';
import { colorAt, type Plot } from './use-plots.js';

/** How lines, areas and points are drawn. */
export interface DotOptions {
  readonly marker: DotKind;
  readonly lineWidth: 1 | 2;
  /** Whether lines are filled below too, as areas are. */
  readonly shadesLines: boolean;
}

/** Two layers, as a braille cell has one colour: the insides of areas, which are dim, and over them all the rest. */
export interface Dots {
  readonly shade: DotRaster;
  readonly ink: DotRaster;
}

/** Draws the lines, the areas that are not stacked, and the scatter plots, later ones over earlier ones. */
export function drawDots(plots: readonly Plot[], frame: Frame, { marker, lineWidth, shadesLines }: DotOptions): Dots {
  const { area, span } = frame;
  const [shade, ink] = [0, 1].map(() => new DotRaster(marker, area.width, area.height));
  const bottom = ink.height - 1;
  const rise = Math.min(span * ink.cellHeight, bottom);
  const project: Projection = {
    x: (value) => frame.x.fractionOf(value) * (ink.width - 1),
    y(value) {
      const exact = bottom - frame.y.fractionOf(value) * rise;
      return Number.isFinite(exact) ? exact : clamp(exact, 0, bottom);
    },
  };
  const base = Math.round(clamp(bottom - baseOf(frame.y) * rise, 0, bottom));
  const column = (raster: DotRaster, plot: Plot, x: number, from: number, to: number): void => {
    for (let y = Math.max(0, from); y <= Math.min(to, bottom); y++)
      raster.set(x, y, colorAt(plot, (bottom - y) / rise));
  };

  const drawn = plots.filter(({ type, isStacked }) => type !== 'bar' && !isStacked);
  const outlines = drawn.map((plot) => (plot.type === 'scatter' ? undefined : outlineOf(plot, project, ink.width)));
  const isFilled = ({ type }: Plot): boolean => type === 'area' || shadesLines;
  for (const [order, plot] of drawn.entries()) {
    const outline = outlines[order];
    // Blocks have a colour each, and a gradient is there to be seen.
    const raster = marker === 'braille' && !plot.gradient ? shade : ink;
    for (let x = 0; outline && isFilled(plot) && x < ink.width; x++) {
      const [high, low] = [outline.highs[x], outline.lows[x]];
      if (high <= low) column(raster, plot, x, Math.min(high, base), Math.max(low, base));
    }
  }

  const cellOf = (y: number): number => y - (y % ink.cellHeight);
  for (const [order, plot] of drawn.entries()) {
    const outline = outlines[order];
    const { xs, ys } = plot.points;
    for (let index = 0; !outline && index < xs.length; index++) {
      const y = project.y(ys[index]);
      ink.set(project.x(xs[index]), y, colorAt(plot, (bottom - y) / rise));
    }
    for (let x = 0; outline && x < ink.width; x++) {
      const [high, low] = [outline.highs[x], outline.lows[x]];
      if (high > low) continue;
      if (isFilled(plot)) {
        // A cell of the edge hides the shade, so it holds all of the area that is in it.
        const twin = marker === 'braille' ? x ^ 1 : x;
        const [top, end] = [
          cellOf(Math.min(high, outline.highs[twin])),
          cellOf(Math.max(low, outline.lows[twin])) + ink.cellHeight - 1,
        ];
        column(ink, plot, x, Math.max(top, Math.min(high, base)), Math.min(end, Math.max(low, base)));
      }
      const isWide = lineWidth === 2 && !isFilled(plot) && high <= bottom && low >= 0;
      // The second dot is on the side of the base, so that no peak grows.
      const [above, below] = low < base ? [0, 1] : high > base ? [1, 0] : [0, 0];
      column(ink, plot, x, isWide ? high - above : high, isWide ? low + below : low);
      if (isWide && low - high > 1 && outline.highs[x + 1] <= outline.lows[x + 1])
        column(ink, plot, x + 1, high + 1, low - 1);
    }
  }
  return { shade, ink };
}
