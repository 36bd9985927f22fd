import { INLINE_MATHS } from './maths.js';

const BARS = /\\.|\|/g;
const BARS_OUTSIDE_CODE = new RegExp(`(\`+)[^\`]+\\1|${INLINE_MATHS}|${BARS.source}`, 'g');

function split(row: string, pattern: RegExp): string[] {
  const cells: string[] = [];
  let start = 0;
  for (const { 0: found, index } of row.matchAll(pattern)) {
    if (found !== '|') continue;
    cells.push(row.slice(start, index));
    start = index + 1;
  }
  cells.push(row.slice(start));
  if (cells[0].trim() === '') cells.shift();
  while (cells.at(-1)?.trim() === '') cells.pop();
  return cells.map((cell) => cell.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '').replaceAll('\\|', '|'));
}

/** All the cells of a row. If there are too many for the table, the bars in code and maths do not count. */
export function splitCells(row: string, columns: number): string[] {
  const cells = split(row, BARS);
  return cells.length > columns ? split(row, BARS_OUTSIDE_CODE) : cells;
}
