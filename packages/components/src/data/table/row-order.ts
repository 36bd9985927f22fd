import { type Steps, someInSteps } from './steps.js';

/** Up to this many rows are ordered in the render itself. */
export const MAX_ROWS_AT_ONCE = 5000;

/** Leads from the place of a row on the screen to its index in the data, and back. */
export interface RowOrder {
  /** How many rows show. */
  readonly count: number;
  readonly indexAt: (place: number) => number;
  /** It is -1 for a row that is filtered out. */
  readonly placeOf: (index: number) => number;
}

export const dataOrder = (count: number): RowOrder => ({ count, indexAt: (place) => place, placeOf: (index) => index });

const orderOf = (indexes: Uint32Array, places: Int32Array): RowOrder => ({
  count: indexes.length,
  indexAt: (place) => indexes[place] ?? place,
  placeOf: (index) => places[index] ?? index,
});

/** The order of `total` rows, given their indexes if they are sorted, and which are kept if they are filtered. */
export function* orderRows(total: number, sorted?: Uint32Array, kept?: Uint8Array): Steps<RowOrder> {
  const indexes = new Uint32Array(total);
  const places = new Int32Array(total);
  let count = 0;
  yield* someInSteps(total, (at) => {
    const index = sorted ? sorted[at] : at;
    if (kept?.[index] === 0) places[index] = -1;
    else {
      places[index] = count;
      indexes[count++] = index;
    }
  });
  return orderOf(indexes.subarray(0, count), places);
}

/** How many of the numbers below `count` pass a test that only the first ones do. */
function countWhile(count: number, holds: (at: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where more rows go at once, it is other data, and there is no time to sort their places. */
const MAX_REMOVED = 20_000;

/**
 * An order for new rows until their own is known. The last rows that are the same objects keep their places, and
 * the others take the places of the old ones in turn. Any more go to the end, or are left out under a filter.
 */
export function carryOver<Row>(
  order: RowOrder,
  old: { readonly rows: readonly Row[]; readonly count: number },
  rows: readonly Row[],
  isFiltered: boolean,
): RowOrder {
  const growth = rows.length - old.count;
  if (growth === 0) return order;
  const shorter = Math.min(old.count, rows.length);
  /** Where rows have come or gone. An array that was changed in place is taken to have been so at its end. */
  const cut =
    old.rows === rows
      ? shorter
      : countWhile(shorter, (at) => old.rows[at + old.count - shorter] !== rows[at + rows.length - shorter]);
  if (growth > 0) {
    const { count } = order;
    const added = isFiltered ? 0 : growth;
    return {
      count: count + added,
      indexAt(place): number {
        const index = place < count ? order.indexAt(place) : cut + place - count;
        return place < count && index >= cut ? index + growth : index;
      },
      placeOf(index): number {
        if (index >= cut && index < cut + growth) return isFiltered ? -1 : count + index - cut;
        return order.placeOf(index < cut ? index : index - growth);
      },
    };
  }
  if (-growth > MAX_REMOVED)
    return isFiltered ? orderOf(new Uint32Array(0), new Int32Array(rows.length).fill(-1)) : dataOrder(rows.length);
  const gone = new Int32Array(-growth)
    .map((_, at) => order.placeOf(cut + at))
    .filter((place) => place >= 0)
    .sort();
  return {
    count: order.count - gone.length,
    indexAt(place): number {
      const index = order.indexAt(place + countWhile(gone.length, (at) => gone[at] - at <= place));
      return index < cut ? index : index + growth;
    },
    placeOf(index): number {
      const place = order.placeOf(index < cut ? index : index - growth);
      return place - countWhile(gone.length, (at) => gone[at] < place);
    },
  };
}
