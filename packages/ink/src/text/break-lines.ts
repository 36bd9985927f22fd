import type { Lines } from '../core.js';

/** Where the rows of one paragraph start, after the first. */
function breaksIn(units: string, columns: number, keepsWords: boolean): number[] {
  const breaks: number[] = [];
  let row = 0;
  const breakAt = (at: number): void => {
    breaks.push(at);
    row = at;
  };
  const fill = (start: number, end: number): void => {
    for (let at = start, next = at + 1; at < end; at = next++) {
      while (next < end && units[next] === '\0') next++;
      if (at > row && next - row > columns) breakAt(at);
    }
  };

  for (let start = 0, end = 0; end < units.length && units.length - row > columns; start = end + 1) {
    // The words before the last space that fits need no look.
    start = Math.max(start, units.lastIndexOf(' ', row + columns - 1) + 1);
    end = units.indexOf(' ', start);
    if (end < 0) end = units.length;
    if (start - 1 - row >= columns) breakAt(start - 1);
    if (end - row <= columns) continue;
    const [used, width] = [start - row, end - start];
    if (!keepsWords) {
      if (used >= columns && width > 0) breakAt(start);
      fill(start, end);
    } else if (width > columns) {
      // A word that has to be cut starts on the next row if that saves a cut.
      if (Math.floor((width - 1) / columns) <= Math.floor((width - (columns - used) - 1) / columns)) breakAt(start);
      fill(start, end);
    } else if (width > 0) breakAt(start);
  }
  return breaks;
}

/** Wraps shaped text as Ink does: no space is dropped, so one may start or end a row. `columns` may have a fraction. */
export function breakLines(units: string, columns: number, keepsWords: boolean): Lines {
  const spans: number[] = [];
  let [offset, width] = [0, 0];
  for (const paragraph of units.split('\n')) {
    let start = 0;
    for (const end of [...breaksIn(paragraph, columns, keepsWords), paragraph.length]) {
      spans.push(offset + start, offset + end, 0);
      width = Math.max(width, end - start);
      start = end;
    }
    offset += paragraph.length + 1;
  }
  return { spans, width, height: spans.length / 3 };
}
