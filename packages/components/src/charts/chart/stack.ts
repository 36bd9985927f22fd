import { toNumber } from '../scale.js';
import { allPlaces, type Samples, xAt } from './samples.js';

function indexOfPlace(places: Float64Array, x: number): number {
  let [low, high] = [0, places.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (places[middle] < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A series' value at each place. Between its own places an area has what its line has, and bars have nothing. */
function resample(samples: Samples, places: Float64Array, isArea: boolean): Float64Array {
  const values = new Float64Array(places.length).fill(Number.NaN);
  let last = -1;
  for (let index = samples.start; index < samples.end; index++) {
    const x = xAt(samples, index);
    if (!Number.isFinite(x)) continue;
    const at = places[last + 1] === x ? last + 1 : indexOfPlace(places, x);
    values[at] = toNumber(samples.data[index]);
    for (let between = last + 1; isArea && last >= 0 && between < at; between++) {
      const share = (places[between] - places[last]) / (x - places[last]);
      values[between] = values[last] * (1 - share) + values[at] * share;
    }
    last = at;
  }
  return values;
}

/** The far edge of each series when it lies on those before it. Negative values make a stack of their own, downwards. */
export function stack(series: readonly Samples[], isArea: boolean): Samples[] {
  const places = allPlaces(series);
  const [above, below] = [new Float64Array(places.length), new Float64Array(places.length)];
  return series.map((samples) => {
    const data = resample(samples, places, isArea);
    for (let index = 0; index < data.length; index++) {
      if (Number.isNaN(data[index])) continue;
      const sums = data[index] < 0 ? below : above;
      sums[index] += data[index];
      data[index] = sums[index];
    }
    return { data, x: places, start: 0, end: places.length };
  });
}
