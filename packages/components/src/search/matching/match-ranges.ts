/** A part of a text that matches, as the arguments of `slice`: UTF-16 offsets, with the end left out. */
export type MatchRange = readonly [start: number, end: number];

let continues: RegExp | undefined;

/** Joins ascending offsets into ranges that never end before a combining mark or inside an emoji. */
export function toRanges(text: string, offsets: Iterable<number>): MatchRange[] {
  continues ??= /^(?:[\p{M}\p{Emoji_Modifier}\udc00-\udfff]|\u200d.?)+/u;
  const ranges: [number, number][] = [];
  for (const offset of offsets) {
    const end = offset + 1 + (continues.exec(text.slice(offset + 1))?.[0].length ?? 0);
    const last = ranges.at(-1);
    if (last && offset <= last[1]) last[1] = Math.max(last[1], end);
    else ranges.push([offset, end]);
  }
  return ranges;
}
