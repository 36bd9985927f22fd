import { type ColorValue, useSupportsColor } from '@tessera/react';
import type { ColorGradient } from '@tessera/theme';
import { useRef } from 'react';
import type { Scales } from './axis-scale.js';
import type { ChartSeries, ChartViewport } from './chart-types.js';
import { type Points, readPoints, visibleRange, withoutUnplaced } from './points.js';
import type { Samples } from './samples.js';
import { stack } from './stack.js';

type PlotType = NonNullable<ChartSeries['type']>;

interface Reading {
  /** What is drawn. In a stack that is the series' far edge. */
  readonly points: Points;
  /** All that `points` were chosen from. */
  readonly drawn: Samples;
  /** How many values a log axis has no place for. */
  readonly unplaced: number;
}

/** A series, read and with its defaults filled in. */
export interface Plot extends Reading {
  /** Its own values. */
  readonly samples: Samples;
  readonly type: PlotType;
  readonly isStacked: boolean;
  readonly color: ColorValue;
  readonly gradient: ColorGradient | undefined;
  /** The character that tells a layer of a stack from the others where there is no colour. */
  readonly pattern: string | undefined;
  readonly label: string | undefined;
}

interface PlotOptions {
  readonly typeOf: (series: ChartSeries) => PlotType;
  readonly viewport: ChartViewport | undefined;
  readonly stacked: boolean;
  readonly scales: Scales;
  /** For the first series. */
  readonly gradient: ColorGradient | undefined;
}

// The other accents are left for later, as in many themes they are close to the first.
const COLORS = ['accent.primary', 'warning', 'success', 'accent.tertiary', 'accent.secondary', 'error'];

// These differ in ASCII too.
const PATTERNS = '█░╳╱•╲';

/** A plot's colour at a level from 0 at the start of the y axis to 1 at its end. */
export const colorAt = ({ color, gradient }: Plot, level: number): ColorValue => gradient?.at(level) ?? color;

export const isSameKey = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((part, index) => part === b[index]);

/** Reads the series. They are usually written in place, so what is remembered goes by their arrays. */
export function usePlots(series: readonly ChartSeries[], options: PlotOptions): Plot[] {
  const { typeOf, viewport, stacked, scales, gradient } = options;
  const hasColor = useSupportsColor();
  const known = useRef<{ key: unknown[]; readings: Reading[] }[]>([]);
  const given = series.map((each) => {
    const [start, end] = visibleRange(each.data.length, viewport);
    const type = typeOf(each);
    const isStacked = stacked && (type === 'bar' || type === 'area');
    return { samples: { data: each.data, x: each.x, start, end }, type, isStacked };
  });

  const used: typeof known.current = [];
  const plots = given.map((own, index): Plot => {
    const { type, isStacked } = own;
    const group = isStacked ? given.filter((other) => other.type === type) : [own];
    const members = group.map(({ samples }) => samples);
    const key = [type, isStacked, scales.x.kind, scales.y.kind, ...members.flatMap(Object.values)];
    const read = (samples: Samples): Reading => {
      const [drawn, unplaced] = withoutUnplaced(samples, scales, type === 'bar');
      return { points: readPoints(drawn, scales.x, type === 'scatter'), drawn, unplaced };
    };
    const entry = [...used, ...known.current].find((old) => isSameKey(old.key, key)) ?? {
      key,
      readings: (isStacked ? stack(members, type === 'area') : members).map(read),
    };
    used.push(entry);
    const { label, color = COLORS[index % COLORS.length] } = series[index];
    return {
      ...own,
      ...entry.readings[group.indexOf(own)],
      label,
      color,
      pattern: hasColor || group.length === 1 ? undefined : PATTERNS[index % PATTERNS.length],
      gradient: index === 0 ? gradient : undefined,
    };
  });
  // A cache of pure results is safe to write while rendering, and this way a render that React repeats reads nothing.
  known.current = used;
  return plots;
}
