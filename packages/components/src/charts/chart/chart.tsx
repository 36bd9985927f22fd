import { Box, Canvas, type Surface, Text, useIsScreenReaderEnabled, useTextWidth } from '@tessera/react';
import { sum } from '@tessera/support';
import { useGradient, usePartStyles } from '@tessera/theme';
import { type ReactNode, useMemo, useRef } from 'react';
import { emptyState } from '../../collections/row-parts.js';
import { fillParent } from '../../sizing/fill-parent.js';
import { useControlled } from '../../widget/use-controlled.js';
import { useWidget } from '../../widget/use-widget.js';
import type { Extent } from '../scale.js';
import { describeExtent } from '../ticks.js';
import type { Axis } from './axis-layout.js';
import { type AxisScale, LINEAR, LOG } from './axis-scale.js';
import type { ChartContent } from './chart-frame.js';
import { ChartLegend, type Readout } from './chart-legend.js';
import type { ChartProps } from './chart-props.js';
import type { ChartAxis } from './chart-types.js';
import type { ChartView } from './chart-view.js';
import { readPoints } from './points.js';
import { describeValue, describeX } from './readout.js';
import { allPlaces } from './samples.js';
import { sidewaysHeight, sidewaysView } from './sideways-view.js';
import { timeScale } from './time-scale.js';
import { type Drawing, uprightView } from './upright-view.js';
import { useChartCursor } from './use-chart-cursor.js';
import { isSameKey, type Plot, usePlots } from './use-plots.js';

const PARTS = {
  axis: { color: 'border.unfocused' },
  label: { color: 'text.muted' },
  grid: { color: 'text.dim', dimColor: true },
  threshold: { color: 'error' },
  cursor: { color: 'text.primary' },
};
const NATURAL_HEIGHT = 12;

function useScale(axis: ChartAxis | false | undefined): AxisScale {
  const { scale, timeZone, locale } = axis || {};
  return useMemo(
    () => (scale === 'time' ? timeScale(timeZone, locale) : scale === 'log' ? LOG : LINEAR),
    [scale, timeZone, locale],
  );
}

const toAxis = (given: ChartAxis | false, scale: AxisScale, isWhole: boolean): Axis => ({
  ...given,
  scale,
  isShown: given !== false,
  isWhole,
});

const shownBy = ({ min = -Infinity, max = Infinity, scale }: Axis): Extent => ({
  min: Math.max(min, scale.kind === 'log' ? Number.MIN_VALUE : -Number.MAX_VALUE),
  max: Math.min(max, Number.MAX_VALUE),
});

/** The places that horizontal bars have rows for. */
function usePlaces({ plots, xAxis }: ChartContent): () => Float64Array {
  const last = useRef<{ key: unknown[]; places: Float64Array }>(undefined);
  return () => {
    const { min, max } = shownBy(xAxis);
    const key = [min, max, ...plots.map(({ drawn }) => drawn)];
    if (!last.current || !isSameKey(last.current.key, key)) {
      last.current = { key, places: allPlaces(plots.map(({ drawn }) => drawn)).filter((x) => !(x < min || x > max)) };
    }
    return last.current.places;
  };
}

function describe({ label, type, points, samples, isStacked }: Plot): string {
  const { yExtent } = isStacked ? readPoints(samples, LINEAR, false) : points;
  return `${label ?? type}, ${describeExtent(samples.end - samples.start, yExtent)}`;
}

const noteAbout = (count: number, why: string): string | undefined =>
  count > 0 ? `Not shown: ${count} ${count === 1 ? 'value' : 'values'} ${why}` : undefined;

/** What makes a chart a histogram. */
export interface Binned {
  readonly edges: readonly number[];
  /** How many values are in no bin. */
  readonly outside: number;
  /** Whether the values were whole numbers. */
  readonly isWhole: boolean;
}

/** Lines, areas, bars and scatter plots on two axes. */
export function Chart(props: ChartProps): ReactNode {
  return <AnyChart {...props} />;
}

export function AnyChart(all: ChartProps & { readonly binned?: Binned }): ReactNode {
  const {
    series,
    type,
    stacked = false,
    orientation,
    xAxis = {},
    yAxis = {},
    thresholds = [],
    viewport,
    ...looks
  } = all;
  const {
    legend = true,
    legendSeparator = '  ',
    grid = false,
    marker = 'braille',
    gradient,
    binned,
    ...others
  } = looks;
  const {
    lineWidth = marker === 'braille' ? 2 : 1,
    cursor = false,
    cursorX,
    onCursorChange,
    empty = 'No data',
    ...props
  } = others;
  const isSideways = orientation === 'horizontal';
  const scales = { x: useScale(xAxis), y: useScale(yAxis) };
  const colors = useGradient(gradient ?? 'primary');
  const plots = usePlots(series, {
    typeOf: (each) => (isSideways ? 'bar' : (each.type ?? type ?? 'line')),
    gradient: gradient === undefined ? undefined : colors,
    ...{ viewport, stacked, scales },
  });
  const isIndexed =
    binned?.isWhole || (xAxis && xAxis.labels !== undefined) || series.every(({ x }) => x === undefined);
  const content: ChartContent = {
    plots,
    xAxis: toAxis(xAxis, scales.x, isIndexed),
    yAxis: toAxis(yAxis, scales.y, binned !== undefined),
    thresholds,
    edges: binned?.edges,
  };
  const placesOf = usePlaces(content);
  const isEmpty = plots.every(({ points }) => points.ys.every(Number.isNaN)) || (isSideways && placesOf().length === 0);

  const [heldX, moveCursor] = useControlled(cursorX, null, onCursorChange);
  const x = (cursor || cursorX !== undefined) && !isEmpty && Number.isFinite(heldX) ? heldX : null;
  const readout: Readout | undefined =
    x === null
      ? undefined
      : { place: describeX(content, x), values: plots.map((plot) => describeValue(content, plot, x)) };
  const note =
    noteAbout(binned?.outside ?? 0, 'outside the bins') ??
    noteAbout(sum(plots.map(({ unplaced }) => unplaced)), 'of 0 or less');
  const isSpoken = useIsScreenReaderEnabled();
  const speak = (): string => {
    if (readout)
      return [readout.place, ...plots.map(({ label }, at) => `${label ?? ''} ${readout.values[at]}`.trim())].join(', ');
    const summary = isEmpty ? [typeof empty === 'string' ? empty : 'No data'] : plots.map(describe);
    return [binned ? 'Histogram' : 'Chart', ...summary, ...(note ? [note] : [])].join('. ');
  };
  const { root, ref, part, isFocused } = useWidget(binned ? 'Histogram' : 'Chart', props, {
    'aria-role': 'img',
    'aria-label': isSpoken ? speak() : undefined,
    focusable: cursor,
    defaultStyle: { ...fillParent(props), flexDirection: 'column', overflow: 'hidden', selectable: false },
  });
  const styles = usePartStyles(ref, PARTS, props.styles);
  const widthOf = useTextWidth();

  const view = useRef<ChartView>(undefined);
  const drawing = useRef<Drawing>(undefined);
  const scroll = useRef(0);
  const handlers = useChartCursor({
    isActive: cursor && !isEmpty,
    x,
    onMove: moveCursor,
    plots,
    view,
    shown: shownBy(content.xAxis),
    isSideways,
    within: ref,
  });
  const shadesLines = series.length === 1 && (series[0].type ?? type) === undefined && marker === 'braille';
  const paint = (surface: Surface): void => {
    if (isEmpty) return;
    view.current = isSideways
      ? sidewaysView(content, surface, placesOf(), widthOf, scroll)
      : uprightView(content, surface, { marker, lineWidth, shadesLines }, widthOf, drawing);
    view.current.paint(surface, { styles, grid, cursorX: x });
  };

  const title = (axis: ChartAxis | false, alignSelf: 'flex-start' | 'flex-end'): ReactNode =>
    axis !== false && axis.title ? (
      <Text {...part('title', { color: 'text.muted', wrap: 'truncate', alignSelf })}>{axis.title}</Text>
    ) : null;
  const height = isSideways && !isEmpty ? sidewaysHeight(content, placesOf().length) : NATURAL_HEIGHT;
  return (
    <Box {...root}>
      {title(isSideways ? xAxis : yAxis, 'flex-start')}
      <Canvas {...handlers} paint={paint} height={height} flexGrow={1} alignItems="center" justifyContent="center">
        {isEmpty && emptyState(empty, 0, part)}
      </Canvas>
      {title(isSideways ? yAxis : xAxis, 'flex-end')}
      <ChartLegend
        {...{ plots, readout, isFocused, part }}
        showsNames={legend}
        separator={legendSeparator}
        hasCursor={cursor || cursorX !== undefined}
      />
      {note && <Text {...part('note', { color: 'text.muted', wrap: 'truncate', flexShrink: 0 })}>{note}</Text>}
    </Box>
  );
}
