import type { DotKind } from '@tessera/react';
import type { GradientValue } from '@tessera/theme';
import type { ReactNode } from 'react';
import type { WidgetProps } from '../../widget/use-widget.js';
import type { ChartAxis, ChartSeries, ChartThreshold, ChartViewport } from './chart-types.js';

/** The props of `Chart`. */
export interface ChartProps
  extends WidgetProps<'axis' | 'label' | 'title' | 'grid' | 'threshold' | 'legend' | 'cursor' | 'note' | 'empty'> {
  /** What it shows. Later series lie over earlier ones, and lines and points over bars. */
  readonly series: readonly ChartSeries[];
  /** How the series that do not say are drawn. @default a line, which is shaded below if it is the only series */
  readonly type?: ChartSeries['type'];
  /** Puts each series of bars on the bars before it, and each area on the areas, which makes them solid. @default false */
  readonly stacked?: boolean;
  /** With `'horizontal'` all series are bars, with `xAxis` down the left and `yAxis` along the bottom. @default 'vertical' */
  readonly orientation?: 'vertical' | 'horizontal';
  /** The axis along the bottom, or `false` for none. @default one that fits the data */
  readonly xAxis?: ChartAxis | false;
  /** The axis up the left, or `false` for none. @default one that fits the data */
  readonly yAxis?: ChartAxis | false;
  /** Levels to mark with a dashed line. @default none */
  readonly thresholds?: readonly ChartThreshold[];
  /** The part of each series to show. Only that part is read. @default all */
  readonly viewport?: ChartViewport;
  /** Whether the series that have a label are named below. @default true */
  readonly legend?: boolean;
  /** What stands between the names in the legend. @default two spaces */
  readonly legendSeparator?: string;
  /** Whether dotted lines run from the ticks. @default false */
  readonly grid?: boolean;
  /** What lines, areas and points are made of: 2×4 dots in a cell, or 1×2 blocks. @default 'braille' */
  readonly marker?: DotKind;
  /** How many dots thick a line is. @default 2 in braille, and 1 in blocks */
  readonly lineWidth?: 1 | 2;
  /** Colours the first series by its level, from low to high. @default none */
  readonly gradient?: GradientValue;
  /** Lets it take the focus, and gives it a cursor that reads out values by key or mouse. @default false */
  readonly cursor?: boolean;
  /** The x that the cursor is at, if you control it. `null` hides it. */
  readonly cursorX?: number | null;
  /** The user has moved the cursor to the x of a value, or has hidden it. */
  readonly onCursorChange?: (x: number | null) => void;
  /** What shows when there are no values. @default 'No data' */
  readonly empty?: ReactNode;
}
