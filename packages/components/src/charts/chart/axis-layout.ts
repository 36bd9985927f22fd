import type { Rect, TextWidth } from '@tessera/react';
import { clamp } from '@tessera/support';
import { domainOf, type Extent, fractionOf, type Limits } from '../scale.js';
import { rowTicks, type Ticks } from '../ticks.js';
import type { AxisScale } from './axis-scale.js';
import type { ChartAxis } from './chart-types.js';
import { HOUR } from './time-scale.js';

/** An axis with its scale. */
export interface Axis extends Omit<ChartAxis, 'scale'> {
  readonly scale: AxisScale;
  readonly isShown: boolean;
  /** Whether a tick between whole numbers would mean nothing. */
  readonly isWhole: boolean;
}

/** The stretch of places that an axis shows. */
export interface Ruler {
  readonly domain: Extent;
  /** Where a value lies, from 0 at the start to 1 at the end. */
  readonly fractionOf: (value: number) => number;
}

/** A tick's label: the cell of the tick, and where its text starts. */
export interface Label {
  readonly at: number;
  readonly start: number;
  readonly text: string;
}

export const isWithin = (fraction: number): boolean => fraction > -1e-9 && fraction < 1 + 1e-9;

export const rulerOf = ({ scale: { placeOf } }: Axis, domain: Extent): Ruler => ({
  domain,
  fractionOf: (value) => fractionOf(placeOf(value), domain),
});

function limitsOf(axis: Axis): Limits {
  const [min, max] = [axis.min, axis.max].map((end) => axis.scale.placeOf(end ?? Number.NaN));
  return { min: Number.isFinite(min) ? min : undefined, max: Number.isFinite(max) ? max : undefined };
}

/** The places that an axis needs for some, within the ends that the user has fixed. */
export function fitDomain(axis: Axis, places: Extent): Extent {
  // Room in proportion to the value would put decades around one moment.
  const isMoment = axis.scale.kind === 'time' && places.min === places.max;
  return domainOf(isMoment ? { min: places.min - HOUR, max: places.max + HOUR } : places, limitsOf(axis));
}

export function axisFormatter({ format, labels, scale }: Axis, values: readonly number[]): (value: number) => string {
  const name = format ?? (labels ? (value: number) => labels[value] ?? '' : scale.formatter(values));
  return (value) => String(name(value)).replace(/\s+/g, ' ');
}

/** The densest labels that stand apart below an area. If none do, those that would collide are left out. */
export function labelsAcross(
  axis: Axis,
  ruler: Ruler,
  area: Rect,
  width: number,
  widthOf: TextWidth,
  count = area.width / (axis.labels ? 2 : 8),
): Label[] {
  let kept: Label[] = [];
  for (const values of axis.ticks ? [axis.ticks] : axis.scale.ticks(ruler.domain, count, axis.isWhole)) {
    const name = axisFormatter(axis, values);
    const shown = values.filter((value) => isWithin(ruler.fractionOf(value))).sort((a, b) => a - b);
    if (shown.length === 0) break;
    kept = [];
    let free = 0;
    for (const value of shown) {
      const text = name(value);
      const at = area.x + clamp(Math.floor(ruler.fractionOf(value) * area.width), 0, area.width - 1);
      const start = clamp(at - (widthOf(text) >> 1), 0, width - widthOf(text));
      if (start < free || widthOf(text) > width) continue;
      kept.push({ at, start, text });
      free = start + widthOf(text) + 1;
    }
    if (kept.length === shown.length) break;
  }
  return kept;
}

/** The domain and the ticks of an upright axis whose ends are `span` rows apart. */
export function ticksUp(axis: Axis, places: Extent, span: number): Ticks {
  const { scale, isWhole } = axis;
  const domain = fitDomain(axis, places);
  if (scale.kind === 'linear') return rowTicks(domain, axis, span, isWhole ? 1 : 0);
  if (scale.kind === 'log' && domain.max - domain.min >= 2) {
    const decades = rowTicks(domain, limitsOf(axis), span, 1);
    return { domain: decades.domain, values: decades.values.map(scale.valueAt) };
  }
  const [round = []] = scale.ticks(domain, span / 2, isWhole);
  const values = round.filter((value) => isWithin(fractionOf(scale.placeOf(value), domain)));
  return { domain, values: values.length > 1 ? values : [domain.min, domain.max].map(scale.valueAt) };
}
