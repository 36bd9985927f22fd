import type { Cells, Point } from '@tessera/react';
import { literalPattern } from '@tessera/support';

const MAX_QUERY_LENGTH = 1000;
const MAX_DEPTH = 4;
/** The fields that say what an item is, and seldom show as they are. */
const LABELS = new Set(['id', 'key', 'kind', 'type', 'role', 'status']);

/** Finds a query also where a row ends at one of its spaces. It ignores case unless the query has a capital. */
export function searchPattern(query: string): RegExp | undefined {
  if (query.trim() === '') return undefined;
  const { source, flags } = literalPattern(query.slice(0, MAX_QUERY_LENGTH));
  return new RegExp(source.replace(/ +/g, '\\s+'), flags);
}

function stringsIn(value: unknown, depth: number): string[] {
  if (typeof value === 'string') return [value];
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH || ArrayBuffer.isView(value)) return [];
  return Object.entries(value).flatMap(([name, each]) => (LABELS.has(name) ? [] : stringsIn(each, depth + 1)));
}

/** What is searched of an item if the app does not say: the strings in it. */
export function defaultText(item: unknown): string {
  return stringsIn(item, 0).join('\n') || (typeof item === 'object' ? '' : String(item));
}

/** A match as it is painted: its first row, and how many others start before it in that row. */
export interface PaintedMatch {
  readonly row: number;
  readonly nth: number;
}

/** The matches in some rows, each with its range in their text when a line feed ends each. */
export function findInRows(
  rows: readonly string[],
  pattern: RegExp,
): (PaintedMatch & { start: number; end: number })[] {
  let [row, rowEnd, nth] = [0, rows[0]?.length ?? 0, 0];
  return Array.from(rows.join('\n').matchAll(pattern), ({ index: start, 0: found }) => {
    for (; start > rowEnd; nth = 0) rowEnd += 1 + rows[++row].length;
    return { row, nth: nth++, start, end: start + found.length };
  });
}

/** Marks the matches in the cells that are in view. The current one is also inverted. */
export function markMatches(cells: Cells, pattern: RegExp, current: PaintedMatch | undefined): void {
  const { x: left, y: top, width, height } = cells.visible;
  const rows: string[] = [];
  const places: Point[] = [];
  for (let y = top; y < top + height; y++) {
    let text = '';
    for (let x = left; x < left + width; x++) {
      text += cells.char(x, y);
      for (let units = cells.char(x, y).length; units > 0; units--) places.push({ x, y });
    }
    rows.push(text);
    places.push({ x: left, y });
  }
  for (const { row, nth, start, end } of findInRows(rows, pattern)) {
    for (const { x, y } of places.slice(start, end)) {
      if (cells.isBlank(x, y)) continue;
      cells.setColor(x, y, 'warning');
      cells.set(x, y, 'underline', true);
      if (current?.row === top + row && current.nth === nth) cells.set(x, y, 'inverse', true);
    }
  }
}
