import type { TextStyle } from '@tessera/react';
import { clamp } from '@tessera/support';
import { fractionOf } from '../scale.js';
import { barCells, eighthsOf, type Layer, UPRIGHT_BLOCKS } from './bar-cells.js';
import { baseOf, type ChartContent, type Frame } from './chart-frame.js';
import { outlineOf, type Projection } from './outline.js';
import type { Plot } from './use-plots.js';

/** The steps up an axis in which the edge of a stacked area is traced. */
const FINE = 2 ** 20;

/** One row of a bar. */
export interface BarRow {
  readonly x: number;
  readonly y: number;
  readonly text: string;
  readonly style: TextStyle;
}

/** The columns of a bar, counted in the area: the first, and how many. Nothing if it is out of view. */
type Columns = (plot: number, index: number) => [left: number, width: number] | undefined;

function groupedColumns(series: readonly Plot[], { area, x, band }: Frame): Columns {
  const count = series[0]?.isStacked ? 1 : series.length;
  const room = fractionOf(x.domain.min + band, x.domain) * area.width;
  const gap = room >= count + 1 ? Math.max(1, Math.floor(room / 4)) : 0;
  const width = clamp(Math.floor((room - gap) / count + 1e-9), 1, area.width);
  const isSideBySide = room >= count;
  const group = isSideBySide ? width * count : 1;
  return (order, index) => {
    const middle = x.fractionOf(series[order].points.xs[index]) * area.width;
    if (!(middle >= 0 && middle <= area.width)) return undefined;
    const left = clamp(Math.floor(middle) - (group >> 1), 0, Math.max(0, area.width - group));
    return [left + (isSideBySide ? (order % count) * width : 0), width];
  };
}

/** A bin starts in the column of its edge's tick. */
function binColumns(edges: readonly number[], { area, x }: Frame): Columns {
  return (_order, index) => {
    const [from, to] = [index, index + 1].map((at) => x.fractionOf(edges[at]) * area.width);
    if (!(to > 0 && from < area.width)) return undefined;
    const left = Math.max(0, Math.floor(from));
    return [left, clamp(Math.floor(to + 1e-9) - left, 1, area.width - left)];
  };
}

/**
 * Lays out the bars, those of one place side by side or stacked. Where several fall in one column, the longest each way
 * shows. Stacked areas are bars too, one in each column, as a cell of dots could not show two layers.
 */
export function layOutBars({ plots, edges }: ChartContent, frame: Frame): BarRow[] {
  const { area, x, y, span } = frame;
  const rowsAt = (fraction: number): number => clamp(fraction * span, 0, area.height);
  const zero = rowsAt(baseOf(y));
  const base = Math.round(zero);
  const piles = new Map<string, { left: number; width: number; layers: Layer[] }>();
  const add = (plot: Plot, fraction: number, [left, width]: [number, number]): void => {
    const eighths = clamp(eighthsOf(rowsAt(fraction), zero, base), -8 * base, 8 * (area.height - base));
    if (eighths === 0) return;
    const key = `${plot.type} ${left} ${eighths > 0}`;
    const pile = piles.get(key) ?? { left, width, layers: [] };
    pile.width = Math.max(pile.width, width);
    piles.set(key, pile);
    const last = pile.layers.at(-1);
    if (last?.plot !== plot) pile.layers.push({ plot, eighths });
    else if (Math.abs(eighths) > Math.abs(last.eighths)) pile.layers[pile.layers.length - 1] = { plot, eighths };
  };

  const project: Projection = {
    x: (value) => x.fractionOf(value) * (area.width - 1),
    y: (value) => clamp(y.fractionOf(value) - baseOf(y), -FINE, FINE) * FINE,
  };
  for (const plot of plots.filter(({ type, isStacked }) => type === 'area' && isStacked)) {
    const { highs, lows } = outlineOf(plot, project, area.width);
    for (let left = 0; left < area.width; left++) {
      for (const end of highs[left] <= lows[left] ? [highs[left], lows[left]] : [])
        add(plot, baseOf(y) + end / FINE, [left, 1]);
    }
  }

  const series = plots.filter(({ type }) => type === 'bar');
  const columnsOf = edges ? binColumns(edges, frame) : groupedColumns(series, frame);
  for (const [order, plot] of series.entries()) {
    for (const [index, value] of plot.points.ys.entries()) {
      const columns = columnsOf(order, index);
      if (columns) add(plot, y.fractionOf(value), columns);
    }
  }
  return [...piles.values()].flatMap(({ left, width, layers }) => {
    const rowOf = (step: number): number => (layers[0].eighths > 0 ? base + step : base - step - 1);
    return barCells(layers, UPRIGHT_BLOCKS, (step) => rowOf(step) / span).map(({ glyph, style }, step) => ({
      x: area.x + left,
      y: area.height - 1 - rowOf(step),
      text: glyph.repeat(width),
      style,
    }));
  });
}
