import { toNumber } from '../scale.js';
import type { Axis } from './axis-layout.js';
import { tidy } from './axis-scale.js';
import type { ChartContent } from './chart-frame.js';
import { samplesAround, xAt } from './samples.js';
import type { Plot } from './use-plots.js';

const NOTHING = '–';

function describe({ format, labels, scale }: Axis, value: number): string {
  if (Number.isNaN(value)) return NOTHING;
  const text = format && Number.isFinite(value) ? format(tidy(value)) : (labels?.[value] ?? scale.describe(value));
  return String(text).replace(/\s+/g, ' ');
}

/** A place in full. In a histogram it is the bin around it. */
export function describeX({ xAxis, edges }: ChartContent, x: number): string {
  const end = edges?.findIndex((edge) => edge > x) ?? -1;
  return edges && end > 0 ? `${describe(xAxis, edges[end - 1])} to ${describe(xAxis, edges[end])}` : describe(xAxis, x);
}

/** A series' own value at a place. A line that only passes there gives its nearest sample, and says so. */
export function describeValue({ yAxis }: ChartContent, { samples, type }: Plot, x: number): string {
  const { at, below, above, count } = samplesAround(samples, x);
  const valueAt = (index: number): number => toNumber(samples.data[index]);
  if (at >= 0) return describe(yAxis, valueAt(at)) + (count > 1 ? ` and ${count - 1} more` : '');
  if (type === 'bar' || type === 'scatter' || Number.isNaN(valueAt(below)) || Number.isNaN(valueAt(above)))
    return NOTHING;
  return `≈${describe(yAxis, valueAt(x - xAt(samples, below) <= xAt(samples, above) - x ? below : above))}`;
}
