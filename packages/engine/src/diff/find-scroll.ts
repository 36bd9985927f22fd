/** Rows from `top` to before `bottom` whose content has moved up by `distance`, or down if it is negative. */
export interface Scroll {
  top: number;
  bottom: number;
  distance: number;
}

/** Fewer rows than this are as cheap to write again. */
const MIN_SAVED = 2;

/** The distance that most of the changed rows have moved, judged by the rows that stood in only one place. */
function commonDistance(shown: Int32Array, next: Int32Array, top: number, bottom: number): number {
  const votes = new Map<number, number>();
  let best = 0;
  for (let y = top; y < bottom; y++) {
    if (next[y] === shown[y] || next[y] === 0) continue;
    const source = shown.indexOf(next[y], top);
    if (source < 0 || source >= bottom || shown.lastIndexOf(next[y], bottom - 1) !== source) continue;
    const count = (votes.get(source - y) ?? 0) + 1;
    votes.set(source - y, count);
    if (count > (votes.get(best) ?? 0)) best = source - y;
  }
  return best;
}

/**
 * Looks for content that has moved as a whole between two frames, given a hash of each row. The answer is only a
 * saving: the diff that follows the scroll mends whatever it got wrong.
 */
export function findScroll(shown: Int32Array, next: Int32Array, first: number, end: number): Scroll | undefined {
  const distance = commonDistance(shown, next, first, end);
  if (distance === 0) return undefined;
  let top = end;
  let bottom = first;
  for (let y = Math.max(first, first - distance); y < Math.min(end, end - distance); y++) {
    if (next[y] !== shown[y + distance] || next[y] === shown[y]) continue;
    top = Math.min(top, y, y + distance);
    bottom = Math.max(bottom, y + 1, y + distance + 1);
  }
  let saved = 0;
  for (let y = top; y < bottom; y++) {
    if (next[y] === 0) continue;
    const source = y + distance;
    if (source >= top && source < bottom && next[y] === shown[source]) saved++;
    if (next[y] === shown[y]) saved--;
  }
  return saved >= MIN_SAVED ? { top, bottom, distance } : undefined;
}
