/** An item that shows, or the ellipsis for a run of hidden items that ends at `index`. */
export interface Crumb {
  readonly index: number;
  readonly isGap: boolean;
}

/**
 * The crumbs that fit in `room` columns. `anchor` always shows; then come the last item, the first, and the anchor's
 * neighbours. `widths` are those of the items, and `between` that of a separator.
 */
export function fitCrumbs(widths: readonly number[], between: number, room: number, anchor: number): Crumb[] {
  const last = widths.length - 1;
  const crumbsOf = (indices: readonly number[]): Crumb[] => {
    const sorted = [...new Set(indices)].sort((first, second) => first - second);
    const crumbs = sorted.flatMap((index, at): Crumb[] => [
      ...(index > (sorted[at - 1] ?? -1) + 1 ? [{ index: index - 1, isGap: true }] : []),
      { index, isGap: false },
    ]);
    return sorted.includes(last) || last < 0 ? crumbs : [...crumbs, { index: last, isGap: true }];
  };
  const fits = (indices: readonly number[]): boolean =>
    crumbsOf(indices).reduce((sum, { index, isGap }) => sum + between + (isGap ? 1 : widths[index]), -between) <= room;

  const all = [...widths.keys()];
  if (last < 0 || fits(all)) return crumbsOf(all);
  const shown = [anchor];
  if (!fits(shown)) return [{ index: anchor, isGap: false }];
  const show = (index: number): boolean => fits([...shown, index]) && shown.push(index) > 0;
  show(last);
  show(0);
  for (let index = anchor - 1; index > 0; index--) if (!show(index)) break;
  for (let index = anchor + 1; index < last; index++) if (!show(index)) break;
  return crumbsOf(shown);
}
