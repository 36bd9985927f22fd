import type { Surface, TextWidth } from '@tessera/react';
import { clamp, sum } from '@tessera/support';
import { isWithin } from './axis-layout.js';
import { type ChartContent, type Frame, layOutFrame } from './chart-frame.js';
import type { ChartView, PaintOptions } from './chart-view.js';
import { type DotOptions, type Dots, drawDots } from './draw-dots.js';
import { paintAxes, paintGrid, paintThreshold, paintThresholdLabel } from './paint-axes.js';
import { samplesAround } from './samples.js';
import { type BarRow, layOutBars } from './upright-bars.js';
import { colorAt, isSameKey, type Plot } from './use-plots.js';

/** The costly part of a chart, which is kept until the series or their scales are others. */
export interface Drawing {
  readonly key: readonly unknown[];
  readonly dots: Dots;
  readonly bars: readonly BarRow[];
  /** For each column, the x of the sample that the cursor stops at. It is worked out when first needed. */
  stops?: readonly (number | undefined)[];
}

/** Bars lie by whole cells, and dots by halves of them. */
function columnOf({ area, x, band }: Frame, value: number): number | undefined {
  const fraction = x.fractionOf(value);
  if (!isWithin(fraction)) return undefined;
  const column = band > 0 ? Math.floor(fraction * area.width) : Math.round(fraction * (area.width * 2 - 1)) >> 1;
  return clamp(column, 0, area.width - 1);
}

/** Of the samples in a column, the one that stands out most from the others of its series, so that a spike can be read. */
function stopsOf(plots: readonly Plot[], frame: Frame): (number | undefined)[] {
  const best: { x: number; distance: number }[] = [];
  for (const { xs, ys } of plots.map(({ points }) => points)) {
    const columns: number[][] = [];
    for (const [index, x] of xs.entries()) {
      const column = columnOf(frame, x);
      if (column === undefined) continue;
      columns[column] ??= [];
      columns[column].push(index);
    }
    for (const [column, indexes = []] of columns.entries()) {
      const levels = indexes.map((index) => clamp(frame.y.fractionOf(ys[index]), -1, 2));
      const known = levels.filter(Number.isFinite);
      const mean = sum(known) / known.length;
      for (const [at, level] of levels.entries()) {
        const distance = Number.isNaN(level) ? -1 : Math.abs(level - mean);
        if (!(distance <= best[column]?.distance)) best[column] = { x: xs[indexes[at]], distance };
      }
    }
  }
  return Array.from(best, (stop) => stop?.x);
}

function paintCursorMarks(surface: Surface, plots: readonly Plot[], frame: Frame, x: number, column: number): void {
  for (const plot of plots.filter(({ type }) => type !== 'bar')) {
    const level = frame.y.fractionOf(plot.drawn.data[samplesAround(plot.drawn, x).at] ?? Number.NaN);
    const row = frame.area.height - 1 - (Math.round(level * frame.span * 4) >> 2);
    if (isWithin(level)) surface.text(frame.area.x + column, row, '●', { color: colorAt(plot, level) });
  }
}

/** A chart with x along the bottom. `cache` holds the drawing of the one before. */
export function uprightView(
  content: ChartContent,
  { width, height }: Pick<Surface, 'width' | 'height'>,
  dotOptions: DotOptions,
  widthOf: TextWidth,
  cache: { current: Drawing | undefined },
): ChartView {
  const { plots, thresholds } = content;
  const frame = layOutFrame(content, width, height, widthOf);
  const { area } = frame;
  const scales = JSON.stringify([area, frame.x.domain, frame.y.domain, dotOptions]);
  const key = [
    scales,
    content.edges,
    ...plots.flatMap((plot) => [plot.points, plot.color, plot.gradient, plot.pattern]),
  ];
  if (!cache.current || !isSameKey(cache.current.key, key)) {
    cache.current = { key, dots: drawDots(plots, frame, dotOptions), bars: layOutBars(content, frame) };
  }
  const drawing = cache.current;
  const stops = (): { column: number; x: number }[] => {
    drawing.stops ??= stopsOf(plots, frame);
    return drawing.stops.flatMap((x, column) => (x === undefined ? [] : [{ column, x }]));
  };

  const paint = (surface: Surface, { styles, grid, cursorX }: PaintOptions): void => {
    paintAxes(surface, frame, styles.axis, styles.label);
    if (grid) paintGrid(surface, frame, styles.grid);
    drawing.dots.shade.paint(surface, area.x, 0, { dimColor: true });
    for (const threshold of thresholds) paintThreshold(surface, frame, threshold, styles.threshold);
    const column = cursorX === null ? undefined : columnOf(frame, cursorX);
    const paintCursor = (): void => {
      if (column === undefined) return;
      for (let y = 0; y < area.height; y++) surface.text(area.x + column, y, '│', styles.cursor);
      if (frame.hasXAxis) surface.text(area.x + column, area.height, '▲', styles.cursor);
    };
    // The line goes behind bars, whose tips it would hide.
    if (frame.band > 0) paintCursor();
    for (const { x, y, text, style } of drawing.bars) surface.text(x, y, text, style);
    drawing.dots.ink.paint(surface, area.x);
    if (frame.band === 0) paintCursor();
    for (const threshold of thresholds) paintThresholdLabel(surface, frame, threshold, styles.threshold, widthOf);
    if (cursorX !== null && column !== undefined) paintCursorMarks(surface, plots, frame, cursorX, column);
  };

  return {
    paint,
    pick(cell) {
      const distance = ({ column }: { column: number }): number => Math.abs(area.x + column - cell.x);
      return stops().sort((a, b) => distance(a) - distance(b))[0]?.x;
    },
    step(x, by) {
      const from = columnOf(frame, x) ?? (frame.x.fractionOf(x) > 1 ? area.width : -1);
      const ahead = stops().filter(({ column }) => (column - from) * by > 0);
      if (by < 0) ahead.reverse();
      return (ahead[Math.abs(by) - 1] ?? ahead.at(-1))?.x;
    },
  };
}
