import { clamp } from '@tessera/support';
import type { Plot } from './use-plots.js';

/** The highest and the lowest dot of a line in each column. Where it has none, the first is below the second. */
interface Outline {
  readonly highs: Float64Array;
  readonly lows: Float64Array;
}

/** Where a value lies in a raster, in dots. */
export interface Projection {
  readonly x: (value: number) => number;
  readonly y: (value: number) => number;
}

const HALVES = [-0.499, 0.499];
const MIDDLE = [0];

export function outlineOf({ points: { xs, ys } }: Plot, project: Projection, width: number): Outline {
  const [highs, lows] = [new Float64Array(width).fill(Infinity), new Float64Array(width).fill(-Infinity)];
  const reach = (column: number, y: number): void => {
    if (y < highs[column]) highs[column] = y;
    if (y > lows[column]) lows[column] = y;
  };
  let [lastX, lastY] = [Number.NaN, Number.NaN];
  for (let index = 0; index < xs.length; index++) {
    const x = Math.round(project.x(xs[index]));
    const y = Math.round(project.y(ys[index]));
    reach(x, y);
    const [from, to] = [Math.max(0, Math.min(x, lastX)), Math.min(width - 1, Math.max(x, lastX))];
    // A column has the part of a steep line from half a dot before it to half a dot after, so that it is unbroken.
    const sides = Math.abs(y - lastY) > Math.abs(x - lastX) ? HALVES : MIDDLE;
    for (let column = from; column <= to && x !== lastX; column++) {
      for (const side of sides) {
        const share = clamp((column + side - lastX) / (x - lastX), 0, 1);
        reach(column, Math.round(lastY + (y - lastY) * share));
      }
    }
    [lastX, lastY] = [x, y];
  }
  return { highs, lows };
}
