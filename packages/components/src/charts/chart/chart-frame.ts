import type { Rect, TextWidth } from '@tessera/react';
import { type Extent, extentOf } from '../scale.js';
import {
  type Axis,
  axisFormatter,
  fitDomain,
  isWithin,
  type Label,
  labelsAcross,
  type Ruler,
  rulerOf,
  ticksUp,
} from './axis-layout.js';
import type { ChartThreshold } from './chart-types.js';
import { HOUR } from './time-scale.js';
import type { Plot } from './use-plots.js';

/** What a chart shows. */
export interface ChartContent {
  readonly plots: readonly Plot[];
  readonly xAxis: Axis;
  readonly yAxis: Axis;
  readonly thresholds: readonly ChartThreshold[];
  /** In a histogram, where each bar starts and the last ends. */
  readonly edges: readonly number[] | undefined;
}

/** The lines and the labels at the left of an area and below it. */
export interface AxisLayout {
  /** The cells that the data is drawn in. */
  readonly area: Rect;
  readonly xLabels: readonly Label[];
  readonly yLabels: readonly Label[];
  readonly hasXAxis: boolean;
  readonly hasYAxis: boolean;
}

/** Where all lies in an upright chart of some size. */
export interface Frame extends AxisLayout {
  readonly x: Ruler;
  readonly y: Ruler;
  /** The rows from the lower edge of the area to the end of the y axis. A tick is at the lower edge of its row. */
  readonly span: number;
  /** The distance along x from one group of bars to the next, or 0 without bars. */
  readonly band: number;
}

const ends = ({ min, max }: Extent): number[] => [min, max];

/** The least distance between the places of bars. */
function bandWidthOf({ plots, xAxis: { scale } }: ChartContent): number {
  const bars = plots.filter(({ type }) => type === 'bar');
  let band = Infinity;
  for (const { xs } of bars.map(({ points }) => points)) {
    for (let index = 1; index < xs.length; index++) {
      band = Math.min(band, Math.abs(scale.placeOf(xs[index]) - scale.placeOf(xs[index - 1])) || band);
    }
  }
  return bars.length === 0 ? 0 : Number.isFinite(band) ? band : scale.kind === 'time' ? HOUR : 1;
}

/** The places that the axis of the values has to show. */
export function levelsOf({ plots, thresholds, yAxis: { scale } }: ChartContent): Extent {
  const values = [...plots.flatMap(({ points }) => ends(points.yExtent)), ...thresholds.map(({ value }) => value)];
  const levels = extentOf(values.map(scale.placeOf));
  if (!plots.some(({ type }) => type === 'bar' || type === 'area')) return levels;
  // A log axis has no zero, so bars grow from the power of ten below the shortest.
  return extentOf([scale.kind === 'log' ? Math.ceil(levels.min) - 1 : 0, ...ends(levels)]);
}

/** Where bars and areas grow from, as a fraction of the axis. It may lie beyond an end. */
export const baseOf = (ruler: Ruler): number => ruler.fractionOf(0) || 0;

/** Chooses the scales and the ticks. An axis that would leave the data too little room is left out. */
export function layOutFrame(content: ChartContent, width: number, height: number, widthOf: TextWidth): Frame {
  const { plots, xAxis, yAxis, edges } = content;
  const hasXAxis = xAxis.isShown && height >= 5;
  const rows = height - (hasXAxis ? 2 : 0);
  const band = bandWidthOf(content);

  const span = rows > 1 ? rows - 1 : 0.75;
  const { domain, values } = ticksUp(yAxis, levelsOf(content), span);
  const y = rulerOf(yAxis, domain);
  const name = axisFormatter(yAxis, yAxis.ticks ?? values);
  const texts = new Map<number, string>();
  for (const value of yAxis.ticks ?? values) {
    const fraction = y.fractionOf(value);
    if (isWithin(fraction)) texts.set(Math.max(0, rows - 1 - Math.round(fraction * span)), name(value));
  }
  const labelWidth = Math.max(0, ...[...texts.values()].map(widthOf));
  const hasYAxis = yAxis.isShown && rows > 1 && labelWidth + 2 <= width / 2;
  const left = hasYAxis ? labelWidth + 2 : 0;
  const area = { x: left, y: 0, width: width - left, height: rows };

  const places = extentOf((edges ?? plots.flatMap(({ points }) => ends(points.xExtent))).map(xAxis.scale.placeOf));
  const margin = edges ? 0 : band / 2;
  const x = rulerOf(xAxis, fitDomain(xAxis, { min: places.min - margin, max: places.max + margin }));
  return {
    area,
    x,
    y,
    span,
    band,
    xLabels: labelsAcross(xAxis, x, area, width, widthOf),
    yLabels: [...texts].map(([at, text]) => ({ at, start: labelWidth - widthOf(text), text })),
    hasXAxis,
    hasYAxis,
  };
}
