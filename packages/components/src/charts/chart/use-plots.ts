import type { ColorValue } from '@tessera/react';
import { useRef } from 'react';
import type { ChartSeries, ChartViewport } from './chart-types.js';
import { type Points, readPoints, visibleRange } from './points.js';

/** A series, read and with its defaults filled in. */
export interface Plot {
  readonly points: Points;
  readonly type: NonNullable<ChartSeries['type']>;
  readonly color: ColorValue;
  readonly label: string | undefined;
  /** Whether its places along x are its indexes. */
  readonly isIndexed: boolean;
}

// The other accents are left for later, as in many themes they are close to the first.
const COLORS = ['accent.primary', 'warning', 'success', 'accent.tertiary', 'accent.secondary', 'error'];

/** Reads the series. They are usually written in place, so what is remembered goes by their arrays. */
export function usePlots(series: readonly ChartSeries[], type: Plot['type'], viewport?: ChartViewport): Plot[] {
  const known = useRef<{ key: unknown[]; points: Points }[]>([]);
  const read = series.map((each) => {
    const [start, end] = visibleRange(each.data.length, viewport);
    const keepsAll = (each.type ?? type) === 'scatter';
    const key = [each.data, each.x, start, end, keepsAll];
    const old = known.current.find((entry) => entry.key.every((part, index) => part === key[index]));
    return old ?? { key, points: readPoints(each, start, end, keepsAll) };
  });
  // A cache of pure results is safe to write while rendering, and this way a render that React repeats reads nothing.
  known.current = read;
  return series.map((each, index) => ({
    points: read[index].points,
    type: each.type ?? type,
    color: each.color ?? COLORS[index % COLORS.length],
    label: each.label,
    isIndexed: each.x === undefined,
  }));
}
