import type { ColorValue } from '@tessera/react';

/** One set of values in a `Chart`. */
export interface ChartSeries {
  /**
   * The values. NaN leaves a gap, and an infinite one lies on the edge. They are read again when this is another array,
   * or another length.
   */
  readonly data: ArrayLike<number>;
  /** The place of each value along the x axis. Except in a scatter plot, in ascending order. @default its index */
  readonly x?: ArrayLike<number>;
  /** How it is drawn. @default the chart's `type` */
  readonly type?: 'line' | 'area' | 'bar' | 'scatter';
  /** Its name in the legend. @default none */
  readonly label?: string;
  /** Its colour. @default the next of six colours of the theme */
  readonly color?: ColorValue;
}

/** An axis of a `Chart`. */
export interface ChartAxis {
  /** How values lie along it. `'time'` takes milliseconds since 1970, and `'log'` only what is above 0. @default 'linear' */
  readonly scale?: 'linear' | 'log' | 'time';
  /** The zone of a time axis, such as `'UTC'` or `'Europe/Berlin'`. @default the process's */
  readonly timeZone?: string;
  /** The language of a time axis, such as `'en-GB'`. @default the process's */
  readonly locale?: string;
  /** The value at its start. @default one that shows all the data */
  readonly min?: number;
  /** The value at its end. @default one that shows all the data */
  readonly max?: number;
  /** What it measures. @default none */
  readonly title?: string;
  /** The values that get a label. @default round ones, as many as fit */
  readonly ticks?: readonly number[];
  /** Names for the values 0, 1, 2 and so on, such as months. @default none */
  readonly labels?: readonly string[];
  /** Writes a tick's label, and what the cursor reads. @default the number in short, such as `20k` */
  readonly format?: (value: number) => string;
}

/** A level that is marked across a `Chart`. */
export interface ChartThreshold {
  /** Where it lies on the y axis, which grows to show it. */
  readonly value: number;
  /** Text at its right end. @default none */
  readonly label?: string;
  /** Its colour. @default 'error' */
  readonly color?: ColorValue;
}

/** The values that a `Chart` shows, by their index. */
export interface ChartViewport {
  /** The first. A negative one counts from the end. @default 0 */
  readonly start?: number;
  /** How many. @default all the rest */
  readonly length?: number;
}
