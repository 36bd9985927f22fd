/** A line's index in an old text and in a new one. */
export type LinePair = readonly [before: number, after: number];

function indexesOfUnique(lines: readonly string[]): Map<string, number | undefined> {
  const indexes = new Map<string, number | undefined>();
  for (const [index, line] of lines.entries()) indexes.set(line, indexes.has(line) ? undefined : index);
  return indexes;
}

/** The longest series of lines that are in both texts once, and in the same order. It is found as in patience sorting. */
export function uniqueLines(before: readonly string[], after: readonly string[]): LinePair[] {
  const old = indexesOfUnique(before);
  const tops: { pair: LinePair; previous?: (typeof tops)[number] }[] = [];
  for (const [line, to] of indexesOfUnique(after)) {
    const from = old.get(line);
    if (from === undefined || to === undefined) continue;
    let [low, high] = [0, tops.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (tops[middle].pair[0] < from) low = middle + 1;
      else high = middle;
    }
    tops[low] = { pair: [from, to], previous: tops[low - 1] };
  }
  const pairs: LinePair[] = [];
  for (let top = tops.at(-1); top; top = top.previous) pairs.push(top.pair);
  return pairs.reverse();
}
