/** Enough text to tell one place from the others. */
const CONTEXT = 80;

/**
 * Where the text that starts at an offset of `before` is in `after`, or -1. Text that comes or goes in one place shifts
 * the rest by nothing or by the change in length, so those are tried first, and then the nearest other.
 */
export function findPlace(before: string, offset: number, after: string): number {
  const context = before.slice(offset, offset + CONTEXT);
  const shifted = offset + after.length - before.length;
  if (after.startsWith(context, offset) && offset <= after.length) return offset;
  if (shifted >= 0 && after.startsWith(context, shifted)) return shifted;
  const [earlier, later] = [after.lastIndexOf(context, offset), after.indexOf(context, offset)];
  return later < 0 || (earlier >= 0 && offset - earlier <= later - offset) ? earlier : later;
}
