import { Box, Canvas, type DotKind, type Surface, Text, useTextWidth } from '@tessera/react';
import { usePartStyles } from '@tessera/theme';
import { type ReactNode, useRef } from 'react';
import { emptyState } from '../../collections/row-parts.js';
import { fillParent } from '../../sizing/fill-parent.js';
import { useWidget, type WidgetProps } from '../../widget/use-widget.js';
import { paintBar } from '../paint-bar.js';
import { describeExtent } from '../ticks.js';
import { type Frame, layOutFrame } from './chart-frame.js';
import type { ChartAxis, ChartSeries, ChartThreshold, ChartViewport } from './chart-types.js';
import { drawDots, layOutBars } from './draw-series.js';
import { paintAxes, paintGrid, paintThreshold, paintThresholdLabel } from './paint-axes.js';
import { type Plot, usePlots } from './use-plots.js';

/** The props of `Chart`. */
export interface ChartProps
  extends WidgetProps<'axis' | 'label' | 'title' | 'grid' | 'threshold' | 'legend' | 'empty'> {
  /** What it shows. Later series lie over earlier ones, and lines and points over bars. */
  readonly series: readonly ChartSeries[];
  /** How the series that do not say are drawn. @default 'line' */
  readonly type?: ChartSeries['type'];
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
  /** What lines and points are made of: 2×4 dots in a cell, or 1×2 blocks. @default 'braille' */
  readonly marker?: DotKind;
  /** What shows when there are no values. @default 'No data' */
  readonly empty?: ReactNode;
}

const PARTS = {
  axis: { color: 'border.unfocused' },
  label: { color: 'text.muted' },
  grid: { color: 'text.dim', dimColor: true },
  threshold: { color: 'error' },
};
const SWATCHES = { line: '━', bar: '■', scatter: '•' };
const NATURAL_HEIGHT = 12;

type Drawing = { dots: ReturnType<typeof drawDots>; bars: ReturnType<typeof layOutBars> };

/** Draws the series, and again only when they or their scales are others. */
function useDrawing(plots: readonly Plot[], marker: DotKind): (frame: Frame) => Drawing {
  const last = useRef<{ key: unknown[]; drawing: Drawing }>(undefined);
  return (frame) => {
    const scales = JSON.stringify([frame.area, frame.xDomain, frame.yDomain, marker]);
    const key = [scales, plots.length, ...plots.flatMap(({ points, type, color }) => [points, type, color])];
    if (!last.current?.key.every((part, index) => part === key[index])) {
      last.current = { key, drawing: { dots: drawDots(plots, frame, marker), bars: layOutBars(plots, frame) } };
    }
    return last.current.drawing;
  };
}

const describe = ({ label, type, points }: Plot): string =>
  `${label ?? type}, ${describeExtent(points.count, points.yExtent)}`;

/** Lines, bars and scatter plots on two axes. */
export function Chart({
  series,
  type = 'line',
  xAxis = {},
  yAxis = {},
  thresholds = [],
  viewport,
  legend = true,
  legendSeparator = '  ',
  grid = false,
  marker = 'braille',
  empty = 'No data',
  ...props
}: ChartProps): ReactNode {
  const plots = usePlots(series, type, viewport);
  const isEmpty = plots.every(({ points }) => points.ys.every(Number.isNaN));
  const { root, ref, part } = useWidget('Chart', props, {
    'aria-role': 'img',
    'aria-label': `Chart. ${isEmpty ? (typeof empty === 'string' ? empty : 'No data') : plots.map(describe).join('. ')}`,
    defaultStyle: { ...fillParent(props), flexDirection: 'column', overflow: 'hidden', selectable: false },
  });
  const styles = usePartStyles(ref, PARTS, props.styles);
  const widthOf = useTextWidth();
  const drawingFor = useDrawing(plots, marker);

  const paint = (surface: Surface): void => {
    if (isEmpty) return;
    const frame = layOutFrame({ plots, xAxis, yAxis, thresholds }, surface.width, surface.height, widthOf);
    const { dots, bars } = drawingFor(frame);
    paintAxes(surface, frame, styles.axis, styles.label);
    if (grid) paintGrid(surface, frame, styles.grid);
    for (const threshold of thresholds) paintThreshold(surface, frame, threshold, styles.threshold);
    for (const bar of bars) paintBar(surface, bar, () => ({ color: bar.color }));
    dots.paint(surface, frame.area.x);
    for (const threshold of thresholds) paintThresholdLabel(surface, frame, threshold, styles.threshold, widthOf);
  };

  const title = (axis: ChartAxis | false, alignSelf: 'flex-start' | 'flex-end'): ReactNode =>
    axis !== false && axis.title ? (
      <Text {...part('title', { color: 'text.muted', wrap: 'truncate', alignSelf })}>{axis.title}</Text>
    ) : null;
  const named = legend ? plots.filter(({ label }) => label) : [];
  return (
    <Box {...root}>
      {title(yAxis, 'flex-start')}
      <Canvas paint={paint} height={NATURAL_HEIGHT} flexGrow={1} alignItems="center" justifyContent="center">
        {isEmpty && emptyState(empty, 0, part)}
      </Canvas>
      {title(xAxis, 'flex-end')}
      {named.length > 0 && (
        <Text {...part('legend', { textAlign: 'center', wrap: 'truncate' })}>
          {named.map(({ label, type: kind, color }, index) => (
            <Text key={index}>
              {index > 0 && legendSeparator}
              <Text color={color}>{SWATCHES[kind]}</Text> {label}
            </Text>
          ))}
        </Text>
      )}
    </Box>
  );
}
