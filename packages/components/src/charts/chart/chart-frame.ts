import type { Rect, TextWidth } from '@tessera/react';
import { clamp } from '@tessera/support';
import { domainOf, type Extent, extentOf, fractionOf } from '../scale.js';
import { formatterFor, multiples, roundSteps, rowTicks } from '../ticks.js';
import type { ChartAxis, ChartThreshold } from './chart-types.js';
import type { Plot } from './use-plots.js';

/** What a chart shows. */
export interface ChartContent {
  readonly plots: readonly Plot[];
  readonly xAxis: ChartAxis | false;
  readonly yAxis: ChartAxis | false;
  readonly thresholds: readonly ChartThreshold[];
}

/** A tick's label: the cell of the tick, and where its text starts. */
export interface Label {
  readonly at: number;
  readonly start: number;
  readonly text: string;
}

/** Where all lies in a chart of some size. */
export interface Frame {
  /** The cells that the data is drawn in. */
  readonly area: Rect;
  readonly xDomain: Extent;
  readonly yDomain: Extent;
  /** The rows from the lower edge of the area to the end of the y axis. A tick is at the lower edge of its row. */
  readonly span: number;
  /** The distance along x from one group of bars to the next, or 0 without bars. */
  readonly band: number;
  readonly xLabels: readonly Label[];
  readonly yLabels: readonly Label[];
  readonly hasXAxis: boolean;
  readonly hasYAxis: boolean;
}

const ends = ({ min, max }: Extent): number[] => [min, max];
const isWithin = (fraction: number): boolean => fraction > -1e-9 && fraction < 1 + 1e-9;

function axisFormatter({ format, labels }: ChartAxis, values: readonly number[]): (value: number) => string {
  const name = format ?? (labels ? (value: number) => labels[value] ?? '' : formatterFor(values));
  return (value) => String(name(value)).replace(/\s+/g, ' ');
}

/** The least distance between the places of bars. */
function bandWidthOf(plots: readonly Plot[]): number {
  const bars = plots.filter(({ type }) => type === 'bar');
  let band = Infinity;
  for (const { xs } of bars.map(({ points }) => points)) {
    for (let index = 1; index < xs.length; index++) band = Math.min(band, Math.abs(xs[index] - xs[index - 1]) || band);
  }
  return bars.length === 0 ? 0 : Number.isFinite(band) ? band : 1;
}

/** The densest labels that stand apart. If none do, those that would collide are left out. */
function layOutXLabels(
  axis: ChartAxis,
  domain: Extent,
  area: Rect,
  width: number,
  isWhole: boolean,
  widthOf: TextWidth,
): Label[] {
  const steps = roundSteps(domain, area.width / (axis.labels ? 2 : 8)).map((step) => Math.max(step, isWhole ? 1 : 0));
  let kept: Label[] = [];
  for (const values of axis.ticks ? [axis.ticks] : steps.map((step) => multiples(domain, step))) {
    const name = axisFormatter(axis, values);
    const shown = values.filter((value) => isWithin(fractionOf(value, domain))).sort((a, b) => a - b);
    if (shown.length === 0) break;
    kept = [];
    let free = 0;
    for (const value of shown) {
      const text = name(value);
      const at = area.x + clamp(Math.floor(fractionOf(value, domain) * area.width), 0, area.width - 1);
      const start = clamp(at - (widthOf(text) >> 1), 0, width - widthOf(text));
      if (start < free || widthOf(text) > width) continue;
      kept.push({ at, start, text });
      free = start + widthOf(text) + 1;
    }
    if (kept.length === shown.length) break;
  }
  return kept;
}

/** Chooses the scales and the ticks. An axis that would leave the data too little room is left out. */
export function layOutFrame(
  { plots, xAxis, yAxis, thresholds }: ChartContent,
  width: number,
  height: number,
  widthOf: TextWidth,
): Frame {
  const [x, y] = [xAxis || {}, yAxis || {}];
  const hasXAxis = xAxis !== false && height >= 5;
  const rows = height - (hasXAxis ? 2 : 0);
  const band = bandWidthOf(plots);

  const levels = [...plots.flatMap(({ points }) => ends(points.yExtent)), ...thresholds.map(({ value }) => value)];
  const extent = extentOf(band > 0 ? [0, ...levels] : levels);
  const span = rows > 1 ? rows - 1 : 0.75;
  const { domain: yDomain, values } = rowTicks(domainOf(extent, y), y, span);
  const name = axisFormatter(y, y.ticks ?? values);
  const texts = new Map<number, string>();
  for (const value of y.ticks ?? values) {
    const fraction = fractionOf(value, yDomain);
    if (isWithin(fraction)) texts.set(Math.max(0, rows - 1 - Math.round(fraction * span)), name(value));
  }
  const labelWidth = Math.max(0, ...[...texts.values()].map(widthOf));
  const hasYAxis = yAxis !== false && rows > 1 && labelWidth + 2 <= width / 2;
  const left = hasYAxis ? labelWidth + 2 : 0;
  const area = { x: left, y: 0, width: width - left, height: rows };

  const places = extentOf(plots.flatMap(({ points }) => ends(points.xExtent)));
  const xDomain = domainOf({ min: places.min - band / 2, max: places.max + band / 2 }, x);
  const isWhole = x.labels !== undefined || plots.every(({ isIndexed }) => isIndexed);
  return {
    area,
    xDomain,
    yDomain,
    span,
    band,
    xLabels: layOutXLabels(x, xDomain, area, width, isWhole, widthOf),
    yLabels: [...texts].map(([at, text]) => ({ at, start: labelWidth - widthOf(text), text })),
    hasXAxis,
    hasYAxis,
  };
}
