/** The rows of a palette. Each is the index of an item, or a negative number for a header or a spacer. */
export type RowOrder = Int32Array | Uint32Array;

export const SPACER = -1;

/** The row of the header above the item at `index`, and back. */
export const flipHeader = (index: number): number => -2 - index;

/** Puts the items of each group together under a header. Those without a group come first. */
export function groupRows(count: number, groupOf: (index: number) => string | undefined, spaced: boolean): RowOrder {
  const groups = new Map<string, number[]>();
  let loose = new Int32Array(count);
  let length = 0;
  for (let index = 0; index < count; index++) {
    const name = groupOf(index);
    if (!name) loose[length++] = index;
    else if (groups.has(name)) groups.get(name)?.push(index);
    else groups.set(name, [index]);
  }
  if (groups.size === 0) return loose;

  loose = loose.subarray(0, length);
  const rows = new Int32Array(count + 2 * groups.size);
  rows.set(loose);
  for (const members of groups.values()) {
    if (spaced && length > 0) rows[length++] = SPACER;
    rows[length++] = flipHeader(members[0]);
    rows.set(members, length);
    length += members.length;
  }
  return rows.subarray(0, length);
}
