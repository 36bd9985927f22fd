/** A table as the docs have it, so that it can be pasted there. All columns but the first are aligned to the right. */
export function markdownTable(headings: string[], rows: string[][]): string {
  const widths = headings.map((_, x) => Math.max(3, ...[headings, ...rows].map((row) => row[x].length)));
  const rule = widths.map((width, x) => (x === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`));
  const pad = (cell: string, x: number): string => (x === 0 ? cell.padEnd(widths[x]) : cell.padStart(widths[x]));
  return [headings, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}

/** A ratio to two places. */
export const ratio = (value: number): string => value.toFixed(2);

/** The cell for a target, which says if a ratio has missed it. */
export const target = (value: number, atMost: number | undefined): string =>
  atMost === undefined ? 'none' : `${atMost}${Number(ratio(value)) > atMost ? ', missed' : ''}`;
