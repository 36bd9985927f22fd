import { type ColorValue, useStable } from '@tessera/react';
import { type ReactNode, useMemo } from 'react';
import { LINEAR, LOG } from '../chart/axis-scale.js';
import { AnyChart } from '../chart/chart.js';
import type { ChartProps } from '../chart/chart-props.js';
import { checkBins, countBins } from './bins.js';

/** The props of `Histogram`. `xAxis` is that of the values, and `yAxis` that of the counts. */
export interface HistogramProps
  extends Omit<
    ChartProps,
    'series' | 'type' | 'stacked' | 'viewport' | 'marker' | 'lineWidth' | 'legend' | 'legendSeparator'
  > {
  /** The values, in any order. NaN is skipped. They are counted again when this is another array, or another length. */
  readonly data: ArrayLike<number>;
  /** How many bins of one width there are, or their edges in ascending order. @default up to about 40, with round edges */
  readonly bins?: number | readonly number[];
  /** Its name in the legend. @default none */
  readonly label?: string;
  /** The colour of the bars. @default 'accent.primary' */
  readonly color?: ColorValue;
}

/** How often values fall in each of some ranges. */
export function Histogram({ data, bins: given, label, color, ...props }: HistogramProps): ReactNode {
  const { min, max, scale: kind } = props.xAxis || {};
  const scale = kind === 'log' ? LOG : LINEAR;
  const bins = useStable(given);
  checkBins(bins, scale);
  const binned = useMemo(() => countBins(data, bins, { min, max }, scale), [data, data.length, bins, min, max, scale]);
  const series = binned.counts.some(Boolean) ? [{ data: binned.counts, x: binned.middles, label, color }] : [];
  return <AnyChart {...props} type="bar" series={series} binned={binned} />;
}
